import { css } from 'lit';

/** The private `--_` properties are set once, in the board's styles, from the public `--ttt-` ones. */
export const drawingStyles = css`
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .mark.x {
    --_color: var(--_x, currentColor);
    --_image: var(--ttt-x-image, var(--_x-stone));
  }

  .mark.o {
    --_color: var(--_o, currentColor);
    --_image: var(--ttt-o-image, var(--_o-stone));
  }

  .mark {
    /* This property is valid only if there is an image. It then makes stroke invalid, which hides the strokes. */
    --_has-image: var(--_image) image;
    background: center / contain no-repeat;
    background-image: var(--_image);
    scale: var(--_mark-scale);
    stroke: var(--_has-image, var(--_color));
    stroke-width: var(--_stroke, 10);
  }

  @keyframes draw {
    from {
      stroke-dashoffset: 1;
      opacity: 0;
    }
    5% {
      opacity: 1;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;

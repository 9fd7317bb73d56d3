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

  .mark {
    stroke-width: var(--_stroke, 10);
  }

  .mark.x {
    stroke: var(--_x, currentColor);
  }

  .mark.o {
    stroke: var(--_o, currentColor);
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

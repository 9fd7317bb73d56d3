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

  .icon {
    width: 1.3em;
    height: 1.3em;
    stroke-width: 2;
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

export const buttonStyles = css`
  * {
    box-sizing: border-box;
  }

  button {
    display: flex;
    align-items: center;
    justify-content: center;
    margin: 0;
    /* Invisible, until forced colours take the background away and draw this instead. */
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  button:disabled,
  button[aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
`;

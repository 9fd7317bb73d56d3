import { css } from 'lit';

export const buttonStyles = css`
  * {
    box-sizing: border-box;
  }

  button {
    display: flex;
    align-items: center;
    justify-content: center;
    margin: 0;
    /* The border is invisible, except in forced colours, which remove the background and draw borders. */
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
  }

  .announcer {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .icon {
    width: 1.3em;
    height: 1.3em;
    stroke-width: 2;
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

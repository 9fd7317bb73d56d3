import { css } from 'lit';

export const modalStyles = css`
  :host {
    display: none;
    --_accent: currentColor;
  }

  :host([open]) {
    display: block;
    border: 1px solid #ffffff26;
    border-radius: var(--_radius);
    background: var(--_modal-background);
    color: var(--_modal-color);
    box-shadow: 0 0.4em 1.2em -0.4em #0007;
  }

  [role='dialog'] {
    display: flex;
    align-items: center;
    gap: 0.25em;
    min-height: 3.1em;
    padding: 0.35em;
    animation: arrive var(--_duration) ease-out;
  }

  .mark {
    width: 2.2em;
    height: 2.2em;
    --_stroke: 13;
  }

  p {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    flex: 1;
    min-width: 0;
    margin: 0;
    overflow: hidden;
    font-size: 1.05em;
    font-weight: 700;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }

  [role='dialog']:has(small) {
    flex-wrap: wrap;
    row-gap: 0;
  }

  small {
    order: 1;
    width: 100%;
    padding: 0.15em 0.5em;
    font-size: 0.82em;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }

  p:first-child {
    margin-inline-start: 0.6em;
  }

  button {
    min-height: 2.4em;
  }

  [part='play-again'] {
    max-width: 45%;
    padding: 0 0.7em;
    font-size: 0.92em;
    background: var(--_modal-color);
    color: var(--_modal-background);
    line-height: 1.1;
  }

  [part='play-again']:focus-visible {
    outline-offset: -5px;
  }

  [part='review'] {
    gap: 0.25em;
    padding: 0 0.5em;
    border-color: color-mix(in srgb, currentColor 45%, transparent);
    font-size: 0.92em;
  }

  [part='close'] {
    flex: none;
    width: 2.2em;
  }

  @media (hover: hover) {
    button:enabled:hover {
      opacity: 0.85;
    }
  }

  @container (width < 26em) {
    .mark {
      display: none;
    }

    p {
      margin-inline-start: 0.4em;
    }

    [part='play-again'] {
      padding: 0 0.5em;
    }
  }

  /* With no room for one row, the buttons go under the result if there is height, or lose a word. */
  @container (width < 21em) and (height < 6.2em) {
    [part='review'] span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }

  @container (width < 21em) and (height >= 6.2em) {
    small {
      order: 0;
      margin-block: -0.5em 0.4em;
    }

    [role='dialog'] {
      position: relative;
      flex-wrap: wrap;
    }

    p {
      flex-basis: 100%;
      margin-block: 0.4em;
      margin-inline: 0.4em 2em;
    }

    [part='play-again'],
    [part='review'] {
      flex: 1 1 0;
      min-width: fit-content;
      max-width: none;
    }

    [part='review'] .icon {
      display: none;
    }

    [part='close'] {
      position: absolute;
      inset-block-start: 0.15em;
      inset-inline-end: 0.15em;
    }
  }

  @keyframes arrive {
    from {
      translate: 0 0.3em;
    }
  }
`;

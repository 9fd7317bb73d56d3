import { css } from 'lit';

export const boardTagStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  .frame {
    display: block;
    /* A card sets this for a cropped board, which may be much taller than it is wide. */
    width: min(100%, var(--_tallest) * var(--_columns) / var(--_rows));
    max-width: var(--ttt-max-width, none);
    margin-inline: auto;
    writing-mode: horizontal-tb;
    break-inside: avoid;
  }

  /*
   * A size container has no intrinsic width, so this gives the board one in flex items, floats and
   * dialogs.
   */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, calc(12em + 1em * var(--_columns)));
  }

  [role='grid'] {
    cursor: pointer;
  }

  ::slotted(*) {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    max-width: 100%;
    max-height: 100%;
    margin: auto;
    font-size: calc(var(--_square) * 0.5);
    line-height: 1;
    overflow: clip;
  }

  [data-first-line] [part='line'] path {
    animation-name: none;
  }
`;

import { css } from 'lit';

/** What a board has only while a game is played on it. */
export const playStyles = css`
  .lined :is([part~='cell-hinted'], [part~='cell-preview']) {
    z-index: 1;
  }

  [part~='cell-preview'] {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  [part~='cell-hinted'] {
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--_accent) 18%, transparent);
  }

  /* Turn rules reach only the rows, so a new turn does not restyle every square. */
  [data-turn='x'] > .row:is(:hover, :focus-within) {
    --_turn-x: block;
  }

  [data-turn='o'] > .row:is(:hover, :focus-within) {
    --_turn-o: block;
  }

  [data-turn] > .row:hover {
    cursor: pointer;
  }

  [mark] {
    cursor: default;
  }

  tic-tac-toe-cell:focus-visible {
    --_preview-x: var(--_turn-x);
    --_preview-o: var(--_turn-o);
  }

  /* A touch screen leaves :hover on the last square tapped. */
  @media (hover: hover) {
    tic-tac-toe-cell:hover {
      --_preview-x: var(--_turn-x);
      --_preview-o: var(--_turn-o);
    }
  }

  .with-coordinates [data-lit] {
    background: var(--_modal-background);
    color: var(--_modal-color);
    font-weight: 700;
  }

  .shield {
    position: absolute;
    z-index: 2;
    inset: 0;
    touch-action: manipulation;
  }
`;

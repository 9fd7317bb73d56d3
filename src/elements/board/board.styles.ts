import { css } from 'lit';

export const boardStyles = css`
  .field {
    container-type: inline-size;
    display: grid;
    place-items: center;
  }

  /* The board is as wide as its field, less the margin of any coordinates. */
  .sheet {
    --_margin: 0px;
    --_square: calc((100cqi - var(--_margin)) / var(--_columns));
    --_gap: var(--ttt-gap, max(1px, var(--_square) * 0.07));
    --_width: calc(100cqi - var(--_margin) * 1.06);
    display: grid;
    grid-template-columns: var(--_width);
  }

  .squares {
    position: relative;
  }

  [part='board'],
  .row {
    display: grid;
    gap: var(--_gap);
  }

  .row {
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }

  tic-tac-toe-cell {
    border-radius: var(--ttt-radius, calc(var(--_square) * 0.14));
    background: var(--_surface);
  }

  [part~='cell-x'] {
    --_player: var(--_x);
  }

  [part~='cell-o'] {
    --_player: var(--_o);
  }

  [part~='cell-last'],
  [part~='cell-winning'] {
    background: color-mix(in srgb, var(--_player) 14%, transparent);
  }

  /* A ring as well as a tint, so that colour is not the only sign. */
  [part~='cell-last']:not([part~='cell-winning'], [data-style]) {
    outline: 2px solid color-mix(in srgb, var(--_player) 55%, transparent);
    outline-offset: -2px;
  }

  [data-won] [mark]:not([part~='cell-winning']) {
    --_mark-opacity: 0.4;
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

  .field .squares .row tic-tac-toe-cell[square]:focus-visible {
    outline: clamp(2px, var(--_square) * 0.03, 3px) solid var(--_accent);
    outline-offset: -2px;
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

  .overlay {
    position: absolute;
    z-index: 2;
    inset: 0;
    overflow: hidden;
    pointer-events: none;
  }

  /* With half a gap added on each side, every square and its gap is exactly one unit. */
  .overlay svg {
    position: absolute;
    inset: calc(var(--_gap) / -2);
    width: calc(100% + var(--_gap));
    height: calc(100% + var(--_gap));
  }

  [part='line'] {
    stroke-width: 0.04;
  }

  [part='line'] path {
    stroke-dasharray: 1 2;
    animation: draw calc(var(--_duration) * 1.5) var(--_duration) ease-out backwards;
  }

  @media print, (forced-colors: active) {
    .sheet:not(.large) tic-tac-toe-cell {
      border: 1px solid;
    }
  }

  @media (forced-colors: active) {
    [part='line'] {
      stroke: Highlight;
    }
  }
`;

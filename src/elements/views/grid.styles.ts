import { css } from 'lit';

export const gridStyles = css`
  .field {
    --_square: calc(100cqi / var(--_columns));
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
  [part~='cell-last']:not([part~='cell-winning']) {
    outline: 2px solid color-mix(in srgb, var(--_player) 55%, transparent);
    outline-offset: -2px;
  }

  [data-won] [mark]:not([part~='cell-winning']) {
    --_mark-opacity: 0.4;
  }

  [part~='cell-hinted'] {
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--_accent) 18%, transparent);
  }

  .row tic-tac-toe-cell:focus-visible {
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

  .strokes {
    position: absolute;
    inset: 0;
    overflow: hidden;
    pointer-events: none;
  }

  /* With half a gap added on each side, every square and its gap is exactly one unit. */
  [part='line'] {
    position: absolute;
    inset: calc(var(--_gap) / -2);
    width: calc(100% + var(--_gap));
    height: calc(100% + var(--_gap));
    stroke-width: 0.04;
  }

  [part='line'] path {
    stroke-dasharray: 1 2;
    animation: draw calc(var(--_duration) * 1.5) var(--_duration) ease-out backwards;
  }

  .large {
    --_mark-inset: -12%;
    --_stroke: var(--ttt-stroke-width, 12);
    --_label: min(0.75em, var(--_square) * 0.6);
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.2em 0.25em;
  }

  .large .squares {
    grid-area: 1 / 2;
  }

  .large [part='line'] {
    stroke-width: 0.1;
  }

  .ranks,
  .files {
    display: grid;
    grid-auto-rows: minmax(0, 1fr);
    gap: var(--_gap);
    place-items: center;
    font-size: var(--_label);
    font-variant-numeric: tabular-nums;
    line-height: 1;
  }

  .files {
    grid-area: 2 / 2;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }

  @media (forced-colors: active) {
    tic-tac-toe-cell {
      border: 1px solid CanvasText;
    }

    [part='line'] {
      stroke: Highlight;
    }
  }
`;

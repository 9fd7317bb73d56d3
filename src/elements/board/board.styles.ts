import { css } from 'lit';

export const boardStyles = css`
  * {
    box-sizing: border-box;
  }

  .field {
    container-type: inline-size;
    display: grid;
    place-items: center;
  }

  /* The board is as wide as its field, less the margin of any coordinates. */
  .sheet {
    --_margin: 0px;
    --_mark-inset: 8%;
    --_stroke-scale: 1.1905;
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

  [part='board'] {
    background: var(--ttt-board-background);
  }

  .row {
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }

  [square] {
    position: relative;
    contain: size;
  }

  :where(.tiled) [square] {
    aspect-ratio: 1;
    border-radius: var(--ttt-radius, calc(var(--_square) * 0.14));
  }

  :where(.marks) [square] {
    background: var(--_surface);
  }

  [part~='cell-x'] {
    --_player: var(--_x);
  }

  [part~='cell-o'] {
    --_player: var(--_o);
  }

  :where(.marks) :is([part~='cell-last'], [part~='cell-winning']) {
    background: color-mix(in srgb, var(--_player) 14%, transparent);
  }

  /* A ring as well as a tint, so that colour is not the only sign. */
  :where(.marks) [part~='cell-last']:not([part~='cell-winning'], [data-style]) {
    outline: 2px solid color-mix(in srgb, var(--_player) 55%, transparent);
    outline-offset: -2px;
  }

  .marks [data-won] [mark]:not([part~='cell-winning']) {
    --_mark-opacity: 0.4;
  }

  .field .squares .row tic-tac-toe-cell[square]:focus-visible {
    outline: clamp(2px, var(--_square) * 0.03, 3px) solid var(--_accent);
    outline-offset: -2px;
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
    .tiled [square] {
      border: 1px solid;
    }
  }

  @media (forced-colors: active) {
    [part='line'] {
      stroke: Highlight;
    }
  }
`;

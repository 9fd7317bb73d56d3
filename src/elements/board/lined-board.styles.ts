import { css } from 'lit';

/** A large board, and any board with stones, has lines and star points. Any board may have coordinates. */
export const linedBoardStyles = css`
  .lined {
    --_gap: var(--ttt-gap, 0px);
    --_stroke-scale: 1.4762;
    --_stroke: var(--ttt-stroke-width, 12);
    --_number: center;
    --_number-padding: 0;
    --_number-size: 0.56;
    --_numbered-opacity: 0.5;
  }

  .with-coordinates {
    --_label: max(11px, 0.75em);
    --_margin: calc(var(--_label) * 1.45);
    grid-template: 'ranks squares' auto '. files' var(--_margin) / var(--_margin) var(--_width);
    padding: 1px 1px 0 0;
  }

  .with-coordinates .squares {
    grid-area: squares;
  }

  /* One drawing, snapped to the screen's pixels, so that every line is as thick as the next. */
  .ruling {
    position: absolute;
    z-index: 1;
    inset: calc(var(--_gap) / -2);
    width: calc(100% + var(--_gap));
    height: calc(100% + var(--_gap));
    overflow: visible;
    color: var(
      --ttt-line-color,
      color-mix(in srgb, currentColor var(--_darkness, 58%), transparent)
    );
    stroke-width: var(--_line, 1px);
    /* With any other ends or joins, Chrome blurs a line that is scaled to under a pixel. */
    stroke-linecap: butt;
    stroke-linejoin: miter;
    shape-rendering: crispEdges;
    pointer-events: none;
  }

  /* A game measures the screen's pixel. A board does not, so at these resolutions it takes the likeliest one. */
  @media (1.2dppx < resolution < 2dppx) {
    .frame {
      --_line: 0.667px;
    }
  }

  /* At these resolutions the grid's lines are thinner, so they are made darker. */
  @media (min-resolution: 2dppx) {
    .ruling {
      --_darkness: 85%;
    }
  }

  .ruling :not(.stars) {
    vector-effect: non-scaling-stroke;
  }

  .ruling .stars {
    stroke-width: 0.22;
    stroke-linecap: round;
    shape-rendering: auto;
  }

  .tiled .ruling {
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .marks .edges {
    stroke-dasharray: 3 5;
  }

  /*
   * The browser reuses its painting of a stacking context that has not changed. A row with a decoration
   * is not made one, so that an outline in it can lie over the lines and the next row.
   */
  .lined [data-plain]:not(:hover) {
    isolation: isolate;
  }

  .lined :focus-visible {
    z-index: 1;
  }

  /* The rows size and place the squares, so that rounding never lets two fills overlap beside a line. */
  .lined [part='board'] {
    grid-auto-rows: calc((var(--_width) + var(--_gap)) / var(--_columns) - var(--_gap));
  }

  .lined [square] {
    aspect-ratio: auto;
    border-radius: var(--ttt-radius, 0);
  }

  [data-star]:not([mark], [ghost])::after {
    content: '';
    position: absolute;
    inset: 37%;
    border-radius: 50%;
    background: var(--ttt-line-color, color-mix(in srgb, currentColor 60%, transparent));
    forced-color-adjust: none;
  }

  .lined:where(.marks) [part~='cell-last']:not([part~='cell-winning'], [data-style]) {
    z-index: 1;
    outline: max(2px, var(--_square) * 0.08) solid var(--_player);
    outline-offset: -1px;
    background: color-mix(in srgb, var(--_player) 28%, transparent);
  }

  .lined [part='line'] {
    stroke-width: 0.1;
  }

  .ranks,
  .files {
    contain: size layout;
    display: grid;
    grid-auto-rows: minmax(0, 1fr);
    gap: var(--_gap);
    color: color-mix(in srgb, currentColor 78%, transparent);
    font-size: var(--_label);
    font-variant-numeric: tabular-nums;
    line-height: 1;
  }

  .ranks {
    --_least-square: 10px;
    grid-area: ranks;
  }

  .files {
    --_least-square: 9px;
    grid-area: files;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }

  .ranks span,
  .files span {
    display: grid;
    place-content: center;
    border-radius: 0.3em;
  }

  .with-coordinates small {
    font-size: 1em;
  }

  /*
   * Where the squares are smaller than the smallest readable type, every other label goes: its font size
   * is negative, which counts as 0. A container query for each label would cost a style pass for each.
   */
  .with-coordinates :nth-child(even):not([data-lit]) > small {
    font-size: min(1em, (var(--_square) - var(--_least-square)) * 1000);
  }

  @media (forced-colors: active) {
    .sheet .squares .ruling {
      color: CanvasText;
    }
  }
`;

import { css } from 'lit';

export const engineStyles = css`
  .frame {
    --_x-share: var(--_x);
    --_o-share: var(--_o);
  }

  .frame[data-black='x'] {
    --_x-share: #1d1d20;
    --_o-share: #f4f2ec;
  }

  .frame[data-black='o'] {
    --_x-share: #f4f2ec;
    --_o-share: #1d1d20;
  }

  /* These fills are opaque and have their own ink, so they read on any page and on the wood. */
  .rating,
  [data-outcome] {
    --_fill: #c9bbff;
    --_text: #211656;
  }

  [data-best] {
    --_fill: #4c2bc4;
    --_text: #fff;
  }

  [data-outcome='win'] {
    --_fill: #157a45;
    --_text: #fff;
  }

  [data-outcome='tie'] {
    --_fill: #d3d5de;
    --_text: #2b2b33;
  }

  [data-outcome='loss'] {
    --_fill: #fbe0dc;
    --_text: #8f1d12;
  }

  .rating,
  .verdict {
    background: var(--_fill);
    color: var(--_text);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    pointer-events: none;
    forced-color-adjust: none;
  }

  /* It is square and coloured, so that it is not taken for a stone with a number. */
  .rating {
    inset: 8%;
    z-index: 1;
    place-content: center;
    border: 1px solid #0006;
    border-radius: 18%;
    font-size: max(9px, var(--_square) * 0.36);
    letter-spacing: -0.04em;
  }

  /* Where the squares are small the sign has no room, and its negative size counts as 0. */
  .rating:not([data-outcome]) b::after {
    content: '%';
    font-size: min(0.65em, (var(--_square) - 28px) * 1000);
  }

  .rating[data-outcome] {
    font-size: max(7px, var(--_square) * 0.33);
  }

  .verdict {
    z-index: 1;
    width: fit-content;
    min-width: 56%;
    height: fit-content;
    padding: 0.35em 0.3em;
    gap: 0.1em;
    border-radius: 0.6em;
    font-size: max(9px, var(--_square) * 0.145);
    line-height: 1.1;
  }

  .verdict small {
    font-size: 1em;
  }

  .verdict small:empty {
    display: none;
  }

  /* The record's own label has the middle of the square. */
  .verdict[data-labelled] {
    display: flex;
    justify-content: center;
    gap: 0.3em;
    margin-bottom: 2%;
    padding-block: 0.15em;
    font-size: max(9px, var(--_square) * 0.11);
  }

  .rating[data-labelled] {
    border: 2px solid #4c2bc4;
    background: none;
    color: transparent;
  }

  /* Each row has a fixed height, so that nothing moves as the search goes on. */
  .status p {
    display: flex;
    align-items: center;
    height: 1.7em;
    overflow: hidden;
    white-space: nowrap;
  }

  .turn {
    font-size: 0.9em;
  }

  .turn span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='evaluation'] p {
    font-size: 1.1em;
    font-weight: 700;
  }

  [part='evaluation'][data-busy] p::after {
    content: '';
    flex: none;
    width: 0.45em;
    height: 0.45em;
    margin-inline: 0.5em;
    border-radius: 50%;
    background: var(--_accent);
  }

  .bar {
    display: flex;
    align-items: center;
    direction: ltr;
  }

  .shares {
    flex: 1;
    min-width: 0;
    height: 0.9em;
    border: 1px solid color-mix(in srgb, currentColor 55%, transparent);
    border-radius: 0.45em;
    stroke: none;
    forced-color-adjust: none;
  }

  .shares .edge {
    stroke: Canvas;
    stroke-width: 2;
  }

  :is(rect, polygon).x {
    fill: var(--_x-share);
  }

  :is(rect, polygon).o {
    fill: var(--_o-share);
  }

  [part='lines'] {
    display: grid;
    grid-template: repeat(5, 2.1em) / minmax(0, 1fr);
    margin: 0;
    padding: 0;
    border-radius: min(var(--_radius), 0.75em);
    background: var(--_surface);
  }

  ol[part='lines'] {
    list-style: none;
    direction: ltr;
  }

  /* It takes the five rows of the lines, so that the panel keeps its height. */
  p[part='lines'] > span {
    grid-row: 1 / -1;
    align-self: center;
    padding: 0 1.5em;
    text-align: center;
  }

  @media (pointer: coarse) {
    [part='lines'] {
      grid-template-rows: repeat(5, 2.5em);
    }
  }

  [part='lines'] button {
    justify-content: start;
    gap: 0.6em;
    width: 100%;
    height: 100%;
    padding: 0 0.6em;
    font-size: 0.875em;
    font-weight: 400;
    white-space: pre;
  }

  @media (hover: hover) {
    [part='lines'] button:hover {
      background: var(--_surface);
    }
  }

  [part='lines'] bdi {
    flex: none;
    min-width: 3.2em;
    padding: 0.15em 0.4em;
    border-radius: 0.4em;
    background: var(--_fill, var(--_surface));
    color: var(--_text);
    font-variant-numeric: tabular-nums;
    font-weight: 700;
  }

  [part='lines'] button > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='graph'] {
    display: flex;
    gap: 0.2em;
    height: 4.75em;
    padding: 0.45em 0.7em 0.45em 0.2em;
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: var(--_surface);
    direction: ltr;
    cursor: pointer;
    touch-action: manipulation;
  }

  .sides {
    display: grid;
    align-content: space-between;
    font-size: 0.75em;
  }

  .plot {
    flex: 1;
    min-width: 0;
    height: 100%;
  }

  .plot,
  .plot .curve {
    overflow: visible;
  }

  .plot polygon {
    stroke: none;
    opacity: 0.55;
  }

  [data-black] .plot polygon {
    opacity: 0.9;
  }

  [data-black] [part='graph'] {
    background: color-mix(in srgb, #888 28%, transparent);
  }

  .plot polyline {
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }

  .plot .middle {
    opacity: 0.35;
  }

  .plot .current {
    stroke: var(--_accent);
    stroke-width: 2;
  }

  .plot [data-mistake] {
    fill: #f59e0b;
    stroke-width: 1.5;
  }

  @media (forced-colors: active) {
    .frame {
      --_x-share: CanvasText;
      --_o-share: GrayText;
    }
  }
`;

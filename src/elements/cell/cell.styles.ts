import { css } from 'lit';

export const cellStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    aspect-ratio: 1;
    contain: size;
    touch-action: manipulation;
  }

  :host([hidden]) {
    display: none;
  }

  /* Orca takes a custom element with a name and no text for an image. */
  :host([aria-label])::before {
    content: attr(aria-label);
    font-size: 0;
  }

  .mark {
    position: absolute;
    inset: var(--_mark-inset, 0);
    width: calc(100% - 2 * var(--_mark-inset, 0%));
    height: calc(100% - 2 * var(--_mark-inset, 0%));
    overflow: visible;
    pointer-events: none;
  }

  /* The inset is for an image. The strokes are enlarged to make up for it. */
  path {
    display: var(--_stroke-display);
    scale: var(--_stroke-scale);
    transform-origin: center;
  }

  .placed {
    opacity: var(--_mark-opacity, 1);
    transition: opacity var(--_duration);
  }

  .placed path {
    stroke-dasharray: 1 2;
    animation: draw var(--_duration) ease-out backwards;
  }

  .placed.x path {
    animation-duration: calc(var(--_duration) / 2);
  }

  .placed.x path + path {
    animation-delay: calc(var(--_duration) / 2);
  }

  .placed.initial path {
    animation-name: none;
  }

  .ghost {
    opacity: 0.38;
  }

  b {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: var(--_number, start);
    padding: var(--_number-padding, 0.35em 0.5em);
    color: var(--_ink);
    font-size: max(9px, var(--_square) * var(--_number-size, 0.17));
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.06em;
    line-height: 1;
  }

  :host([number]) .placed {
    filter: opacity(var(--_numbered-opacity, 1));
  }

  .preview {
    display: none;
    opacity: 0.3;
  }

  .preview.x {
    display: var(--_preview-x, none);
  }

  .preview.o {
    display: var(--_preview-o, none);
  }
`;

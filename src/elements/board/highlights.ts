import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { locate } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';
import type * as en from '../locales/en.js';
import { format } from '../locales/format.js';
import type { Area } from '../picture/area.js';
import type { Highlight } from '../picture/highlights.js';
import { arrowBetween, highlightPath, viewBoxOf } from '../picture/strokes.js';
import type { CellDecoration } from './board.js';

/** Adds each highlight to the name that a screen reader gives its square. */
export function highlightDecorations(
  highlights: readonly Highlight[],
  messages: typeof en.squares,
): CellDecoration[] {
  return highlights.map(({ square, to }) => ({
    square,
    label: to ? format(messages.arrowSquare, { to }) : messages.highlightedSquare,
  }));
}

/**
 * `taken` are the squares with a mark or a label. The colour is an attribute of SVG's, which a strict policy
 * allows and `::part` overrides.
 */
export function renderHighlights(
  highlights: readonly Highlight[],
  size: Size,
  area: Area,
  taken: readonly Point[],
): TemplateResult | typeof nothing {
  if (highlights.length === 0) return nothing;
  const squares = highlights.map(({ square, to, colour }) =>
    to
      ? nothing
      : svg`<path part="highlight" color=${colour ?? nothing} d=${highlightPath(locate(size, square))} />`,
  );
  const arrows = highlights.map(({ square, to, colour }) => {
    if (!to) return nothing;
    const { transform, shaft, solid } = arrowBetween(locate(size, square), locate(size, to), taken);
    return svg`<g part="arrow" color=${colour ?? nothing} transform=${transform}><path opacity=".3" d=${shaft} /><path d=${solid} /></g>`;
  });
  return html`<div class="overlay">
    <svg class="highlights" viewBox=${viewBoxOf(area)} aria-hidden="true">${squares} ${arrows}</svg>
  </div>`;
}

export const highlightStyles = css`
  .highlights {
    color: var(--_accent);
    stroke-width: 0.035;
  }

  .lined .highlights {
    stroke-width: 0.09;
  }

  [part='highlight'] {
    fill: currentColor;
    fill-opacity: 0.2;
  }

  [part='arrow'] {
    fill: currentColor;
    opacity: 0.85;
  }
`;

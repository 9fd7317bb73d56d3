import { html, nothing, svg, type TemplateResult } from 'lit';
import { isLarge } from '../../game/size.js';
import { columnName, locate } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';
import { range, type Area } from '../picture/area.js';
import { gridBetween, gridThrough, starPoints } from '../picture/grid.js';
import { viewBoxOf, winningPaths } from '../picture/strokes.js';

export function renderCoordinates(size: Size, area: Area, litSquare?: string): TemplateResult {
  const lit = litSquare ? locate(size, litSquare) : undefined;
  const label = (text: unknown, isLit: boolean): TemplateResult =>
    html`<span ?data-lit=${isLit}><small .textContent=${text}></small></span>`;
  return html`
    <div class="ranks" aria-hidden="true">
      ${range(area.top, area.bottom).map((row) => label(size.rows - row, row === lit?.row))}
    </div>
    <div class="files" aria-hidden="true">
      ${range(area.left, area.right).map((col) => label(columnName(col), col === lit?.col))}
    </div>
  `;
}

/** A small board of marks has tiles and no lines, so there this draws only the edges that are cut. */
export function renderGrid(
  size: Size,
  area: Area,
  hasStones: boolean,
  gaps: readonly Point[],
): TemplateResult | typeof nothing {
  const { lines, edges } = hasStones ? gridThrough(size, area, gaps) : gridBetween(size, area);
  const hasLines = hasStones || isLarge(size);
  if (!hasLines && !edges) return nothing;
  return html`<svg
    part="grid"
    class="ruling"
    viewBox=${viewBoxOf(area)}
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <path d=${hasLines ? lines : ''} />
    <path class="edges" d=${edges} />
    <path class="stars" d=${hasStones ? starPoints(size, area, gaps) : ''} />
  </svg>`;
}

export function renderWinningLine(
  line: Point[],
  area: Area,
  hasStones: boolean,
): TemplateResult | typeof nothing {
  if (line.length === 0) return nothing;
  return html`<div class="overlay winning">
    <svg part="line" viewBox=${viewBoxOf(area)} aria-hidden="true">
      ${winningPaths(line, hasStones).map((path) => svg`<path d=${path} pathLength="1" />`)}
    </svg>
  </div>`;
}

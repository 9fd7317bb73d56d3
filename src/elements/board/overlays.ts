import { html, nothing, svg, type TemplateResult } from 'lit';
import { DIRECTIONS } from '../../game/rules/grid.js';
import { columnName, locate } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';

export function renderCoordinates(size: Size, litSquare?: string): TemplateResult {
  const lit = litSquare ? locate(size, litSquare) : undefined;
  const labels = (length: number, text: (at: number) => unknown, litAt?: number): unknown =>
    Array.from(
      { length },
      (_, at) =>
        html`<span ?data-lit=${at === litAt}><small .textContent=${text(at)}></small></span>`,
    );
  return html`
    <div class="ranks" aria-hidden="true">
      ${labels(size.rows, (row) => size.rows - row, lit?.row)}
    </div>
    <div class="files" aria-hidden="true">${labels(size.columns, columnName, lit?.col)}</div>
  `;
}

export function renderGridLines({ columns, rows }: Size): TemplateResult {
  const across = Array.from({ length: rows + 1 }, (_, row) => `M0 ${row}H${columns}`);
  const down = Array.from({ length: columns + 1 }, (_, col) => `M${col} 0V${rows}`);
  return html`<svg
    class="ruling"
    viewBox="0 0 ${columns} ${rows}"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <path d=${[...across, ...down].join('')} />
  </svg>`;
}

/** How far a stroke runs past the middle of its end squares, in squares. */
const OVERSHOOT = 0.32;

/** One stroke for each straight run in a line. A unit is a square, with whole numbers at their centres. */
export function renderWinningLine(
  size: Size,
  line: readonly string[],
): TemplateResult | typeof nothing {
  if (line.length === 0) return nothing;
  const paths = runsIn(line.map((square) => locate(size, square))).map((run) => {
    const from = run[0];
    const next = run[1];
    const to = run[run.length - 1];
    const dx = (next.col - from.col) * OVERSHOOT;
    const dy = (next.row - from.row) * OVERSHOOT;
    return svg`<path d="M${from.col - dx} ${from.row - dy} ${to.col + dx} ${to.row + dy}" pathLength="1" />`;
  });
  return html`<div class="overlay">
    <svg part="line" viewBox="-0.5 -0.5 ${size.columns} ${size.rows}" aria-hidden="true">
      ${paths}
    </svg>
  </div>`;
}

/** Where lines cross, short runs arise by chance. So a run counts only if it is the longest through some square. */
function runsIn(points: Point[]): Point[][] {
  const runs = DIRECTIONS.flatMap((step) => {
    const next = ({ row, col }: Point, steps: number): Point | undefined =>
      points.find((at) => at.row === row + steps * step.row && at.col === col + steps * step.col);
    const from = (point?: Point): Point[] => (point ? [point, ...from(next(point, 1))] : []);
    return points.filter((point) => !next(point, -1)).map(from);
  });
  const isLongestAt = (run: Point[], point: Point): boolean =>
    runs.every((other) => other.length <= run.length || !other.includes(point));
  return runs.filter((run) => run.length > 1 && run.some((point) => isLongestAt(run, point)));
}

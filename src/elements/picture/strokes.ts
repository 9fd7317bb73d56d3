// What is drawn over the squares, as SVG. A unit is a square, with whole numbers at the squares' centres.
import { DIRECTIONS } from '../../game/rules/grid.js';
import type { Point } from '../../game/types.js';
import { sizeOf, type Area } from './area.js';

/** The strokes of each mark, in a box of 100 by 100. */
export const MARK_PATHS = {
  x: ['M28 28 72 72', 'M72 28 28 72'],
  o: ['M50 25a25 25 0 0 0 0 50 25 25 0 0 0 0-50'],
};

export function viewBoxOf(area: Area): string {
  const { columns, rows } = sizeOf(area);
  return `${area.left - 0.5} ${area.top - 0.5} ${columns} ${rows}`;
}

export function highlightPath({ row, col }: Point): string {
  const corner = 'a.11.11 0 0 1';
  return `M${col} ${row}m-.32-.43h.64${corner} .11.11v.64${corner}-.11.11h-.64${corner}-.11-.11v-.64${corner} .11-.11z`;
}

export interface Arrow {
  /** Both paths run along the x axis, and this puts them in their place. */
  readonly transform: string;
  /** The whole shaft, which is drawn faintly. */
  readonly shaft: string;
  /** The head, and the parts of the shaft that cover nothing. */
  readonly solid: string;
}

/** An arrow that leaves the marks and labels on the `taken` squares visible. */
export function arrowBetween(from: Point, to: Point, taken: readonly Point[]): Arrow {
  const length = Math.hypot(to.col - from.col, to.row - from.row);
  const angle = Math.atan2(to.row - from.row, to.col - from.col);
  // Where each square that the arrow crosses lies along it.
  const crossed = taken
    .map(({ row, col }) => ({ x: col - from.col, y: row - from.row }))
    .filter(({ x, y }) => Math.abs(y * Math.cos(angle) - x * Math.sin(angle)) < 0.5)
    .map(({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle))
    .sort((a, b) => a - b);
  const endsOnMark = crossed.some((at) => Math.abs(at - length) < 0.01);
  const neck = endsOnMark ? Math.max(0.35, length - 0.76) : length - 0.38;
  const bar = (start: number, end: number): string =>
    end - start > 0.1 ? `M${round(start)}-.05H${round(end)}v.1H${round(start)}z` : '';

  let start = 0.18;
  let solid = `M${round(neck)}-.18l.3.18-.3.18z`;
  for (const at of crossed) {
    solid += bar(start, Math.min(neck, at - 0.5));
    start = Math.max(start, at + 0.5);
  }
  return {
    transform: `translate(${from.col} ${from.row}) rotate(${round((angle * 180) / Math.PI)})`,
    shaft: bar(0.18, neck),
    solid: solid + bar(start, neck),
  };
}

/** One stroke for each straight run in a line. Over marks, it runs past the middle of its end squares. */
export function winningPaths(line: Point[], hasStones: boolean): string[] {
  const overshoot = hasStones ? 0 : 0.32;
  return runsIn(line).map((run) => {
    const [from, next] = run;
    const to = run[run.length - 1];
    const dx = (next.col - from.col) * overshoot;
    const dy = (next.row - from.row) * overshoot;
    return `M${[from.col - dx, from.row - dy, to.col + dx, to.row + dy].map(round).join(' ')}`;
  });
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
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

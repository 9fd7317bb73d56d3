// The lines of a board, as SVG paths. A unit is a square, with whole numbers at the squares' centres.
import type { Point, Size } from '../../game/types.js';
import { range, type Area } from './area.js';

export interface Grid {
  readonly lines: string;
  /** With stones, the lines at the board's own edges. With marks, the edges at which it is cut. */
  readonly edges: string;
}

/** How far a line stays from the centre of a label. */
const CLEARANCE = 0.4;

/** Lines between the squares, for marks. */
export function gridBetween(size: Size, { top, left, bottom, right }: Area): Grid {
  const across = range(top, bottom + 1).map((row) => ({
    path: `M${left - 0.5} ${row - 0.5}H${right + 0.5}`,
    isEdge: (row === top && row > 0) || (row > bottom && row < size.rows),
  }));
  const down = range(left, right + 1).map((col) => ({
    path: `M${col - 0.5} ${top - 0.5}V${bottom + 0.5}`,
    isEdge: (col === left && col > 0) || (col > right && col < size.columns),
  }));
  return gridOf([...across, ...down]);
}

/** Lines through the squares' centres, for stones. They run out over a cut edge, and break at each of `gaps`. */
export function gridThrough(size: Size, area: Area, gaps: readonly Point[]): Grid {
  const { top, left, bottom, right } = area;
  const across = range(top, bottom).map((row) => ({
    path: stretches(left, right, size.columns, (col) => hasPoint(gaps, row, col))
      .map(([from, to]) => `M${from} ${row}H${to}`)
      .join(''),
    isEdge: row === 0 || row === size.rows - 1,
  }));
  const down = range(left, right).map((col) => ({
    path: stretches(top, bottom, size.rows, (row) => hasPoint(gaps, row, col))
      .map(([from, to]) => `M${col} ${from}V${to}`)
      .join(''),
    isEdge: col === 0 || col === size.columns - 1,
  }));
  return gridOf([...across, ...down]);
}

/** A stroke with almost no length for each star point. Round ends make it a dot. */
export function starPoints(size: Size, area: Area, gaps: readonly Point[]): string {
  return range(area.top, area.bottom)
    .flatMap((row) =>
      range(area.left, area.right)
        .filter((col) => isStarPoint(size, { row, col }) && !hasPoint(gaps, row, col))
        .map((col) => `M${col} ${row}h.001`),
    )
    .join('');
}

/** As on a go board: the centre, and a point in from each corner. The largest also mark the sides. */
export function isStarPoint({ columns, rows }: Size, { row, col }: Point): boolean {
  const shorter = Math.min(columns, rows);
  const across = placeOn(columns, col);
  const down = placeOn(rows, row);
  return shorter >= 9 && Boolean(across && down) && (across === down || shorter >= 19);
}

function placeOn(side: number, at: number): 'corner' | 'middle' | undefined {
  const inset = side < 13 ? 2 : 3;
  if (at === inset || at === side - 1 - inset) return 'corner';
  return at === (side - 1) / 2 ? 'middle' : undefined;
}

/** The start and end of each unbroken part of a line, of which the squares `first` to `last` are on show. */
function stretches(
  first: number,
  last: number,
  side: number,
  isGap: (at: number) => boolean,
): number[][] {
  const gaps = range(first, last).filter(isGap);
  const starts = [Math.max(0, first - 0.5), ...gaps.map((at) => at + CLEARANCE)];
  const ends = [...gaps.map((at) => at - CLEARANCE), Math.min(side - 1, last + 0.5)];
  return starts.map((start, index) => [start, ends[index]]).filter(([start, end]) => start < end);
}

function hasPoint(points: readonly Point[], row: number, col: number): boolean {
  return points.some((point) => point.row === row && point.col === col);
}

function gridOf(lines: { path: string; isEdge: boolean }[]): Grid {
  const join = (areEdges: boolean): string =>
    lines.map(({ path, isEdge }) => (isEdge === areEdges ? path : '')).join('');
  return { lines: join(false), edges: join(true) };
}

import type { Point, Size } from '../../game/types.js';

/** The part of a board that is on show, by its first and last rows and columns. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function wholeBoard({ columns, rows }: Size): Area {
  return { top: 0, left: 0, bottom: rows - 1, right: columns - 1 };
}

export function sizeOf({ top, left, bottom, right }: Area): Size {
  return { columns: right - left + 1, rows: bottom - top + 1 };
}

export function isIn({ top, left, bottom, right }: Area, { row, col }: Point): boolean {
  return row >= top && row <= bottom && col >= left && col <= right;
}

export function nearestIn({ top, left, bottom, right }: Area, { row, col }: Point): Point {
  return { row: Math.max(top, Math.min(row, bottom)), col: Math.max(left, Math.min(col, right)) };
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

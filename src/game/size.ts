import { badSetting } from './read.js';
import { textOf } from './text.js';
import type { Size } from './types.js';

export const SHORTEST_SIDE = 3;
export const LONGEST_SIDE = 20;

export function readSize(value: unknown): Size {
  const [, across, down = across] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/.exec(textOf(value) ?? '') ?? [];
  const columns = Number(across);
  const rows = Number(down);
  if ([columns, rows].every((side) => side >= SHORTEST_SIDE && side <= LONGEST_SIDE)) {
    return { columns, rows };
  }
  const allowed = `${SHORTEST_SIDE} to ${LONGEST_SIDE}, or columns by rows like 7x6`;
  throw badSetting('size', value, allowed);
}

export function sizeName({ columns, rows }: Size): string {
  return `${columns}x${rows}`;
}

/** A size as the setting reads back: a number if the board is square. */
export function sizeValue(size: Size): number | string {
  return size.columns === size.rows ? size.columns : sizeName(size);
}

/** A board with a side longer than 5 is drawn as a ruled sheet, and Tab enters it at the last move. */
export function isLarge({ columns, rows }: Size): boolean {
  return Math.max(columns, rows) > 5;
}

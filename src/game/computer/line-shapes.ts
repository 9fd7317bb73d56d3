import { PATTERN_BITS, SHAPE_BITS, SHAPE_MASK, shapeOf } from './shapes.js';

/** A table for six in a row takes 4 MB, and one for seven would take 64. */
export const LONGEST_TABLED_RUN = 6;

const tables: Uint8Array[] = [];

/**
 * Both sides' shapes for a square, by the bits of the line around it: `inARow - 1` squares each way
 * for each side, with squares off the board set for both. An entry is 0 until it is first needed.
 */
export function shapeTable(inARow: number): Uint8Array | undefined {
  if (inARow > LONGEST_TABLED_RUN) return undefined;
  return (tables[inARow] ??= new Uint8Array(1 << (2 * (2 * inARow - 1))));
}

/** A table's entry: one more than the two shapes, side 0 low and side 1 high. */
export function entryFor(first: number, second: number, at: number, inARow: number): number {
  const low = shapeOf(first & ~second, second, at, inARow);
  const high = shapeOf(second & ~first, first, at, inARow);
  return 1 + low + (high << SHAPE_BITS);
}

/** An entry's shapes, each where it belongs in its side's pattern for the first direction. */
export function spread(entry: number): number {
  return ((entry - 1) & SHAPE_MASK) | (((entry - 1) >> SHAPE_BITS) << PATTERN_BITS);
}

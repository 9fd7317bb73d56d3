/** A place on the board, counted from 0 at the top left. */
export interface Point {
  readonly row: number;
  readonly col: number;
}

/** A move that Black may not make in renju. */
export type Foul = 'overline' | 'double-four' | 'double-three';

/** One step along each kind of line: across, up, and the two diagonals. */
export const DIRECTIONS: readonly Point[] = [
  { row: 0, col: 1 },
  { row: -1, col: 0 },
  { row: -1, col: 1 },
  { row: 1, col: 1 },
];

export function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

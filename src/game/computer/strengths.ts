import { gradeOf } from './casual.js';
import type { Position } from './position.js';
import { rank, type Random } from './random.js';

export interface Strength {
  /** The part of hard's search that it gets, on a large board. With none, it goes by eye. */
  readonly search: number;
  /** How often it fails to look along each direction, on a large board and on a small one. */
  readonly overlooks: number;
  readonly overlooksOnSmall: number;
}

/** From 1 to 10. `npm run bench -- strengths` plays each against the one below. */
export const STRENGTHS: readonly Strength[] = [
  { search: 0, overlooks: 0.42, overlooksOnSmall: 0.62 },
  { search: 0, overlooks: 0.26, overlooksOnSmall: 0.48 },
  { search: 0, overlooks: 0.14, overlooksOnSmall: 0.37 },
  { search: 0, overlooks: 0.05, overlooksOnSmall: 0.28 },
  { search: 0.0002, overlooks: 0.04, overlooksOnSmall: 0.21 },
  { search: 0.0005, overlooks: 0.015, overlooksOnSmall: 0.15 },
  { search: 0.002, overlooks: 0, overlooksOnSmall: 0.1 },
  { search: 0.015, overlooks: 0, overlooksOnSmall: 0.06 },
  { search: 0.12, overlooks: 0, overlooksOnSmall: 0.03 },
  { search: 1, overlooks: 0, overlooksOnSmall: 0 },
];

/** People miss a diagonal more often than a row or a column. */
const EASE_OF_MISSING = [0.75, 0.75, 1.25, 1.25];

/** The directions that are looked along for this move. */
export function directionsSeen(overlooks: number, random: Random): number[] {
  return [0, 1, 2, 3].filter((direction) => random() >= overlooks * EASE_OF_MISSING[direction]);
}

/** What each grade of line is worth by eye. A win, a block and an open four each outweigh the rest. */
const MAKING = [0, 1, 4, 5, 14, 12, 300, 10_000];
const SPOILING = [0, 1, 3, 3, 10, 7, 80, 2_000];
const NOISE = 0.5;

/**
 * A move as a person makes it, with no looking ahead. It always builds or spoils something, and its
 * errors are those of not looking: the opponent's lines count only in the directions `seen`.
 */
export function moveByEye(position: Position, seen: number[], random: Random): number {
  const { side } = position;
  const appeal = (square: number): number =>
    [0, 1, 2, 3].reduce(
      (sum, direction) =>
        sum +
        MAKING[gradeOf(position, square, direction, side)] +
        (seen.includes(direction) ? SPOILING[gradeOf(position, square, direction, side ^ 1)] : 0),
      0,
    );
  return rank(position.emptySquares(), (at) => appeal(at) * (1 + NOISE * random()))[0];
}

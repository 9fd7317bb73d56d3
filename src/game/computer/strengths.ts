import { gradeOf } from './casual.js';
import type { Position } from './position.js';
import { rank, type Random } from './random.js';

export interface Strength {
  /** The share of hard's search budget, on a large board. At 0, moves come from `moveWithoutSearch`. */
  readonly search: number;
  /** The chance of ignoring each direction, on a large board and on a small one. */
  readonly overlooks: number;
  readonly overlooksOnSmall: number;
}

/** From 1 to 10. `npm run bench -- strengths` plays each against the one below. */
export const STRENGTHS: readonly Strength[] = [
  { search: 0, overlooks: 0.6, overlooksOnSmall: 0.6 },
  { search: 0, overlooks: 0.27, overlooksOnSmall: 0.45 },
  { search: 0, overlooks: 0.06, overlooksOnSmall: 0.34 },
  { search: 0.0002, overlooks: 0.05, overlooksOnSmall: 0.25 },
  { search: 0.0005, overlooks: 0.019, overlooksOnSmall: 0.18 },
  { search: 0.0013, overlooks: 0.009, overlooksOnSmall: 0.13 },
  { search: 0.0042, overlooks: 0, overlooksOnSmall: 0.09 },
  { search: 0.022, overlooks: 0, overlooksOnSmall: 0.055 },
  { search: 0.14, overlooks: 0, overlooksOnSmall: 0.025 },
  { search: 1, overlooks: 0, overlooksOnSmall: 0 },
];

/** People miss a diagonal more often than a row or a column. */
const OVERLOOK_FACTORS = [0.75, 0.75, 1.25, 1.25];

/** The directions that are not ignored for this move. */
export function directionsSeen(overlooks: number, random: Random): number[] {
  return [0, 1, 2, 3].filter((direction) => random() >= overlooks * OVERLOOK_FACTORS[direction]);
}

/** The score of each grade of line. A win, a block and an open four each outweigh the rest. */
const MAKING = [0, 1, 4, 5, 14, 12, 300, 10_000];
const SPOILING = [0, 1, 3, 3, 10, 7, 80, 2_000];
const NOISE = 0.5;

/**
 * A move with no search, as a casual player makes it. It always builds or blocks a line. Its errors
 * come from counting each side's lines only in the given directions.
 */
export function moveWithoutSearch(
  position: Position,
  seen: number[],
  ownSeen: number[],
  random: Random,
): number {
  const { side } = position;
  const scoreOf = (square: number): number =>
    [0, 1, 2, 3].reduce(
      (sum, direction) =>
        sum +
        (ownSeen.includes(direction) ? MAKING[gradeOf(position, square, direction, side)] : 0) +
        (seen.includes(direction) ? SPOILING[gradeOf(position, square, direction, side ^ 1)] : 0),
      0,
    );
  // If no line scores, the move is near the last mark.
  return rank(
    position.legalSquares(),
    (at) =>
      (scoreOf(at) + 1 / (1 + position.geometry.distance(at, position.moves.at(-1) ?? at))) *
      (1 + NOISE * random()),
  )[0];
}

import type { Position } from '../computer/position.js';
import { rank } from '../computer/random.js';

/** A square within this many steps of a mark is tried before any that is further from them all. */
const NEAR = 3;
const NEAR_BONUS = 100_000;

/**
 * The legal moves, in the order in which to try them. Promise cannot order the squares of an empty area,
 * so those come last, from the centre outwards.
 */
export function rootOrder(position: Position): number[] {
  const { geometry, moves } = position;
  const fromCentre = (square: number): number => {
    const { row, col } = geometry.pointOf(square);
    return (2 * row + 1 - geometry.rows) ** 2 + (2 * col + 1 - geometry.columns) ** 2;
  };
  const isNear = (square: number): boolean =>
    moves.some((mark) => geometry.distance(mark, square) <= NEAR);
  return rank(position.legalSquares(), (square) =>
    isNear(square) ? NEAR_BONUS + position.promise(square) : -fromCentre(square),
  );
}

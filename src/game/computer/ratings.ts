import { PATTERN_MASK, Shape, shapesIn, threatOf } from './shapes.js';
import type { Weights } from './weights.js';

/** The fields of a pattern's rating. */
export const THREAT = 0;
/** Its worth to the side on move, and to the side that waits. */
export const ON_MOVE = 1;
export const WAITING = 2;
/** How early to try a square: for the mover's own pattern, and for the opponent's. */
export const ATTACK = 3;
export const DEFENCE = 4;
export const IS_RATED = 5;
/** Eight fields of two bytes, so that a rating never straddles two cache lines. */
export const RATING_BITS = 3;

/** Where the weights of a pattern are in each list: one for its two best shapes, one for its third. */
export function weightsOf(pattern: number): [number, number] {
  const [best, second, third] = shapesIn(pattern).map((shape) => Math.min(shape, Shape.openFour));
  const pairsBefore = (shape: number): number => (shape * (shape + 1)) / 2;
  return [pairsBefore(best) + second, pairsBefore(Shape.five) + third];
}

const cache = new WeakMap<Weights, Int16Array>();

/** What the engine thinks of each pattern. A pattern is rated when it first turns up. */
export function ratingsFor(weights: Weights): Int16Array {
  const ratings = cache.get(weights) ?? new Int16Array((PATTERN_MASK + 1) << RATING_BITS);
  cache.set(weights, ratings);
  return ratings;
}

export function rate(ratings: Int16Array, weights: Weights, pattern: number): void {
  const [best, second] = shapesIn(pattern);
  const [pair, third] = weightsOf(pattern);
  // A taken square has no pattern, and is worth nothing.
  const fields = [weights.onMove, weights.waiting, weights.attack, weights.defence].map(
    (list, field) => (list[pair] + list[third]) * (pattern && (field < 2 ? 1 : 10)),
  );
  ratings.set([threatOf(best, second), ...fields, 1], pattern << RATING_BITS);
}

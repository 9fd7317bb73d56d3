import { PATTERN_MASK, Shape, shapesIn, threatOf } from './shapes.js';
import type { Weights } from './weights.js';

/** The engine's ratings of each pattern, packed so that each lookup is one array read. */
export interface Ratings {
  /** From the top: its worth to the side on move, and to the side that waits; a set bit; its threat. */
  readonly worths: Int32Array;
  /** How early to try a square: for the mover's own pattern, above that for the opponent's. */
  readonly promises: Int32Array;
  /** Whether these are for Black in renju. */
  readonly hasFouls: boolean;
}

/** These two also unpack a sum of differences of worths. */
export const onMoveIn = (worth: number): number => (worth + (1 << 17)) >> 18;
export const waitingIn = (worth: number): number => (worth << 14) >> 18;
export const threatIn = (worth: number): number => worth & 7;
export const attackIn = (promise: number): number => promise >> 16;
export const defenceIn = (promise: number): number => (promise << 16) >> 16;

/** Where the weights of a pattern are in each list: one for its two best shapes, one for its third. */
export function weightsOf(pattern: number): [number, number] {
  const [best, second, third] = shapesIn(pattern).map((shape) => Math.min(shape, Shape.openFour));
  const pairsBefore = (shape: number): number => (shape * (shape + 1)) / 2;
  return [pairsBefore(best) + second, pairsBefore(Shape.five) + third];
}

const cache = new WeakMap<Weights, Ratings[]>();

/** A pattern is rated when it first turns up. Until then its worth is 0. */
export function ratingsFor(weights: Weights, hasFouls: boolean): Ratings {
  const table = (): Int32Array => new Int32Array(PATTERN_MASK + 1);
  const both = cache.get(weights) ?? [];
  cache.set(weights, both);
  return (both[Number(hasFouls)] ??= { worths: table(), promises: table(), hasFouls });
}

/**
 * The pattern to rate in place of one that may be a foul. Two open threes usually are a foul, but not
 * always.
 */
function withoutFoul(pattern: number): number {
  const shapes = shapesIn(pattern);
  if (shapes.includes(Shape.five)) return Shape.five;
  if (shapes[0] === Shape.foul || shapes[1] >= Shape.four) return 0;
  const isDoubleThree = shapes[shapes[0] >= Shape.four ? 2 : 1] >= Shape.openThree;
  return isDoubleThree ? shapes[0] : pattern;
}

export function rate(
  { worths, promises, hasFouls }: Ratings,
  weights: Weights,
  key: number,
): number {
  const pattern = hasFouls ? withoutFoul(key) : key;
  const [best, second] = shapesIn(pattern);
  const [pair, third] = weightsOf(pattern);
  const lists = [weights.onMove, weights.waiting, weights.attack, weights.defence];
  // A taken square has no pattern, and is worth nothing.
  const [onMove, waiting, attack, defence] = lists.map(
    (list) => pattern && list[pair] + list[third],
  );
  promises[key] = ((10 * attack) << 16) | ((10 * defence) & 0xffff);
  return (worths[key] = (onMove << 18) + (waiting << 4) + 8 + threatOf(best, second));
}

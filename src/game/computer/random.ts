/** Gives the next number of a sequence, from 0 up to but not including 1. */
export type Random = () => number;

/** Odd multipliers whose bits are well spread; the first is 2³² divided by the golden ratio. */
const GOLDEN = 0x9e3779b9;
const SPREAD = 0x85ebca6b;

/** Hashes an integer, so that neighbouring inputs give unrelated 32-bit outputs. */
export function hashInteger(input: number): number {
  let bits = Math.imul(input + 1, GOLDEN);
  bits = Math.imul(bits ^ (bits >>> 16), SPREAD);
  bits = Math.imul(bits ^ (bits >>> 13), GOLDEN);
  return bits ^ (bits >>> 16);
}

/** A sequence fixed by `seed`. It uses integer arithmetic only, so every machine agrees on it. */
export function createRandom(seed: string): Random {
  let state = 0;
  for (const character of seed) state = hashInteger(state ^ character.charCodeAt(0));
  return () => (hashInteger(state++) >>> 0) / 2 ** 32;
}

/** The squares from best to worst, by a score that is worked out once for each. */
export function rank(squares: number[], score: (square: number) => number): number[] {
  return squares
    .map((square) => ({ square, score: score(square) }))
    .sort((a, b) => b.score - a.score)
    .map(({ square }) => square);
}

export function pick(squares: number[], random: Random): number {
  return squares[Math.floor(random() * squares.length)];
}

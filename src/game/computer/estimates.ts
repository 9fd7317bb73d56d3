/** What is known of a position without a search, beside its score. */
export const IS_THREATENED = 1;
/** It has been searched for a win by fours, and has none. */
export const HAS_NO_QUICK_WIN = 2;
/** The score is a result, and not an estimate. */
export const IS_DECIDED = 4;
export const FLAG_BITS = 4;
const IS_STORED = 8;

const LARGEST_BITS = 17;

/**
 * Caches the estimates of positions. About half of the positions in a search are repeats, and a lookup
 * by hash costs far less than playing the move that leads there.
 */
export class Estimates {
  readonly #entries: Int32Array;
  readonly #mask: number;

  constructor(positions: number) {
    const size = 1 << Math.min(LARGEST_BITS, Math.ceil(Math.log2(positions + 2)));
    this.#entries = new Int32Array(2 * size);
    this.#mask = size - 1;
  }

  /** The score above `FLAG_BITS` of flags, or 0 if the position is not known. */
  get(hash: number, check: number): number {
    const at = 2 * (hash & this.#mask);
    return this.#entries[at] === check ? this.#entries[at + 1] : 0;
  }

  set(hash: number, check: number, score: number, flags: number): number {
    const at = 2 * (hash & this.#mask);
    this.#entries[at] = check;
    return (this.#entries[at + 1] = (score << FLAG_BITS) | flags | IS_STORED);
  }
}

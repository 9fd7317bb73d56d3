export const NO_SQUARE = -1;

/** Enough 32-bit words for a bit on each square of the largest board. */
const WORDS = 16;
const KINDS = 8;

/** For each side and kind of threat, the squares that make it. Finding one never scans the board. */
export class ThreatSets {
  readonly #words: number;
  /** The squares that make each threat or a more urgent one, as bits. */
  readonly #bits = new Int32Array(2 * KINDS * WORDS);
  readonly #counts = new Int32Array(2 * KINDS);

  constructor(squares: number) {
    this.#words = Math.ceil(squares / 32);
  }

  count(side: number, threat: number): number {
    return this.#counts[side * KINDS + threat];
  }

  change(side: number, square: number, before: number, after: number): void {
    const bits = this.#bits;
    const first = side * KINDS;
    this.#counts[first + before]--;
    this.#counts[first + after]++;
    const last = first + (before > after ? before : after);
    for (let kind = first + (before > after ? after : before) + 1; kind <= last; kind++) {
      bits[kind * WORDS + (square >> 5)] ^= 1 << square;
    }
  }

  /** The first square from `from` on that makes `threat` or a more urgent one. */
  next(side: number, threat: number, from: number): number {
    const start = (side * KINDS + threat) * WORDS;
    let mask = -1 << from;
    for (let word = from >> 5; word < this.#words; word++, mask = -1) {
      const bits = this.#bits[start + word] & mask;
      if (bits !== 0) return (word << 5) + 31 - Math.clz32(bits & -bits);
    }
    return NO_SQUARE;
  }
}

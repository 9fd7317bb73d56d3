import type { Position } from './position.js';
import type { Tuning } from './tuning.js';

/**
 * How well each square has done so far in a search, for each side: anywhere, in reply to each move of
 * the opponent's, and following each of its own. What refuted a move once is likely to again.
 */
export class History {
  readonly #position: Position;
  readonly #tuning: Tuning;
  readonly #scores: Int16Array;
  /** Where the current position's three rows start in `#scores`. */
  #anywhere = 0;
  #replies = 0;
  #sequels = 0;

  constructor(position: Position, tuning: Tuning) {
    const { squares } = position.geometry;
    this.#position = position;
    this.#tuning = tuning;
    this.#scores = new Int16Array(2 * (2 * squares + 1) * squares);
  }

  /** Selects the rows for the current position. */
  selectRows(): this {
    const { moves, side, geometry } = this.#position;
    const { squares } = geometry;
    this.#anywhere = side * (2 * squares + 1) * squares;
    this.#replies = this.#anywhere + (1 + moves[moves.length - 1]) * squares;
    this.#sequels =
      this.#anywhere + (1 + squares + (moves.length > 1 ? moves[moves.length - 2] : 0)) * squares;
    return this;
  }

  bonus(square: number): number {
    const scores = this.#scores;
    return (
      scores[this.#anywhere + square] +
      scores[this.#replies + square] +
      scores[this.#sequels + square]
    );
  }

  /** Moves a square's scores part of the way to their ceilings if it cut the search, and otherwise down. */
  learn(square: number, depth: number, hasCut: boolean, isForced: boolean): void {
    const { historyCeiling, replyCeiling, sequelCeiling } = this.#tuning;
    const share = Math.min(1, 0.15 + depth / 10);
    const lean = hasCut ? 1 : -0.5;
    if (!isForced)
      this.#shift(this.#anywhere + square, hasCut ? historyCeiling : 0, Math.min(1, depth / 10));
    this.#shift(this.#replies + square, lean * replyCeiling, share);
    this.#shift(this.#sequels + square, lean * sequelCeiling, share);
  }

  #shift(at: number, towards: number, share: number): void {
    this.#scores[at] += (towards - this.#scores[at]) * share;
  }
}

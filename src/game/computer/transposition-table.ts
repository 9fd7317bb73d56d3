import { NO_SQUARE, type Position } from './position.js';
import { BEST_SCORE, isWin } from './scores.js';

const CHECK = 0;
const LOWER = 1;
const UPPER = 2;
const SQUARE = 3;
const DEPTH = 4;
const FIELDS = 5;

/** Depths may be fractions of a ply, and the table holds integers. */
const DEPTH_STEPS = 16;

/** 2¹⁸ entries of 20 bytes: 5 MB. */
const LARGEST_BITS = 18;

/** A transposition table: what is known of positions met before. A new entry replaces the old. */
export class TranspositionTable {
  readonly #position: Position;
  readonly #entries: Int32Array;
  readonly #mask: number;

  /** Has room for about that many positions, or fewer if the board is nearly full. */
  constructor(position: Position, positions: number) {
    const bits = Math.min(LARGEST_BITS, Math.ceil(Math.log2(positions + 2)));
    const size = 1 << Math.min(bits, position.geometry.squares - position.moves.length + 1);
    this.#position = position;
    this.#entries = new Int32Array(size * FIELDS);
    this.#mask = size - 1;
  }

  /** The score, if a search at least this deep already settled it for this window. */
  score(depth: number, alpha: number, beta: number): number | undefined {
    return this.scoreOf(this.#position.hash, this.#position.check, depth, alpha, beta);
  }

  /** The same for another position, by its hashes. */
  scoreOf(
    hash: number,
    check: number,
    depth: number,
    alpha: number,
    beta: number,
  ): number | undefined {
    const entries = this.#entries;
    const at = (hash & this.#mask) * FIELDS;
    if (entries[at + CHECK] !== (check | 1)) return undefined;
    // A win or a loss holds at any depth.
    if (isWin(entries[at + LOWER]) && entries[at + LOWER] >= beta) return entries[at + LOWER];
    if (isWin(-entries[at + UPPER]) && entries[at + UPPER] <= alpha) return entries[at + UPPER];
    if (entries[at + DEPTH] < ((depth * DEPTH_STEPS) | 0)) return undefined;
    const lower = entries[at + LOWER];
    const upper = entries[at + UPPER];
    if (lower >= beta || lower === upper) return lower;
    return upper <= alpha ? upper : undefined;
  }

  /** The move that did best here last time. */
  bestSquare(): number {
    const at = this.#offset();
    return this.#holds(at) ? this.#entries[at + SQUARE] : NO_SQUARE;
  }

  /** Records a search. A score outside its window is only a bound on the true one. */
  store(depth: number, alpha: number, beta: number, score: number, square: number): void {
    const entries = this.#entries;
    const at = this.#offset();
    entries[at + CHECK] = this.#position.check | 1;
    entries[at + LOWER] = score > alpha ? score : -BEST_SCORE;
    entries[at + UPPER] = score < beta ? score : BEST_SCORE;
    entries[at + SQUARE] = square;
    entries[at + DEPTH] = depth * DEPTH_STEPS;
  }

  #offset(): number {
    return (this.#position.hash & this.#mask) * FIELDS;
  }

  /** Stored checks are made odd, so that an unused entry matches nothing. */
  #holds(at: number): boolean {
    return this.#entries[at + CHECK] === (this.#position.check | 1);
  }
}

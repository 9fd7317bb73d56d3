import { locate } from '../squares.js';
import type { Game } from '../types.js';
import { DIRECTION_COUNT, Geometry } from './geometry.js';
import { entryFor, shapeTable, spread } from './line-shapes.js';
import { scramble } from './random.js';
import {
  ATTACK,
  DEFENCE,
  IS_RATED,
  ON_MOVE,
  rate,
  RATING_BITS,
  ratingsFor,
  THREAT,
  WAITING,
} from './ratings.js';
import {
  countBits,
  OPEN_THREE,
  PATTERN_BITS,
  PATTERN_MASK,
  SHAPE_BITS,
  SHAPE_MASK,
  THREAT_KINDS,
  WIN,
} from './shapes.js';
import type { Weights } from './weights.js';

export const NO_SQUARE = -1;

/** Whose prospects are meant: those of the side on move, or of the other. */
export const MINE = 0;
export const THEIRS = 1;
export type Whose = typeof MINE | typeof THEIRS;

/** A side's totals: how many squares make each threat, and what the board is worth if it is on move. */
const WORTH = THREAT_KINDS;
const SIDE_TOTALS = 8;
const TOTALS = 2 * SIDE_TOTALS;
const BOTH_SHAPES = SHAPE_MASK | (SHAPE_MASK << PATTERN_BITS);

/**
 * The board as the search sees it: changed in place, with what a mark on each square would make
 * kept up to date, so a move costs the same on any board. Side 0 opened the game, and side 1 replied.
 */
export class Position {
  readonly geometry: Geometry;
  readonly taken: Uint8Array;
  readonly moves: number[] = [];
  side = 0;
  /** Two independent hashes of the marks and the turn: one to find an entry, one to confirm it. */
  hash = 0;
  check = 0;
  /** Marks placed so far, including those taken back: the unit of every budget. */
  nodes = 0;

  readonly #weights: Weights;
  readonly #ratings: Int16Array;
  readonly #shapes?: Uint8Array;
  /** The marks on each line as bits, at `2 * line + side`. */
  readonly #lines: Int32Array;
  /** Each square's patterns, side 0 low and side 1 high. A taken square has none. */
  readonly #patterns: Int32Array;
  /** One set of totals for each move number, so that an undo only has to step back. */
  readonly #totals: Int32Array;
  #now = 0;
  /** Each square that a move has changed, with the patterns it had, and where each move's list starts. */
  readonly #trail: Int32Array;
  readonly #trailStarts: Int32Array;
  #trailEnd = 0;

  constructor(game: Game, weights: Weights) {
    this.geometry = new Geometry(game);
    const { squares, inARow } = this.geometry;
    this.taken = new Uint8Array(squares);
    this.#weights = weights;
    this.#ratings = ratingsFor(weights);
    this.#shapes = shapeTable(inARow);
    this.#lines = new Int32Array(2 * squares * DIRECTION_COUNT);
    this.#patterns = new Int32Array(squares);
    this.#totals = new Int32Array((squares + 1) * TOTALS);
    this.#trail = new Int32Array((squares + 1) * 2 * DIRECTION_COUNT * 2 * inARow);
    this.#trailStarts = new Int32Array(squares);

    for (let slot = 0; slot < squares * DIRECTION_COUNT; slot++) {
      this.#trailEnd = 0;
      this.#reshape(slot, 0);
    }
    for (const move of game.moves) {
      const { row, col } = locate(game, move);
      this.place(row * game.columns + col);
    }
  }

  get isFull(): boolean {
    return this.moves.length === this.geometry.squares;
  }

  emptySquares(): number[] {
    const squares: number[] = [];
    for (let square = 0; square < this.taken.length; square++) {
      if (!this.taken[square]) squares.push(square);
    }
    return squares;
  }

  /** The marks that `side` has in the window that starts at a slot, as bits. */
  marksIn(window: number, side: number): number {
    const { lineOf, placeOf, inARow } = this.geometry;
    return (this.#lines[2 * lineOf[window] + side] >> placeOf[window]) & ((1 << inARow) - 1);
  }

  /** How many marks `side` needs to fill a window, or 0 if the other side has spoiled it. */
  missing(window: number, side: number): number {
    if (this.marksIn(window, side ^ 1) !== 0) return 0;
    return this.geometry.inARow - countBits(this.marksIn(window, side));
  }

  pattern(whose: Whose, square: number): number {
    return (this.#patterns[square] >> ((this.side ^ whose) * PATTERN_BITS)) & PATTERN_MASK;
  }

  threat(whose: Whose, square: number): number {
    return this.#ratings[(this.pattern(whose, square) << RATING_BITS) + THREAT];
  }

  /** How many squares make a kind of threat. */
  count(whose: Whose, threat: number): number {
    return this.#totals[this.#now + (this.side ^ whose) * SIDE_TOTALS + threat];
  }

  /** Every square that makes `threat` or a more urgent one. */
  atLeast(whose: Whose, threat: number): number[] {
    const squares: number[] = [];
    let wanted = 0;
    for (let kind = threat; kind < THREAT_KINDS; kind++) wanted += this.count(whose, kind);
    const patterns = this.#patterns;
    const ratings = this.#ratings;
    const shift = (this.side ^ whose) * PATTERN_BITS;
    for (let square = 0; wanted > 0; square++) {
      if (ratings[(((patterns[square] >> shift) & PATTERN_MASK) << RATING_BITS) + THREAT] < threat)
        continue;
      squares.push(square);
      wanted--;
    }
    return squares;
  }

  /** How much a square does for the side on move, in attack and in defence. */
  promise(square: number): number {
    const ratings = this.#ratings;
    return (
      ratings[(this.pattern(MINE, square) << RATING_BITS) + ATTACK] +
      ratings[(this.pattern(THEIRS, square) << RATING_BITS) + DEFENCE]
    );
  }

  /** How good things look for the side on move, with no search. */
  estimate(): number {
    const { tempo, myThreats, theirThreats } = this.#weights;
    let score = tempo + this.count(MINE, WORTH);
    for (let kind = OPEN_THREE; kind < WIN; kind++) {
      if (this.count(MINE, kind) > 0) score += myThreats[kind];
      if (this.count(THEIRS, kind) > 0) score += theirThreats[kind];
    }
    return score;
  }

  place(square: number): void {
    const totals = this.#totals;
    const now = (this.#now += TOTALS);
    for (let at = now; at < now + TOTALS; at++) totals[at] = totals[at - TOTALS];
    this.#trailStarts[this.moves.length] = this.#trailEnd;
    this.moves.push(square);
    this.nodes++;

    this.#toggle(square);
    this.#repattern(square, 0);
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      this.#reshape(square * DIRECTION_COUNT + direction, this.geometry.inARow - 1);
    }
    this.pass();
  }

  undo(): void {
    this.pass();
    this.#toggle(this.moves.pop() as number);
    const trail = this.#trail;
    const patterns = this.#patterns;
    const start = this.#trailStarts[this.moves.length];
    for (let at = start; at < this.#trailEnd; at += 2) patterns[trail[at]] = trail[at + 1];
    this.#trailEnd = start;
    this.#now -= TOTALS;
  }

  /** Hands the turn over without a mark. A second pass takes it back. */
  pass(): void {
    this.side ^= 1;
    this.hash = ~this.hash;
  }

  #toggle(square: number): void {
    const { lineOf, placeOf } = this.geometry;
    const key = scramble(2 * square + this.side);
    this.hash ^= key;
    this.check ^= scramble(key);
    this.taken[square] ^= 1;
    for (let slot = square * DIRECTION_COUNT; slot < (square + 1) * DIRECTION_COUNT; slot++) {
      this.#lines[2 * lineOf[slot] + this.side] ^= 1 << placeOf[slot];
    }
  }

  /** Looks up the shapes of the empty squares within `span` of a slot, along its line. */
  #reshape(slot: number, span: number): void {
    const { inARow, steps, lineOf, placeOf, lengthOf } = this.geometry;
    const length = lengthOf[slot];
    if (length < inARow) return;

    const table = this.#shapes;
    const patterns = this.#patterns;
    const direction = slot % DIRECTION_COUNT;
    const shift = direction * SHAPE_BITS;
    const step = steps[direction];
    const from = Math.max(0, placeOf[slot] - span);
    const to = Math.min(length - 1, placeOf[slot] + span);
    const marks0 = this.#lines[2 * lineOf[slot]];
    const marks1 = this.#lines[2 * lineOf[slot] + 1];

    // With a margin of wall at the low end, the view of any square is one shift away.
    const margin = table ? inARow - 1 : 0;
    const width = 2 * margin + 1;
    const mask = (1 << width) - 1;
    const wall = ~(((1 << length) - 1) << margin);
    const first = (marks0 << margin) | wall;
    const second = (marks1 << margin) | wall;

    let square = (slot >> 2) + (from - placeOf[slot]) * step;
    for (let place = from; place <= to; place++, square += step) {
      if (((marks0 | marks1) >> place) & 1) continue;
      let entry: number;
      if (table) {
        const low = (first >> place) & mask;
        const high = (second >> place) & mask;
        entry = table[low | (high << width)] ||= entryFor(low, high, margin, inARow);
      } else {
        entry = entryFor(first, second, place, inARow);
      }
      const next = (patterns[square] & ~(BOTH_SHAPES << shift)) | (spread(entry) << shift);
      if (next !== patterns[square]) this.#repattern(square, next);
    }
  }

  #repattern(square: number, after: number): void {
    const before = this.#patterns[square];
    this.#patterns[square] = after;
    this.#trail[this.#trailEnd++] = square;
    this.#trail[this.#trailEnd++] = before;
    if ((before ^ after) & PATTERN_MASK)
      this.#rerate(0, before & PATTERN_MASK, after & PATTERN_MASK);
    if ((before ^ after) >>> PATTERN_BITS) {
      this.#rerate(SIDE_TOTALS, before >>> PATTERN_BITS, after >>> PATTERN_BITS);
    }
  }

  #rerate(side: number, before: number, after: number): void {
    const ratings = this.#ratings;
    const totals = this.#totals;
    const was = before << RATING_BITS;
    const is = after << RATING_BITS;
    if (ratings[is + IS_RATED] === 0) rate(ratings, this.#weights, after);

    const own = this.#now + side;
    totals[own + ratings[was + THREAT]]--;
    totals[own + ratings[is + THREAT]]++;
    totals[own + WORTH] += ratings[is + ON_MOVE] - ratings[was + ON_MOVE];
    totals[(own ^ SIDE_TOTALS) + WORTH] += ratings[is + WAITING] - ratings[was + WAITING];
  }
}

import { ruleSet } from '../rules/rules.js';
import { OTHER } from '../rules/rule-set.js';
import { countBits } from '../rules/grid.js';
import { locate } from '../squares.js';
import { playerOfMove } from '../game.js';
import { blackOf, pointsOf, startingMarks } from '../set-up.js';
import type { Game, Player, Point } from '../types.js';
import { DIRECTION_COUNT, Geometry } from './geometry.js';
import { entryFor, lineRulesOf, shapeTable, sightOf, spread } from './line-shapes.js';
import { hashInteger } from './random.js';
import {
  attackIn,
  defenceIn,
  onMoveIn,
  rate,
  ratingsFor,
  threatIn,
  waitingIn,
  type Ratings,
} from './ratings.js';
import {
  mayBeFoul,
  type LineRule,
  OPEN_THREE,
  PATTERN_BITS,
  PATTERN_MASK,
  SHAPE_BITS,
  SHAPE_MASK,
  WIN,
} from './shapes.js';
import { NO_SQUARE, ThreatSets } from './threat-sets.js';
import type { Weights } from './weights.js';

export { NO_SQUARE };

/** Which side a query is about: the side on move, or the other. */
export const MINE = 0;
export const THEIRS = 1;
export type Whose = typeof MINE | typeof THEIRS;

/** What is kept for each move number: where its changes start in the two trails, and each side's worth. */
const TRAIL_START = 0;
const THREATS_START = 1;
const WORTH = 2;
const FRAME = 4;
/** Two random numbers for each side's mark on each square. */
const KEYS: number[] = [];
const BOTH_SHAPES = SHAPE_MASK | (SHAPE_MASK << PATTERN_BITS);

/**
 * The board as the search sees it: changed in place, with what a mark on each square would make
 * kept up to date, so a move costs the same on any board. Side 0 is Black, and side 1 is White.
 */
export class Position {
  readonly geometry: Geometry;
  readonly lineRules: LineRule[];
  /** 0 for an empty square, and otherwise one more than the side that marked it. */
  readonly taken: Uint8Array;
  /** Each square's patterns, side 0 low and side 1 high. A taken square has none. */
  readonly patterns: Int32Array;
  readonly moves: number[] = [];
  side = 0;
  /** Two independent hashes of the marks and the turn: one to find an entry, one to confirm it. */
  hash = 0;
  check = 0;
  /** Marks placed so far, including those taken back: the unit of every budget. */
  nodes = 0;

  readonly #weights: Weights;
  readonly #ratings: Ratings[];
  readonly #sight: number;
  readonly #shapes?: Uint8Array;
  /** The marks on each line as bits, at `2 * line + side`. */
  readonly #lines: Int32Array;
  readonly #threats: ThreatSets;
  /** One frame for each move number, so that an undo only has to step back. */
  readonly #frames: Int32Array;
  #now = 0;
  /** Each square that a move has changed, with the patterns it had. */
  readonly #trail: Int32Array;
  #trailEnd = 0;
  /** Each change of a square's threat: the square, the side, and the threat before and after. */
  readonly #threatTrail: Int32Array;
  #threatTrailEnd = 0;

  constructor(game: Game, weights: Weights) {
    this.geometry = new Geometry(game);
    const { squares, inARow } = this.geometry;
    const changes = (squares + 1) * DIRECTION_COUNT * 2 * inARow;
    while (KEYS.length < 4 * squares) KEYS.push(hashInteger(KEYS.length));
    this.taken = new Uint8Array(squares);
    this.patterns = new Int32Array(squares);
    this.#weights = weights;
    this.lineRules = lineRulesOf(game);
    this.#sight = sightOf(game);
    this.#ratings = this.lineRules.map(({ hasFouls }) => ratingsFor(weights, hasFouls));
    for (const side of [0, 1]) this.#rate(side, 0);
    this.#shapes = shapeTable(game);
    this.#lines = new Int32Array(2 * squares * DIRECTION_COUNT);
    this.#threats = new ThreatSets(squares);
    this.#frames = new Int32Array((squares + 1) * FRAME);
    this.#trail = new Int32Array(2 * changes);
    this.#threatTrail = new Int32Array(2 * changes);

    for (let slot = 0; slot < squares * DIRECTION_COUNT; slot++) {
      this.#trailEnd = this.#threatTrailEnd = 0;
      this.#reshape(slot, 0);
      this.#rerate(0);
    }
    const put = (player: Player, { row, col }: Point): void => {
      if (this.side !== Number(player !== blackOf(game))) this.pass();
      this.place(row * game.columns + col);
    };
    const start = startingMarks(game);
    for (const player of ['x', 'o'] as const)
      for (const point of pointsOf(start, player)) put(player, point);
    if (this.side !== Number(game.first !== blackOf(game))) this.pass();
    for (const [index, move] of game.moves.entries())
      put(playerOfMove(game, index), locate(game, move));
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

  /** The empty squares that are no foul for the side on move; all of them, if there are only fouls. */
  legalSquares(): number[] {
    const empty = this.emptySquares();
    const legal = empty.filter((square) => !this.isFoul(MINE, square));
    return legal.length > 0 ? legal : empty;
  }

  isFoul(whose: Whose, square: number): boolean {
    if (!this.lineRules[this.side ^ whose].hasFouls || !mayBeFoul(this.pattern(whose, square)))
      return false;
    const { columns } = this.geometry;
    const markAt = (row: number, col: number): number =>
      col < 0 || col >= columns ? OTHER : (this.taken[row * columns + col] ?? OTHER);
    return ruleSet(this.geometry.rule).foul?.(markAt, this.geometry.pointOf(square)) !== undefined;
  }

  /** The marks that `side` has on the whole line through a slot, as bits. */
  marksOn(slot: number, side: number): number {
    return this.#lines[2 * this.geometry.lineOf[slot] + side];
  }

  /** The marks that `side` has in the window that starts at a slot, as bits. */
  marksIn(window: number, side: number): number {
    const { placeOf, inARow } = this.geometry;
    return (this.marksOn(window, side) >> placeOf[window]) & ((1 << inARow) - 1);
  }

  /** How many marks `side` needs to fill a window, or 0 if the other side has spoiled it. */
  missing(window: number, side: number): number {
    if (this.marksIn(window, side ^ 1) !== 0) return 0;
    return this.geometry.inARow - countBits(this.marksIn(window, side));
  }

  pattern(whose: Whose, square: number): number {
    return (this.patterns[square] >> ((this.side ^ whose) * PATTERN_BITS)) & PATTERN_MASK;
  }

  threat(whose: Whose, square: number): number {
    return threatIn(this.#ratings[this.side ^ whose].worths[this.pattern(whose, square)]);
  }

  /** How many squares make a kind of threat. */
  count(whose: Whose, threat: number): number {
    return this.#threats.count(this.side ^ whose, threat);
  }

  /** The first square from `from` on that makes `threat` or a more urgent one. */
  next(whose: Whose, threat: number, from = 0): number {
    return this.#threats.next(this.side ^ whose, threat, from);
  }

  /** Every square that makes `threat` or a more urgent one. */
  atLeast(whose: Whose, threat: number): number[] {
    const squares: number[] = [];
    for (let at = this.next(whose, threat); at !== NO_SQUARE; at = this.next(whose, threat, at + 1))
      squares.push(at);
    return squares;
  }

  /** How much a square does for the side on move, in attack and in defence. */
  promise(square: number): number {
    const ratings = this.#ratings;
    return (
      attackIn(ratings[this.side].promises[this.pattern(MINE, square)]) +
      defenceIn(ratings[this.side ^ 1].promises[this.pattern(THEIRS, square)])
    );
  }

  /** The score for the side on move, from the weights alone. */
  estimate(): number {
    const { tempo, myThreats, theirThreats } = this.#weights;
    let score = tempo + this.#frames[this.#now + WORTH + this.side];
    for (let kind = OPEN_THREE; kind < WIN; kind++) {
      if (this.count(MINE, kind) > 0) score += myThreats[kind];
      if (this.count(THEIRS, kind) > 0) score += theirThreats[kind];
    }
    return score;
  }

  place(square: number): void {
    const frames = this.#frames;
    const now = (this.#now += FRAME);
    frames[now + TRAIL_START] = this.#trailEnd;
    frames[now + THREATS_START] = this.#threatTrailEnd;
    frames[now + WORTH] = frames[now - FRAME + WORTH];
    frames[now + WORTH + 1] = frames[now - FRAME + WORTH + 1];
    this.moves.push(square);
    this.nodes++;

    this.#toggle(square);
    this.#trail[this.#trailEnd++] = square;
    this.#trail[this.#trailEnd++] = this.patterns[square];
    this.patterns[square] = 0;
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      this.#reshape(square * DIRECTION_COUNT + direction, this.#sight);
    }
    this.#rerate(frames[now + TRAIL_START]);
    this.pass();
  }

  undo(): void {
    this.pass();
    this.#toggle(this.moves.pop() as number);
    const { patterns } = this;
    const trail = this.#trail;
    const start = this.#frames[this.#now + TRAIL_START];
    for (let at = start, end = this.#trailEnd; at < end; at += 2)
      patterns[trail[at]] = trail[at + 1];
    this.#trailEnd = start;

    const threatsStart = this.#frames[this.#now + THREATS_START];
    for (let at = threatsStart; at < this.#threatTrailEnd; at++) {
      const change = this.#threatTrail[at];
      this.#threats.change((change >> 6) & 1, change >> 7, change & 7, (change >> 3) & 7);
    }
    this.#threatTrailEnd = threatsStart;
    this.#now -= FRAME;
  }

  /** Hands the turn over without a mark. A second pass takes it back. */
  pass(): void {
    this.side ^= 1;
    this.hash = ~this.hash;
  }

  /** What `hash` and `check` would be after a move. */
  hashAfter(square: number): number {
    return ~(this.hash ^ KEYS[4 * square + 2 * this.side]);
  }

  checkAfter(square: number): number {
    return this.check ^ KEYS[4 * square + 2 * this.side + 1];
  }

  #toggle(square: number): void {
    const { lineOf, placeOf } = this.geometry;
    this.hash ^= KEYS[4 * square + 2 * this.side];
    this.check ^= KEYS[4 * square + 2 * this.side + 1];
    this.taken[square] ^= this.side + 1;
    for (let slot = square * DIRECTION_COUNT; slot < (square + 1) * DIRECTION_COUNT; slot++) {
      this.#lines[2 * lineOf[slot] + this.side] ^= 1 << placeOf[slot];
    }
  }

  /** Looks up the shapes of the empty squares within `span` of a slot, along its line. */
  #reshape(slot: number, span: number): void {
    const { inARow, steps, lineOf, placeOf, lengthOf } = this.geometry;
    const length = lengthOf[slot];
    if (length < inARow) return;

    const { patterns } = this;
    const table = this.#shapes;
    const trail = this.#trail;
    const shift = (slot % DIRECTION_COUNT) * SHAPE_BITS;
    const others = ~(BOTH_SHAPES << shift);
    const step = steps[slot % DIRECTION_COUNT];
    const here = placeOf[slot];
    const origin = (slot >> 2) - here * step;
    const marks0 = this.#lines[2 * lineOf[slot]];
    const marks1 = this.#lines[2 * lineOf[slot] + 1];

    // The line is padded with off-board bits at its low end, so one shift gives any square's
    // neighbourhood.
    const margin = table ? this.#sight : 0;
    const width = 2 * margin + 1;
    const mask = (1 << width) - 1;
    const line = (1 << length) - 1;
    const first = (marks0 << margin) | ~(line << margin);
    const second = (marks1 << margin) | ~(line << margin);

    const near = (-1 << Math.max(0, here - span)) & ~(-2 << Math.min(length - 1, here + span));
    let end = this.#trailEnd;
    for (let empty = near & ~(marks0 | marks1); empty !== 0; empty &= empty - 1) {
      const place = 31 - Math.clz32(empty & -empty);
      let entry: number;
      if (table) {
        const low = (first >> place) & mask;
        const high = (second >> place) & mask;
        entry = table[low | (high << width)] ||= entryFor(low, high, margin, this.lineRules);
      } else {
        entry = entryFor(first, second, place, this.lineRules);
      }
      const square = origin + place * step;
      const before = patterns[square];
      const after = (before & others) | (spread(entry) << shift);
      patterns[square] = after;
      trail[end] = square;
      trail[end + 1] = before;
      // An entry is always written, and the index advances only if it changed. That is quicker than a
      // branch that the processor cannot predict.
      end += Number(after !== before) << 1;
    }
    this.#trailEnd = end;
  }

  /** Updates the sums of worths and the threat sets from the trail's entries, from `start` on. */
  #rerate(start: number): void {
    const { patterns } = this;
    const worths0 = this.#ratings[0].worths;
    const worths1 = this.#ratings[1].worths;
    const trail = this.#trail;
    let first = 0;
    let second = 0;
    for (let at = start, end = this.#trailEnd; at < end; at += 2) {
      const square = trail[at];
      const before = trail[at + 1];
      const after = patterns[square];
      const was0 = worths0[before & PATTERN_MASK];
      const was1 = worths1[before >>> PATTERN_BITS];
      const is0 = worths0[after & PATTERN_MASK] || this.#rate(0, after & PATTERN_MASK);
      const is1 = worths1[after >>> PATTERN_BITS] || this.#rate(1, after >>> PATTERN_BITS);
      first = (first + is0 - was0) | 0;
      second = (second + is1 - was1) | 0;
      if (threatIn(was0 ^ is0) !== 0)
        first -= this.#rethreat(0, square, threatIn(was0), threatIn(is0));
      if (threatIn(was1 ^ is1) !== 0)
        second -= this.#rethreat(1, square, threatIn(was1), threatIn(is1));
    }
    this.#frames[this.#now + WORTH] += onMoveIn(first) + waitingIn(second);
    this.#frames[this.#now + WORTH + 1] += onMoveIn(second) + waitingIn(first);
  }

  #rate(side: number, pattern: number): number {
    return rate(this.#ratings[side], this.#weights, pattern);
  }

  /** Returns the change of threat, which has to be taken out of a sum of worths. */
  #rethreat(side: number, square: number, before: number, after: number): number {
    this.#threats.change(side, square, before, after);
    this.#threatTrail[this.#threatTrailEnd++] = (square << 7) | (side << 6) | (before << 3) | after;
    return after - before;
  }
}

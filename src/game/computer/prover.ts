import { Budget } from './budget.js';
import { MINE, NO_SQUARE, THEIRS, type Position } from './position.js';
import { rank } from './random.js';
import {
  DOUBLE_THREE,
  FORK,
  FOUR,
  OPEN_THREE,
  Shape,
  SHAPE_BITS,
  SHAPE_MASK,
  WIN,
} from './shapes.js';
import type { Pausable } from './slices.js';
import { answersToFork, answersToWin, nextFork } from './tactics.js';

/** With so few squares left, a side may have only harmful moves under a rule in which a mark can do harm. */
const FEW_SQUARES_LEFT = 25;

/** Which moves the attacker tries. Each kind takes longer to search than the one before it. */
export const Attacks = {
  fours: 0,
  /** Open threes too, if each is in line with the attack before it. */
  linkedThreats: 1,
  threats: 2,
  all: 3,
} as const;
export type Attacks = (typeof Attacks)[keyof typeof Attacks];

/** The table grows with the length of the win, to 7 MB. */
const MOST_TABLE_BITS = 18;
/** For each position: the fewest moves known to win, and for each kind of attack the most known not to. */
const CHECK = 0;
const WINS_IN = 1;
const SQUARE = 2;
const NONE_IN = 3;
const FIELDS = 7;
const NEVER = 999;

/** The table of a search that has ended. Browsers are slow to collect large arrays, so the next search takes it. */
let spareTable: WeakRef<Int32Array> | undefined;

function emptyTable(length: number): Int32Array {
  const spare = spareTable?.deref();
  if (spare?.length !== length) return new Int32Array(length);
  spareTable = undefined;
  return spare.fill(0);
}

/**
 * Decides whether a side can win within a number of its own moves. Its "yes" is always a proof. Its "no"
 * is one only if all attacks were tried, and the budget is not spent.
 */
export class Prover {
  readonly #position: Position;
  readonly #table: Int32Array;
  readonly #mask: number;
  /** For each number of moves, the square that last won. Most defences change nothing, so it wins again. */
  readonly #lastWins: number[] = [];
  #budget: Budget;

  constructor(position: Position, moves: number, nodes: number) {
    const size = 1 << Math.min(MOST_TABLE_BITS, 2 + 4 * moves);
    this.#table = emptyTable(size * FIELDS);
    this.#mask = size - 1;
    this.#position = position;
    this.#budget = new Budget(position, nodes);
  }

  get isSpent(): boolean {
    return this.#budget.isSpent;
  }

  /** Gives its table up. Call it last. */
  release(): void {
    spareTable = new WeakRef(this.#table);
  }

  /** Replaces what is left of the budget. */
  setBudget(nodes: number): void {
    this.#budget = new Budget(this.#position, nodes);
  }

  /** A square on which the side on move wins within `moves`, or `NO_SQUARE`. `last` is its last attack. */
  *win(moves: number, attacks: Attacks = Attacks.all, last = NO_SQUARE): Pausable<number> {
    const position = this.#position;
    if (moves < 1) return NO_SQUARE;
    if (position.count(MINE, WIN) > 0) return position.next(MINE, WIN);
    if ((moves < 2 && !this.#mayHaveToFoul) || this.isSpent) return NO_SQUARE;

    const table = this.#table;
    const at = this.#entry();
    if (table[at + WINS_IN] <= moves) return table[at + SQUARE];
    if (Math.max(table[at + NONE_IN + attacks], table[at + NONE_IN + Attacks.all]) >= moves)
      return NO_SQUARE;
    if (this.#budget.shouldPause()) yield;
    // Most wins are by threats, so those come first.
    if (attacks === Attacks.all && moves > 3) {
      const quick = yield* this.win(moves, Attacks.threats);
      if (quick !== NO_SQUARE) return quick;
    }

    const blocks = answersToWin(position);
    for (const square of blocks ?? this.#attacks(moves, attacks, last)) {
      if (position.isFoul(MINE, square)) continue;
      position.place(square);
      const isWin = yield* this.isLost(moves - 1, attacks, blocks ? last : square);
      position.undo();
      if (!isWin) continue;
      table.set([moves, square], this.#entry() + WINS_IN);
      return (this.#lastWins[moves] = square);
    }
    if (!this.isSpent) table[this.#entry() + NONE_IN + attacks] = moves;
    return NO_SQUARE;
  }

  /** The side on move's squares, those most likely to hold first. */
  defences(): number[] {
    const position = this.#position;
    const answers = answersToWin(position) ?? answersToFork(position) ?? [];
    return rank(
      position.legalSquares(),
      (at) => position.promise(at) + (answers.includes(at) ? 1e9 : 0),
    );
  }

  /** Whether the side on move loses within the other's next `moves`, whatever it does. */
  *isLost(moves: number, attacks: Attacks, last: number): Pausable<boolean> {
    const position = this.#position;
    if (position.isFull || position.count(MINE, WIN) > 0) return false;
    const blocks = moves > 0 ? answersToWin(position) : undefined;
    if (!blocks && attacks === Attacks.fours) return false;
    if (!blocks && attacks === Attacks.linkedThreats) {
      // It has to be a threat to fork, and the usual answers to that are the likeliest to hold.
      const answers = answersToFork(position);
      if (!answers || moves < 2 || !(yield* this.#losesAfter(answers, moves, attacks, last)))
        return false;
    } else if (!blocks && moves > 2 && attacks === Attacks.all) {
      // Most attacks are no threat at all, and trying the strongest defence first proves that soonest.
      const strongest = this.#strongest();
      if (strongest !== NO_SQUARE && !(yield* this.#losesAfter([strongest], moves, attacks, last)))
        return false;
    } else if (!blocks && !this.#hasFewSquaresLeft) {
      // If the attacker could not win even with a free move, any harmless move holds.
      position.pass();
      const threat = yield* this.win(moves, attacks);
      position.pass();
      if (threat === NO_SQUARE) return false;
    }
    // Under the other rules, a fork can be stopped from squares that the list of answers does not know.
    const answers = blocks ?? (position.geometry.rule ? undefined : answersToFork(position));
    return yield* this.#losesAfter(answers ?? this.defences(), moves, attacks, last);
  }

  /** Whether each of `squares` loses. */
  *#losesAfter(
    squares: readonly number[],
    moves: number,
    attacks: Attacks,
    last: number,
  ): Pausable<boolean> {
    const position = this.#position;
    for (const square of squares) {
      if (position.isFoul(MINE, square)) continue;
      position.place(square);
      const win = yield* this.win(moves, attacks, last);
      position.undo();
      if (win === NO_SQUARE) return false;
    }
    return true;
  }

  /** A four, which costs the attacker one of its moves, or else the most promising square. */
  #strongest(): number {
    const position = this.#position;
    let best = position.next(MINE, FOUR);
    let most = -Infinity;
    const hasFour = best !== NO_SQUARE;
    for (let at = 0; at < position.taken.length && !hasFour; at++) {
      const promise = position.taken[at] ? -Infinity : position.promise(at);
      if (promise > most) {
        best = at;
        most = promise;
      }
    }
    return position.isFoul(MINE, best) ? NO_SQUARE : best;
  }

  /**
   * A move that wins in n is part of a line that is one mark short by move n - 1, or else it keeps the
   * defender from making a four in time. From five moves up, that may be any square.
   */
  #attacks(moves: number, attacks: Attacks, last: number): number[] {
    const position = this.#position;
    const isPlain = !position.geometry.rule;
    let squares: number[];
    if (this.#hasFewSquaresLeft && attacks === Attacks.all) squares = position.emptySquares();
    else if (moves === 2) return position.atLeast(MINE, FOUR);
    else if (attacks === Attacks.threats) squares = position.atLeast(MINE, OPEN_THREE);
    else if (attacks !== Attacks.all) return this.#narrowAttacks(attacks, last);
    else if (moves === 3) squares = this.#making(Shape.three, Infinity);
    else if (moves === 4) squares = this.#making(Shape.two, isPlain ? Shape.four : Shape.three);
    else squares = position.emptySquares();
    const lastWin = this.#lastWins[moves];
    return rank(squares, (at) => (at === lastWin ? Infinity : position.promise(at)));
  }

  #narrowAttacks(attacks: Attacks, last: number): number[] {
    const position = this.#position;
    if (nextFork(position, MINE) !== NO_SQUARE) return position.atLeast(MINE, FORK);
    const isLinked = (at: number): boolean =>
      last === NO_SQUARE ||
      position.threat(MINE, at) >= DOUBLE_THREE ||
      position.geometry.areAligned(at, last);
    const squares =
      attacks === Attacks.fours
        ? position.atLeast(MINE, FOUR)
        : position.atLeast(MINE, OPEN_THREE).filter(isLinked);
    return rank(squares, (at) => position.promise(at));
  }

  /** The squares on which either side would make at least some shape. */
  #making(mine: number, theirs: number): number[] {
    const position = this.#position;
    const has = (pattern: number, shape: number): boolean => {
      for (; pattern !== 0; pattern >>= SHAPE_BITS)
        if ((pattern & SHAPE_MASK) >= shape) return true;
      return false;
    };
    const squares: number[] = [];
    for (let at = 0; at < position.taken.length; at++) {
      if (
        has(position.pattern(MINE, at), mine) ||
        (theirs < Infinity && has(position.pattern(THEIRS, at), theirs))
      )
        squares.push(at);
    }
    return squares;
  }

  get #hasFewSquaresLeft(): boolean {
    const { geometry, moves } = this.#position;
    return geometry.rule !== undefined && geometry.squares - moves.length <= FEW_SQUARES_LEFT;
  }

  get #mayHaveToFoul(): boolean {
    return this.#hasFewSquaresLeft && this.#position.lineRules[this.#position.side ^ 1].hasFouls;
  }

  /** Where this position's entry is. It replaces whatever was there. */
  #entry(): number {
    const { hash, check } = this.#position;
    const at = (hash & this.#mask) * FIELDS;
    if (this.#table[at + CHECK] !== (check | 1))
      this.#table.set([check | 1, NEVER, NO_SQUARE, 0, 0, 0, 0], at);
    return at;
  }
}

import { MINE, NO_SQUARE, type Position } from './position.js';
import { Attacks, Prover } from './prover.js';
import { WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { LARGEST_SOLVED_BOARD } from './solver.js';

/** On a large board, the budget is seldom enough to try every move of a longer win. */
const LONGEST_FULL_SEARCH = 6;
/** Such a win is looked for by narrower searches, each of which has this part of the budget on top. */
const NARROW_SHARE = 1 / 3;
/** The budget for each move of a line that is played out. The prover's table usually has the answer. */
const NODES_PER_ATTACK = 500_000;
const NODES_PER_DEFENCE = 30_000;

/** A first move, and how many moves the attacker needs at most, counting that one. */
interface FoundWin {
  readonly square: number;
  readonly moves: number;
}

interface FoundDefence {
  readonly square: number;
  readonly holds: boolean | null;
}

/** Each search looks only for a shorter win than the one that is in hand. */
const limitBelow = (win: FoundWin | undefined, limit: number): number =>
  win ? win.moves - 1 : limit;

/** Decides what to ask the prover, and in which order, so that short wins are exact and long ones are found. */
export class WinSearch {
  readonly #position: Position;
  readonly #prover: Prover;
  readonly #nodes: number;

  constructor(position: Position, moves: number, nodes: number) {
    this.#position = position;
    this.#prover = new Prover(position, moves, nodes);
    this.#nodes = nodes;
  }

  /** Gives its memory up. Call it last. */
  release(): void {
    this.#prover.release();
  }

  /** The quickest win for the side on move, and whether it is certain that there is no quicker one. */
  *quickest(limit: number): Pausable<{ win?: FoundWin; isProved: boolean }> {
    let win = this.#isLong(limit) ? yield* this.#longWin(limit) : undefined;
    const shorter = limitBelow(win, limit);
    // Under a long win that is in hand, a shorter one is seldom found, so that gets a narrow search's time.
    this.#prover.setBudget(this.#nodes * (win && this.#isLong(shorter) ? NARROW_SHARE : 1));
    const byThreats = this.#isLong(shorter) ? LONGEST_FULL_SEARCH : shorter;
    win = (yield* this.#deepen(byThreats, Attacks.threats)) ?? win;
    win = (yield* this.#deepen(limitBelow(win, limit), Attacks.all)) ?? win;
    return { win, isProved: !this.#prover.isSpent };
  }

  /** The side on move's best answer to an opponent who has `limit` moves left. */
  *bestDefence(limit: number): Pausable<FoundDefence> {
    const position = this.#position;
    if (position.count(MINE, WIN) > 0) return { square: position.next(MINE, WIN), holds: true };
    const squares = this.#prover.defences();
    let best = squares[0];
    let longest = 0;
    for (const square of squares.filter((square) => !position.isFoul(MINE, square))) {
      position.place(square);
      const moves = yield* this.#movesToWin(longest, limit);
      position.undo();
      if (this.#prover.isSpent) return { square, holds: null };
      if (moves > limit) return { square, holds: true };
      if (moves > longest) {
        best = square;
        longest = moves;
      }
    }
    return { square: best, holds: false };
  }

  /** Both sides' moves to the end of a win. It leaves them on the position. */
  *playOut(win: FoundWin): Pausable<number[]> {
    const position = this.#position;
    const line: number[] = [];
    let { square, moves } = win;
    while (square !== NO_SQUARE) {
      line.push(square);
      if (position.threat(MINE, square) === WIN) break;
      position.place(square);
      const defence = yield* this.#longestDefence(moves - 1);
      line.push(defence.square);
      if (position.isFoul(MINE, defence.square)) break;
      position.place(defence.square);
      ({ moves } = defence);
      square = yield* this.#knownWin(moves);
    }
    return line;
  }

  #isLong(moves: number): boolean {
    return moves > LONGEST_FULL_SEARCH && this.#position.geometry.squares > LARGEST_SOLVED_BOARD;
  }

  *#deepen(limit: number, attacks: Attacks): Pausable<FoundWin | undefined> {
    for (let moves = 1; moves <= limit && (moves === 1 || !this.#prover.isSpent); moves++) {
      const square = yield* this.#prover.win(moves, attacks);
      if (square !== NO_SQUARE) return { square, moves };
    }
    return undefined;
  }

  *#longWin(limit: number): Pausable<FoundWin | undefined> {
    const prover = this.#prover;
    let win: FoundWin | undefined;
    // A win by fours may be very long, so it is found at any length first, and then shortened.
    prover.setBudget(this.#nodes * NARROW_SHARE);
    for (let moves = limit; moves > 0; moves--) {
      const square = yield* prover.win(moves, Attacks.fours);
      if (square === NO_SQUARE) break;
      win = { square, moves };
    }
    for (const attacks of [Attacks.linkedThreats, Attacks.threats]) {
      prover.setBudget(this.#nodes * NARROW_SHARE);
      win = (yield* this.#deepen(limitBelow(win, limit), attacks)) ?? win;
    }
    return win;
  }

  /** How many moves the side on move needs to win, from `least` up. It is over `limit` if there is no such win. */
  *#movesToWin(least: number, limit: number): Pausable<number> {
    const prover = this.#prover;
    for (const attacks of this.#isLong(limit + 1) ? Object.values(Attacks) : [Attacks.all]) {
      // Under a long limit, each kind of search has its own budget for each defence.
      if (this.#isLong(limit + 1)) prover.setBudget(this.#nodes * NARROW_SHARE);
      for (let moves = least; moves <= limit; moves++)
        if ((yield* prover.win(moves, attacks)) !== NO_SQUARE) return moves;
    }
    return limit + 1;
  }

  /** Every move is known to lose within `limit`. This finds the one that takes longest, and how long. */
  *#longestDefence(limit: number): Pausable<FoundWin> {
    const position = this.#position;
    const prover = this.#prover;
    const attacks = this.#isLong(limit + 1) ? Attacks.linkedThreats : Attacks.all;
    prover.setBudget(attacks === Attacks.all ? NODES_PER_ATTACK : NODES_PER_DEFENCE);
    const squares = prover.defences();
    let best = { square: squares[0], moves: 1 };
    for (const square of squares) {
      if (best.moves >= limit) break;
      position.place(square);
      let { moves } = best;
      while (moves < limit && (yield* prover.win(moves, attacks)) === NO_SQUARE) moves++;
      position.undo();
      if (moves > best.moves) best = { square, moves };
    }
    return best;
  }

  /** The first move of a win that has been proved. */
  *#knownWin(moves: number): Pausable<number> {
    for (const attacks of Object.values(Attacks)) {
      this.#prover.setBudget(NODES_PER_ATTACK);
      const square = yield* this.#prover.win(moves, attacks);
      if (square !== NO_SQUARE) return square;
    }
    return NO_SQUARE;
  }
}

import { Budget } from './budget.js';
import { MINE, NO_SQUARE, THEIRS, type Position } from './position.js';
import { rank } from './random.js';
import { BEST_SCORE, DRAW } from './scores.js';
import { DOUBLE_THREE, FORK, FOUR, OPEN_THREE, WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { TranspositionTable } from './transposition-table.js';
import { answersToFork, answersToWin, nextFork } from './tactics.js';
import type { Tuning } from './tuning.js';

/** A threat, the reply to it, and the winning mark. */
const SHORTEST_ATTACK = 3;

/** An attack that has run out of threats, and not of plies, fails at any length. */
const ANY_LENGTH = 1000;

/** Both sides' moves up to a win, or `undefined` if none was found. */
export type Line = number[] | undefined;

/** A search by fours alone, which is quick, and one with open threes too. */
export function threatSearches(position: Position, tuning: Tuning): ThreatSearch[] {
  const nodes = tuning.nodes * tuning.attackShare;
  return [
    new ThreatSearch(position, FOUR, tuning.foursPlies, nodes),
    new ThreatSearch(position, OPEN_THREE, tuning.threesPlies, nodes),
  ];
}

/**
 * Searches for a win in which every move is a threat: fours, or fours and open threes. The defender has
 * so few answers that this goes much deeper than a full search, and any win that it finds is proven.
 */
export class ThreatSearch {
  readonly #position: Position;
  readonly #weakestThreat: number;
  readonly #lengths: number[];
  /** Positions in which the attack is known to fail within a number of plies. */
  readonly #failures: TranspositionTable;
  #budget: Budget;
  /** How many lines have been cut off for their length. */
  #cuts = 0;

  constructor(position: Position, weakestThreat: number, lengths: number[], positions: number) {
    this.#position = position;
    this.#weakestThreat = weakestThreat;
    this.#lengths = lengths;
    this.#failures = new TranspositionTable(position, positions / 2);
    this.#budget = new Budget(position, 0);
  }

  /** A win for the side on move, against the longest defence, if `nodes` are enough to find one. */
  *findWin(nodes: number): Pausable<Line> {
    this.#budget = new Budget(this.#position, nodes);
    for (const plies of this.#lengths) {
      const line = yield* this.#attack(plies, NO_SQUARE);
      if (line) return line;
    }
    return undefined;
  }

  *#attack(plies: number, last: number): Pausable<Line> {
    const position = this.#position;
    if (position.count(MINE, WIN) > 0) return position.atLeast(MINE, WIN).slice(0, 1);
    if (this.#budget.isSpent || this.#hasFailed(ANY_LENGTH)) return undefined;
    if (plies < SHORTEST_ATTACK || this.#hasFailed(plies)) return void this.#cuts++;
    if (this.#budget.shouldPause()) yield;

    const cutsBefore = this.#cuts;
    const blocks = answersToWin(position);
    for (const square of blocks ?? this.#threats(last)) {
      if (position.isFoul(MINE, square)) continue;
      position.place(square);
      const line = yield* this.#beatEveryAnswer(plies - 1, blocks ? last : square);
      position.undo();
      if (line) return [square, ...line];
    }
    const length = this.#cuts > cutsBefore ? plies : ANY_LENGTH;
    if (!this.#budget.isSpent) this.#failures.store(length, DRAW, BEST_SCORE, DRAW, NO_SQUARE);
    return undefined;
  }

  #hasFailed(plies: number): boolean {
    return this.#failures.score(plies, DRAW, BEST_SCORE) !== undefined;
  }

  *#beatEveryAnswer(plies: number, last: number): Pausable<Line> {
    const position = this.#position;
    if (position.count(MINE, WIN) > 0) return undefined;

    const blocks = answersToWin(position);
    if (!blocks && this.#weakestThreat === FOUR) return undefined;
    const answers = blocks ?? answersToFork(position);
    if (!answers) return undefined;
    // With no answer at all the game is won, but the line still has to be played out.
    const isLost = answers.length === 0;
    if (isLost) {
      const obvious = position.next(THEIRS, blocks ? WIN : FORK);
      const isFoul = position.isFoul(MINE, obvious);
      if (isFoul && blocks) return [obvious];
      answers.push(isFoul ? position.legalSquares()[0] : obvious);
    }

    let longest: Line;
    for (const square of answers) {
      // A four that only delays the attack costs no plies, or the defender could use fours to exhaust
      // the depth.
      const delays = !blocks && position.threat(MINE, square) >= FOUR;
      position.place(square);
      const line = yield* this.#attack(isLost ? SHORTEST_ATTACK : plies + (delays ? 1 : -1), last);
      position.undo();
      if (!line) return undefined;
      if (!longest || (!delays && line.length >= longest.length)) longest = [square, ...line];
    }
    return longest;
  }

  /** Single threes are too many to try them all, so each has to follow on from the last threat. */
  #threats(last: number): number[] {
    const position = this.#position;
    if (nextFork(position, MINE) !== NO_SQUARE) return position.atLeast(MINE, FORK);
    const squares = position
      .atLeast(MINE, this.#weakestThreat)
      .filter(
        (square) =>
          last === NO_SQUARE ||
          position.threat(MINE, square) >= DOUBLE_THREE ||
          position.geometry.areAligned(square, last),
      );
    return rank(squares, (square) => position.promise(square));
  }
}

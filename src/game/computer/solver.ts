import type { Rules } from '../types.js';
import type { Choice } from './alpha-beta.js';
import { Budget } from './budget.js';
import { lineRulesOf } from './line-shapes.js';
import { moveOrders, type MoveOrder } from './move-order.js';
import { MINE, NO_SQUARE, type Position } from './position.js';
import { rank, type Random } from './random.js';
import { BEST_SCORE, DRAW, winOnMove } from './scores.js';
import { WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { TranspositionTable } from './transposition-table.js';
import { decidedScore, forcedAnswers } from './tactics.js';

export const LARGEST_SOLVED_BOARD = 25;

/**
 * Whether a game is searched to the end. The bounds that make that quick do not hold where a line can
 * be blocked at its ends, or where there are fouls.
 */
export function isSolvable(rules: Omit<Rules, 'first'>): boolean {
  const [{ isBlockable, hasFouls }, white] = lineRulesOf(rules);
  const isPlain = !isBlockable && !hasFouls && !white.isBlockable;
  return rules.columns * rules.rows <= LARGEST_SOLVED_BOARD && isPlain;
}

/** The solver always searches to the end, so every table entry is as deep as any other. */
const TO_THE_END = 0;

/** Perfect play: the fastest win, else a draw, else the slowest loss. */
export class Solver {
  readonly #position: Position;
  readonly #table: TranspositionTable;
  readonly #budget: Budget;
  readonly #order: () => MoveOrder;

  constructor(position: Position) {
    this.#position = position;
    this.#table = new TranspositionTable(position, Infinity);
    this.#budget = new Budget(position, Infinity);
    this.#order = moveOrders(position);
  }

  *best(random: Random): Pausable<Choice> {
    const position = this.#position;
    // The first of the best moves is played. Any can come first, but lively ones do more often.
    const squares = rank(
      position.emptySquares(),
      (at) => random() * Math.max(1, position.promise(at)),
    );
    let best = NO_SQUARE;
    let alpha = -BEST_SCORE;
    for (const square of squares) {
      if (position.threat(MINE, square) === WIN)
        return { square, score: winOnMove(position.moves.length + 1) };
      position.place(square);
      const score = -(yield* this.#solve(-BEST_SCORE, -alpha));
      position.undo();
      if (score > alpha) {
        best = square;
        alpha = score;
      }
    }
    return { square: best, score: alpha };
  }

  /** The result of perfect play for the side on move. */
  score(): Pausable<number> {
    return this.#solve(-BEST_SCORE, BEST_SCORE);
  }

  *#solve(alpha: number, beta: number): Pausable<number> {
    const position = this.#position;
    if (position.isFull) return DRAW;
    const known = decidedScore(position) ?? this.#table.score(TO_THE_END, alpha, beta);
    if (known !== undefined) return known;

    // Nothing is decided yet, so a win is at least three plies away and a loss at least four.
    const played = position.moves.length;
    const ceiling = this.#canBeBlockedForever(position.side, false) ? DRAW : winOnMove(played + 3);
    if (ceiling <= alpha) return ceiling;
    const floor = this.#canBeBlockedForever(position.side ^ 1, true)
      ? DRAW
      : -winOnMove(played + 4);
    if (floor >= beta || floor === ceiling) return floor;
    if (this.#budget.shouldPause()) yield;

    const order = this.#order();
    order.fill(this.#table.bestSquare(), forcedAnswers(position));

    const goal = Math.min(beta, ceiling);
    let best = floor;
    let bestSquare = NO_SQUARE;
    while (order.remaining > 0 && best < goal) {
      const square = order.next();
      position.place(square);
      const score = -(yield* this.#solve(-goal, -Math.max(alpha, best)));
      position.undo();
      if (score > best) {
        best = score;
        bestSquare = square;
      }
    }
    this.#table.store(TO_THE_END, alpha, beta, best, bestSquare);
    return best;
  }

  /**
   * Whether `side` can be kept from ever winning, by the Erdős–Selfridge theorem. Give each of its
   * live windows a weight of ½ for every mark it lacks, multiplied together. If the weights add up
   * to less than 1, a blocker who moves first can always keep them there; moving second takes ½.
   */
  #canBeBlockedForever(side: number, blockerMovesFirst: boolean): boolean {
    const position = this.#position;
    const { windows, inARow } = position.geometry;
    const one = 1 << inARow;
    let weight = 0;
    for (const window of windows) {
      const missing = position.missing(window, side);
      if (missing > 0) weight += one >> missing;
    }
    return weight < (blockerMovesFirst ? one : one / 2);
  }
}

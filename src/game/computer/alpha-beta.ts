import { moveOrders, type MoveOrder } from './move-order.js';
import { NO_SQUARE, THEIRS, type Position } from './position.js';
import { BEST_SCORE, DRAW, isWin, winOnMove } from './scores.js';
import { FORK, WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { Table } from './table.js';
import { answersToFork, decidedScore, forcedBlock, quickWin } from './tactics.js';
import type { Tuning } from './tuning.js';

/** Nodes between pauses. The first stretches are short, since the code has not been optimised yet. */
const FIRST_STRETCH = 128;
const LONGEST_STRETCH = 4096;

export interface Choice {
  readonly square: number;
  readonly score: number;
}

/**
 * Iterative-deepening alpha-beta over the most promising moves.
 *
 * Its recursion is plain functions, which are much quicker than generators. To pause, it unwinds to
 * the root; going down again costs little, because the table holds every part that was finished.
 */
export class AlphaBeta {
  readonly #position: Position;
  readonly #tuning: Tuning;
  readonly #table: Table;
  readonly #order: () => MoveOrder;
  /** For each side, how well each square has done so far. */
  readonly #history: Int32Array[];
  readonly #end: number;
  #pause = 0;
  #isUnwinding = false;

  constructor(position: Position, tuning: Tuning, nodes: number) {
    this.#position = position;
    this.#tuning = tuning;
    this.#table = new Table(position, nodes);
    this.#order = moveOrders(position);
    this.#history = [0, 1].map(() => new Int32Array(position.geometry.squares));
    this.#end = position.nodes + nodes;
  }

  /** The best of `candidates`; of equals, the earliest. */
  *best(candidates: number[]): Pausable<Choice> {
    const position = this.#position;
    const squares = [...candidates];
    const empty = position.emptySquares().length;
    let score = DRAW;
    let stretch = FIRST_STRETCH;

    for (let depth = 1; depth <= empty && !isWin(Math.abs(score)); depth++) {
      let alpha = -BEST_SCORE;
      for (let place = 0; place < squares.length;) {
        if (position.nodes >= this.#end) return { square: squares[0], score };
        if (position.nodes >= this.#pause) {
          yield;
          this.#pause = Math.min(this.#end, position.nodes + stretch);
          stretch = Math.min(LONGEST_STRETCH, stretch + FIRST_STRETCH);
        }
        this.#isUnwinding = false;
        const result = this.#tryMove(
          squares[place],
          place * this.#tuning.rootReduction,
          depth - 1,
          alpha,
          BEST_SCORE,
        );
        if (this.#isUnwinding) continue;
        if (result > alpha) {
          score = alpha = result;
          squares.unshift(...squares.splice(place, 1));
        }
        place++;
      }
    }
    return { square: squares[0], score };
  }

  /**
   * Scores a move. All but the first are expected to fail, so they get a cheap test, shallower
   * by `doubt` plies and with a closed window, and a full search only if they pass it.
   */
  #tryMove(square: number, doubt: number, depth: number, alpha: number, beta: number): number {
    this.#position.place(square);
    let score = BEST_SCORE;
    if (doubt > 0) {
      const reduced = depth - Math.min(this.#tuning.largestReduction, doubt);
      score = -this.#search(reduced, -alpha - 1, -alpha);
    }
    if (score > alpha && !this.#isUnwinding) score = -this.#search(depth, -beta, -alpha);
    this.#position.undo();
    return score;
  }

  #search(depth: number, alpha: number, beta: number): number {
    const position = this.#position;
    if (position.isFull) return DRAW;
    const decided = decidedScore(position);
    if (decided !== undefined) return decided;
    // A forced move is no choice, so it costs no depth.
    if (position.count(THEIRS, WIN) > 0) {
      return this.#tryMove(forcedBlock(position), 0, depth, alpha, beta);
    }

    const { leafFours, futilityMargin, razorMargin } = this.#tuning;
    const estimate = position.estimate();
    const isThreatened = position.count(THEIRS, FORK) > 0;
    const isHopeless = !isWin(alpha) && estimate + razorMargin * Math.max(1, depth) ** 2 <= alpha;
    if (depth <= 0 || isHopeless) {
      return estimate >= beta ? estimate : (quickWin(position, leafFours) ?? estimate);
    }
    if (!isThreatened && !isWin(-beta) && estimate - futilityMargin * depth >= beta)
      return estimate;
    return this.#table.score(depth, alpha, beta) ?? this.#tryMoves(depth, alpha, beta);
  }

  #tryMoves(depth: number, alpha: number, beta: number): number {
    const position = this.#position;
    const { baseWidth, widthPerPly, baseReach, reachPerPly, defenceCost } = this.#tuning;
    const { reductionPerRank, reductionPerShortfall } = this.#tuning;
    if ((this.#isUnwinding = position.nodes >= this.#pause)) return DRAW;

    const answers = answersToFork(position);
    const order = this.#order();
    const reach = Math.round(baseReach + reachPerPly * depth);
    order.fill(this.#table.bestSquare(), answers, this.#history[position.side], reach);
    if (order.remaining === 0) return answers ? -winOnMove(position.moves.length + 4) : DRAW;

    const width = baseWidth + widthPerPly * depth;
    const nextDepth = depth - (answers ? defenceCost : 1);
    let best = -BEST_SCORE;
    let bestSquare = NO_SQUARE;
    for (let place = 0; order.remaining > 0; place++) {
      const square = order.next();
      // A position is not called lost while there is any move in hand.
      if (!answers && !isWin(-best) && (place >= width || order.shortfall > reach)) break;
      const doubt = place && place * reductionPerRank + order.shortfall * reductionPerShortfall;
      const score = this.#tryMove(square, doubt, nextDepth, Math.max(alpha, best), beta);
      if (this.#isUnwinding) return DRAW;
      if (!answers) this.#learn(square, depth, score >= beta);
      if (score <= best) continue;
      best = score;
      bestSquare = square;
      if (best >= beta) break;
    }
    this.#table.store(depth, alpha, beta, best, bestSquare);
    return best;
  }

  /** Moves a square's history part of the way to its ceiling if it cut the search, or else to 0. */
  #learn(square: number, depth: number, hasCut: boolean): void {
    const history = this.#history[this.#position.side];
    const share = Math.min(1, depth / 10);
    history[square] += ((hasCut ? this.#tuning.historyCeiling : 0) - history[square]) * share;
  }
}

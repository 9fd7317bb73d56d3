import { Estimates, FLAG_BITS, HAS_NO_QUICK_WIN, IS_DECIDED, IS_THREATENED } from './estimates.js';
import { History } from './history.js';
import { moveOrders, type MoveOrder } from './move-order.js';
import { MINE, NO_SQUARE, THEIRS, type Position } from './position.js';
import { BEST_SCORE, DRAW, isWin, winOnMove } from './scores.js';
import { FORK } from './shapes.js';
import type { Pausable } from './slices.js';
import { TranspositionTable } from './transposition-table.js';
import { answersToFork, answersToWin, decidedScore, quickWin } from './tactics.js';
import type { Tuning } from './tuning.js';

/**
 * Nodes between pauses. The first intervals are short, since the JavaScript engine has not optimised
 * the code yet.
 */
const FIRST_PAUSE_INTERVAL = 128;
const LONGEST_PAUSE_INTERVAL = 4096;

/**
 * Up to this depth, a score is too rough to centre the next search's window on, and stopping early
 * saves little.
 */
const SHALLOW = 3;

/** Larger than the difference between any two squares' promises. */
const ANY_REACH = 100_000;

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
  readonly #table: TranspositionTable;
  readonly #estimates: Estimates;
  readonly #order: () => MoveOrder;
  readonly #history: History;
  readonly #isThorough: boolean;
  #pause = 0;
  #isUnwinding = false;

  /** A thorough search calls a position lost only once every lively square has been tried. */
  constructor(position: Position, tuning: Tuning, nodes: number, isThorough = false) {
    this.#position = position;
    this.#tuning = tuning;
    this.#table = new TranspositionTable(position, nodes);
    this.#estimates = new Estimates(nodes);
    this.#order = moveOrders(position);
    this.#history = new History(position, tuning);
    this.#isThorough = isThorough;
  }

  /**
   * The best of `candidates`, and among equals the earliest. The table and the history are kept for the
   * next call.
   */
  *best(candidates: number[], nodes: number): Pausable<Choice> {
    const position = this.#position;
    const squares = [...candidates];
    const empty = position.emptySquares().length;
    const start = position.nodes;
    let share = 1;
    let score = DRAW;
    this.#pause = start;
    let stretch = FIRST_PAUSE_INTERVAL;

    for (let depth = 1; depth <= empty && !isWin(Math.abs(score)); depth++) {
      // The score is expected near the last one. If it is not, the window is widened on that side.
      let window = depth > SHALLOW ? this.#tuning.window : Infinity;
      let alpha = Math.max(-BEST_SCORE, score - window);
      let beta = Math.min(BEST_SCORE, score + window);
      const before = squares[0];
      const costs = new Int32Array(position.geometry.squares);
      for (let place = 0; place < squares.length;) {
        if (position.nodes >= start + nodes) return { square: squares[0], score };
        if (position.nodes >= this.#pause) {
          yield;
          this.#pause = Math.min(start + nodes, position.nodes + stretch);
          stretch = Math.min(LONGEST_PAUSE_INTERVAL, stretch + FIRST_PAUSE_INTERVAL);
        }
        this.#isUnwinding = false;
        const square = squares[place];
        const nodesBefore = position.nodes;
        const result = this.#tryMove(
          square,
          place * this.#tuning.rootReduction,
          depth - 1,
          alpha,
          beta,
        );
        costs[square] += position.nodes - nodesBefore;
        if (this.#isUnwinding) continue;
        if (result > alpha) squares.unshift(...squares.splice(place, 1));

        if (result >= beta && beta < BEST_SCORE) {
          beta = Math.min(BEST_SCORE, result + (window *= 3));
          if (place > 0) {
            score = result;
            alpha = result - 1;
            place = 0;
          }
        } else if (place === 0 && result <= alpha && alpha > -BEST_SCORE) {
          alpha = Math.max(-BEST_SCORE, result - (window *= 3));
        } else {
          if (result > alpha) score = alpha = result;
          place++;
        }
      }
      // A move that took many nodes to refute is likely to be the next best.
      squares.push(...squares.splice(1).sort((a, b) => costs[b] - costs[a]));
      // A move that stays the best as the search deepens is unlikely to change, so it gets less time.
      share = squares[0] === before ? share * this.#tuning.steadyShare : 1;
      if (position.nodes - start >= nodes * Math.max(share, this.#tuning.leastShare)) break;
    }
    return { square: squares[0], score };
  }

  /** One move's score at one depth, or `undefined` if the position counts `end` nodes first. */
  *scoreMove(
    square: number,
    doubt: number,
    depth: number,
    alpha: number,
    beta: number,
    end: number,
  ): Pausable<number | undefined> {
    const position = this.#position;
    while (position.nodes < end) {
      if (position.nodes >= this.#pause) {
        yield;
        const stretch = FIRST_PAUSE_INTERVAL + position.nodes / FIRST_PAUSE_INTERVAL;
        this.#pause = position.nodes + Math.min(LONGEST_PAUSE_INTERVAL, stretch);
      }
      this.#isUnwinding = false;
      const score = this.#tryMove(square, doubt, depth, alpha, beta);
      if (!this.#isUnwinding) return score;
    }
    return undefined;
  }

  /** The move that has done best in the position as it stands, or `NO_SQUARE`. */
  bestSquare(): number {
    return this.#table.bestSquare();
  }

  /**
   * Scores a move. All but the first are expected to fail, so they get a cheap test, shallower
   * by `doubt` plies and with a closed window, and a full search only if they pass it.
   */
  #tryMove(square: number, doubt: number, depth: number, alpha: number, beta: number): number {
    const position = this.#position;
    const hash = position.hashAfter(square);
    const check = position.checkAfter(square);
    let isPlaced = false;
    let score = BEST_SCORE;
    for (let isCheap = doubt > 0; score > alpha && !this.#isUnwinding; isCheap = false) {
      const plies = isCheap ? depth - Math.min(this.#tuning.largestReduction, doubt) : depth;
      const floor = isCheap ? -alpha - 1 : -beta;
      let reply = this.#cachedScore(hash, check, plies, floor, -alpha);
      if (reply === undefined) {
        if (!isPlaced) position.place(square);
        isPlaced = true;
        reply = this.#search(plies, floor, -alpha);
      }
      score = -reply;
      if (!isCheap) break;
    }
    if (isPlaced) position.undo();
    return score;
  }

  /**
   * The score that the table or the cached estimate gives for a move's position, if that is enough to
   * skip playing the move.
   */
  #cachedScore(
    hash: number,
    check: number,
    depth: number,
    alpha: number,
    beta: number,
  ): number | undefined {
    const known = this.#estimates.get(hash, check);
    return (
      (known === 0 ? undefined : this.#scoreWithoutSearch(known, depth, alpha, beta)) ??
      this.#table.scoreOf(hash, check, depth, alpha, beta)
    );
  }

  /** The score, if the estimate will do: there is no depth left, or it is far outside the window. */
  #scoreWithoutSearch(
    known: number,
    depth: number,
    alpha: number,
    beta: number,
  ): number | undefined {
    const estimate = known >> FLAG_BITS;
    if (known & IS_DECIDED) return estimate;
    if (this.#isLeaf(estimate, depth, alpha))
      return estimate >= beta || known & HAS_NO_QUICK_WIN ? estimate : undefined;
    const isSafe = !(known & IS_THREATENED) && !isWin(-beta);
    const isAhead = isSafe && estimate - this.#tuning.futilityMargin * depth >= beta;
    // The estimate often overstates such a lead, so the score is halfway between it and beta.
    return isAhead ? (estimate + beta) >> 1 : undefined;
  }

  #isLeaf(estimate: number, depth: number, alpha: number): boolean {
    const plies = depth > 1 ? depth : 1;
    return (
      depth <= 0 || (!isWin(alpha) && estimate + this.#tuning.razorMargin * plies * plies <= alpha)
    );
  }

  #search(depth: number, alpha: number, beta: number): number {
    const position = this.#position;
    const { hash, check } = position;
    const decided = position.isFull ? DRAW : decidedScore(position);
    if (decided !== undefined)
      return this.#estimates.set(hash, check, decided, IS_DECIDED) >> FLAG_BITS;
    // A forced move is no choice, so it costs no depth.
    const blocks = answersToWin(position);
    if (blocks) {
      let score = this.#tryMove(blocks[0], 0, depth, alpha, beta);
      if (blocks.length > 1 && score < beta)
        score = Math.max(score, this.#tryMove(blocks[1], 0, depth, Math.max(alpha, score), beta));
      if (!this.#isUnwinding) this.#table.store(Math.max(0, depth), alpha, beta, score, NO_SQUARE);
      return score;
    }

    const estimate = position.estimate();
    const flags = position.count(THEIRS, FORK) > 0 ? IS_THREATENED : 0;
    const known =
      this.#estimates.get(hash, check) || this.#estimates.set(hash, check, estimate, flags);
    const settled = this.#scoreWithoutSearch(known, depth, alpha, beta);
    if (settled !== undefined) return settled;
    if (!this.#isLeaf(estimate, depth, alpha)) return this.#tryMoves(depth, alpha, beta);

    const win = quickWin(position, this.#tuning.leafFours);
    this.#estimates.set(hash, check, win ?? estimate, win ? IS_DECIDED : flags | HAS_NO_QUICK_WIN);
    return win ?? estimate;
  }

  #tryMoves(depth: number, alpha: number, beta: number): number {
    const position = this.#position;
    const { baseWidth, widthPerPly, baseReach, reachPerPly, defenceCost } = this.#tuning;
    const { reductionPerRank, reductionPerShortfall } = this.#tuning;
    if ((this.#isUnwinding = position.nodes >= this.#pause)) return DRAW;

    const answers = answersToFork(position);
    const order = this.#order();
    const reach = Math.round(baseReach + reachPerPly * depth);
    const listed = this.#isThorough ? ANY_REACH : reach;
    const favourite = this.#table.bestSquare();
    order.fill(favourite, answers, this.#history.selectRows(), listed);
    if (order.remaining === 0 && !answers) order.fill(NO_SQUARE);
    if (order.remaining === 0) return answers ? -winOnMove(position.moves.length + 4) : DRAW;

    const width = baseWidth + widthPerPly * depth;
    const isNew = favourite === NO_SQUARE && depth > SHALLOW;
    const nextDepth = depth - (answers ? defenceCost : 1) - (isNew ? this.#tuning.noveltyCost : 0);
    let best = -BEST_SCORE;
    let bestSquare = NO_SQUARE;
    for (let place = 0; order.remaining > 0; place++) {
      const square = order.next();
      // A position is not scored as lost until every listed move has been tried.
      if (!answers && !isWin(-best) && (place >= width || order.shortfall > reach)) break;
      if (position.isFoul(MINE, square)) {
        place--;
        continue;
      }
      const doubt = place && place * reductionPerRank + order.shortfall * reductionPerShortfall;
      const score = this.#tryMove(square, doubt, nextDepth, Math.max(alpha, best), beta);
      if (this.#isUnwinding) return DRAW;
      this.#history.selectRows().learn(square, depth, score >= beta, answers !== undefined);
      if (score <= best) continue;
      best = score;
      bestSquare = square;
      if (best >= beta) break;
    }
    // Every listed move was a foul, and the unlisted ones are unknown, so the estimate is used.
    if (bestSquare === NO_SQUARE) return position.estimate();
    // If every move failed low, the highest score does not show which move is best.
    this.#table.store(depth, alpha, beta, best, best <= alpha ? favourite : bestSquare);
    return best;
  }
}

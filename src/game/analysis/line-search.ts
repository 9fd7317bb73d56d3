import { AlphaBeta } from '../computer/alpha-beta.js';
import { after } from '../computer/judges.js';
import type { Position } from '../computer/position.js';
import { BEST_SCORE, DRAW, isWin, winOnMove } from '../computer/scores.js';
import type { Pausable } from '../computer/slices.js';
import { forcedAnswers } from '../computer/tactics.js';
import { threatSearches, type Line, type ThreatSearch } from '../computer/threat-search.js';
import type { Tuning } from '../computer/tuning.js';
import { bestFirst, type OnProgress, type RatedMove } from './analysed-move.js';
import { chanceOf } from './chance.js';
import { expectedLine } from './expected-line.js';
import { MoveProver } from './move-prover.js';
import { rootOrder } from './root-order.js';

/** The search goes in rounds. Each has this many times the nodes of the one before, and ends in a report. */
const GROWTH = 3;
const SMALLEST_ROUND = 4000;
/** The parts of a round for finding a win by threats, for refuting moves by threats, and for proofs. */
const ATTACK_SHARE = 0.1;
const DEFENCE_SHARE = 0.2;
const PROOF_SHARE = 0.15;
/** Enough to prove a win in two or three, however small the budget. */
const LEAST_PROOF = 400;

/** The score of a move that has not been searched. It sorts after every other. */
const UNSEARCHED = -BEST_SCORE;

interface Candidate {
  readonly square: number;
  score: number;
  line: readonly number[];
  proved?: RatedMove;
}

const isOpen = ({ score, proved }: Candidate): boolean =>
  !proved && (score === UNSEARCHED || !isWin(Math.abs(score)));

/** The best few moves on a board that is too large to solve, each searched to the same depth. */
export class LineSearch {
  readonly #position: Position;
  readonly #tuning: Tuning;
  readonly #count: number;
  readonly #alphaBeta: AlphaBeta;
  readonly #threats: ThreatSearch[];
  readonly #prover: MoveProver;
  /** Every legal move, best first. */
  readonly #candidates: Candidate[];
  #depth = 1;

  constructor(position: Position, tuning: Tuning, count: number) {
    this.#position = position;
    this.#tuning = tuning;
    this.#count = count;
    this.#alphaBeta = new AlphaBeta(position, tuning, tuning.nodes);
    this.#threats = threatSearches(position, tuning);
    this.#prover = new MoveProver(position);
    const squares = rootOrder(position);
    this.#candidates = squares.map((square) => ({ square, score: UNSEARCHED, line: [square] }));
  }

  *run(onProgress: OnProgress): Pausable<RatedMove[]> {
    const position = this.#position;
    const start = position.nodes;
    const totals = [this.#tuning.nodes];
    while (totals[0] >= GROWTH * SMALLEST_ROUND) totals.unshift(totals[0] / GROWTH);

    yield* this.#scoreWithoutSearch();
    for (const total of totals) {
      const nodes = Math.max(0, start + total - position.nodes);
      yield* this.#findAttack(nodes * ATTACK_SHARE);
      yield* this.#refuteByThreats(nodes * DEFENCE_SHARE);
      yield* this.#deepen(start + total - nodes * PROOF_SHARE);
      yield* this.#proveLeaders(start + total);
      if (total === totals.at(-1) || this.#isDecided) break;
      onProgress(this.#report());
    }
    yield* this.#findQuickerWin(this.#tuning.nodes * PROOF_SHARE);
    this.#prover.release();
    return this.#report();
  }

  get #leaders(): Candidate[] {
    return this.#candidates.sort((a, b) => b.score - a.score).slice(0, this.#count);
  }

  /** Whether more search could not change the list, but for the length of a win. */
  get #isDecided(): boolean {
    const leaders = this.#leaders;
    const hasRivals = this.#candidates.some(isOpen) && !leaders.every(({ score }) => isWin(score));
    return !hasRivals && leaders.every(({ proved }) => proved);
  }

  #report(): RatedMove[] {
    return this.#leaders
      .map(
        ({ proved, score, line }) =>
          proved ?? { outcome: null, winIn: null, chance: chanceOf(score), line },
      )
      .sort(bestFirst);
  }

  /** Records that a move is won or lost on the last of so many plies, counting the move itself. */
  #decide(candidate: Candidate, line: readonly number[], isWon: boolean, plies: number): void {
    candidate.line = line;
    candidate.score = (isWon ? 1 : -1) * winOnMove(this.#position.moves.length + plies);
  }

  #setProved(candidate: Candidate, proved: RatedMove | undefined): void {
    if (!proved) return;
    const { outcome, winIn, line } = proved;
    candidate.proved = proved;
    if (winIn === null) candidate.score = DRAW;
    else this.#decide(candidate, line, outcome === 'win', 2 * winIn - Number(outcome === 'win'));
  }

  /** Moves that end the game, and moves that ignore a threat to win or to fork. */
  *#scoreWithoutSearch(): Pausable<void> {
    const forced = forcedAnswers(this.#position);
    for (const candidate of this.#candidates) {
      yield;
      this.#setProved(candidate, this.#prover.withoutSearch(candidate.square));
      if (forced && !candidate.proved && !forced.includes(candidate.square))
        this.#decide(candidate, candidate.line, false, 2);
    }
  }

  *#winByThreats(nodes: number): Pausable<Line> {
    let line: Line;
    for (const search of this.#threats) line ??= yield* search.findWin(nodes / 2);
    return line;
  }

  *#findAttack(nodes: number): Pausable<void> {
    if (isWin(this.#leaders[0].score)) return;
    const line = yield* this.#winByThreats(nodes);
    const candidate = this.#candidates.find(({ square }) => square === line?.[0]);
    if (line && candidate && !candidate.proved) this.#decide(candidate, line, true, line.length);
  }

  /** If the opponent would win by threats with a free move, this finds the moves that do not stop that. */
  *#refuteByThreats(nodes: number): Pausable<void> {
    const position = this.#position;
    const end = position.nodes + nodes;
    const nodesEach = nodes / (this.#tuning.rootWidth / 2);
    position.pass();
    const threat = yield* this.#winByThreats(nodesEach);
    position.pass();
    for (const candidate of threat ? this.#candidates.filter(isOpen) : []) {
      if (position.nodes >= end) break;
      const { square } = candidate;
      const line = yield* after(position, square, () => this.#winByThreats(nodesEach));
      if (line) this.#decide(candidate, [square, ...line], false, line.length + 1);
    }
  }

  /** Searches one ply deeper at a time, until the position has counted `end` nodes. */
  *#deepen(end: number): Pausable<void> {
    const empty = this.#position.emptySquares().length;
    // The first ply is searched whatever the budget, so that every listed move has a score.
    while (this.#depth <= empty && (yield* this.#searchOnce(this.#depth > 1 ? end : Infinity)))
      this.#depth++;
  }

  /**
   * Scores the open moves at the current depth, and returns whether it finished. An estimate is kept
   * only then, so that those which are compared are of one depth.
   */
  *#searchOnce(end: number): Pausable<boolean> {
    const wanted = this.#count - this.#leaders.filter(({ score }) => isWin(score)).length;
    // First moves differ by less than the search's error. So only those at the centre are searched, and
    // none scores more than one that is nearer the centre.
    const isEmpty = this.#position.moves.length === 0;
    const width = Math.max(wanted, isEmpty ? 0 : this.#tuning.rootWidth);
    const results: (Pick<Candidate, 'score' | 'line'> & { candidate: Candidate })[] = [];
    for (const candidate of wanted > 0 ? this.#candidates.filter(isOpen) : []) {
      if (results.length >= width) break;
      const floor = results.at(wanted - 1)?.score ?? -BEST_SCORE;
      const score = yield* this.#scoreAbove(candidate, floor, results.length, end);
      if (score === undefined) return false;
      const isExact = score > floor;
      const line = isExact
        ? expectedLine(this.#position, this.#alphaBeta, candidate.square)
        : candidate.line;
      const ceiling = isEmpty ? (results.at(-1)?.score ?? score) : isExact ? score : floor - 1;
      if (isWin(Math.abs(score))) Object.assign(candidate, { score, line });
      else results.push({ candidate, line, score: Math.min(score, ceiling) });
      results.sort((a, b) => b.score - a.score);
    }
    // A move that was left out this time keeps no score from a shallower search.
    for (const candidate of wanted > 0 ? this.#candidates.filter(isOpen) : [])
      candidate.score = UNSEARCHED;
    for (const { candidate, score, line } of results) Object.assign(candidate, { score, line });
    return results.length > 0;
  }

  /** A move's score if that is above `floor`, or else a bound on it. It is `undefined` if the nodes run out. */
  *#scoreAbove(
    { square, score: last }: Candidate,
    floor: number,
    place: number,
    end: number,
  ): Pausable<number | undefined> {
    const search = (doubt: number, alpha: number, beta: number): Pausable<number | undefined> =>
      this.#alphaBeta.scoreMove(square, doubt, this.#depth - 1, alpha, beta, end);
    if (floor > -BEST_SCORE) {
      const bound = yield* search(place * this.#tuning.rootReduction, floor, floor + 1);
      if (bound === undefined || bound <= floor) return bound;
    }
    // The score is expected near the last one. If it is not, the window is widened on that side.
    let window = last === UNSEARCHED ? Infinity : this.#tuning.window;
    let alpha = Math.max(floor, last - window);
    let beta = Math.min(BEST_SCORE, Math.max(floor, last) + window);
    for (;;) {
      const score = yield* search(0, alpha, beta);
      if (score === undefined || isWin(Math.abs(score))) return score;
      window *= 3;
      if (score >= beta) beta = Math.min(BEST_SCORE, score + window);
      else if (score <= alpha && alpha > floor) alpha = Math.max(floor, score - window);
      else return score;
    }
  }

  /** The search stops when its list is full of wins, and a move outside the list may win sooner. */
  *#findQuickerWin(nodes: number): Pausable<void> {
    const [best] = this.#report();
    if (best.outcome !== 'win') return;
    const quicker = yield* this.#prover.quickerWin(best.winIn as number, nodes);
    const candidate = this.#candidates.find(({ square }) => square === quicker?.line[0]);
    if (candidate) this.#setProved(candidate, quicker);
  }

  /** A proof corrects a move's length, which may let another move into the list. That one is tried too. */
  *#proveLeaders(end: number): Pausable<void> {
    const tried = new Set<Candidate>();
    const isDue = (one: Candidate): boolean => !isOpen(one) && !one.proved && !tried.has(one);
    for (let due = this.#leaders.find(isDue); due; due = this.#leaders.find(isDue)) {
      if (tried.add(due).size > 3 * this.#count) break;
      // The better a move is, the more of the budget it may take.
      const nodes = Math.max(LEAST_PROOF, (end - this.#position.nodes) / 2);
      const proof =
        due.score > 0 ? this.#prover.win(due.square, nodes) : this.#prover.loss(due.square, nodes);
      this.#setProved(due, yield* proof);
    }
  }
}

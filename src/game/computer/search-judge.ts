import { AlphaBeta, type Choice } from './alpha-beta.js';
import { after, type Judge } from './judges.js';
import { MINE, NO_SQUARE, type Position } from './position.js';
import { rank } from './random.js';
import { BEST_SCORE, isWin } from './scores.js';
import { FOUR, hasOpenTwo, WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { answersToWin, forcedAnswers } from './tactics.js';
import { threatSearches, type Line } from './threat-search.js';
import { scaled, TUNING } from './tuning.js';

/** Budgets, in units of this many marks tried: for the whole game, and for each kind of search. */
const UNIT = 400_000;
const WHOLE_GAME = 11;
const THREATS = 0.03;
const THREATS_AFTER_EACH_DEFENCE = 0.004;
const QUIET_WIN = 0.3;
const LAST_DEFENCE = 2.4;
const EARLIER_DEFENCE = 0.8;
const DEFENCE_AFTER_MISS = 0.25;
const LEAST_DEFENCE = 0.03;

/** A defence that scores this far behind may well be lost, so it is searched again for longer. */
const DOUBTFUL = 500;

/**
 * What is known of a position: how the side on move wins or loses, or that a defence has just been
 * found.
 */
interface Known {
  readonly win?: Line;
  readonly loss?: Line;
  readonly isJustSaved?: boolean;
}

const LOST: Choice = { square: NO_SQUARE, score: -BEST_SCORE };

/**
 * Judges a game that is too large to solve. A mistake needs a win that was found, and a defence that a
 * long search cannot refute. If there is no defence, the position was lost already, which proves a win
 * one move earlier. So the judge steps back through the game until it finds a position with a defence.
 */
export function judgeBySearch(position: Position): Judge {
  const tuning = scaled({ ...TUNING, nodes: UNIT, steadyShare: 1 }, position.geometry, 1);
  const threats = threatSearches(position, tuning);
  const search = new AlphaBeta(position, tuning, tuning.nodes, true);
  const end = position.nodes + WHOLE_GAME * tuning.nodes;
  /** No search may take more than half of the remaining budget, since more searches may follow. */
  const budget = (share: number): number =>
    Math.max(
      LEAST_DEFENCE * tuning.nodes,
      Math.min(share * tuning.nodes, (end - position.nodes) / 2),
    );

  function* winByThreats(share = THREATS): Pausable<Line> {
    let line: Line;
    for (const one of threats) line ??= yield* one.findWin(tuning.nodes * share);
    return line;
  }

  /** The moves worth trying, best first. One square far from the play stands for all of those. */
  function candidates(): number[] {
    const forced = forcedAnswers(position);
    const squares = rank(forced ?? position.legalSquares(), (at) => position.promise(at));
    const far = squares.find((at) => !hasOpenTwo(position.patterns[at]));
    return forced
      ? squares
      : squares.filter((at) => at === far || hasOpenTwo(position.patterns[at]));
  }

  /** The best move but `played`, unless every one is found to lose. */
  function* defence(share: number, played?: number): Pausable<Choice> {
    if (position.isFull) return { square: NO_SQUARE, score: 0 };
    let squares: number[] = [];
    for (const square of candidates().filter((square) => square !== played)) {
      yield;
      const isSpent = position.nodes > end;
      if (isSpent && squares.length > 0) break;
      if (!(yield* after(position, square, () => winByThreats(THREATS_AFTER_EACH_DEFENCE))))
        squares.push(square);
    }
    // The move that comes out best gets the same test as the one that was played.
    for (let part = 1; squares.length > 0; part = 0.5) {
      let choice = yield* search.best(squares, budget(share * part));
      if (choice.score < -DOUBTFUL && !isWin(-choice.score))
        choice = yield* search.best(squares, budget(1.5 * share * part));
      if (isWin(-choice.score)) break;
      if (!(yield* after(position, choice.square, () => isRefuted(share)))) return choice;
      squares = squares.filter((square) => square !== choice.square);
    }
    return LOST;
  }

  /** Whether the move just played loses. If it is a four, the test is repeated after the forced block. */
  function* isRefuted(share: number): Pausable<boolean> {
    if (position.isFull) return false;
    if (yield* winByThreats()) return true;
    for (const block of answersToWin(position) ?? []) {
      if ((yield* after(position, block, () => defence(share / 4))) === LOST) return true;
    }
    return false;
  }

  /** A win for the side on move, which may begin with moves that threaten nothing at once. */
  function* winBySearch(): Pausable<Line> {
    const line = yield* winByThreats();
    const squares = line || position.isFull ? [] : candidates().slice(0, tuning.rootWidth);
    if (squares.length === 0) return line;
    const { square, score } = yield* search.best(squares, budget(QUIET_WIN));
    if (!isWin(score)) return undefined;
    const rest = yield* after(position, square, function* () {
      const replies = candidates();
      const reply = replies.find((at) => position.threat(MINE, at) < FOUR) ?? replies[0];
      const line = reply === undefined ? undefined : yield* after(position, reply, winBySearch);
      return line && [reply, ...line];
    });
    return rest && [square, ...rest];
  }

  function* afterLastMove(square: number): Pausable<Known> {
    if (position.threat(MINE, square) === WIN) return { loss: [] };
    if (position.isFoul(MINE, square)) return { win: [] };
    return { win: yield* after(position, square, winBySearch) };
  }

  /** What is known of the position after the move that is being judged. */
  let next: Known | undefined;
  let hasBlamed = false;

  return function* (square) {
    const { win: allowed, loss: kept, isJustSaved } = next ?? (yield* afterLastMove(square));
    // A quiet win is most likely to have been missed just before a position that has a defence.
    const missed = yield* isJustSaved ? winBySearch() : winByThreats();
    next = { win: missed ?? (kept && [square, ...kept]) };
    if (kept || missed?.[0] === square) return undefined;

    if (allowed && missed)
      return { kind: 'allowed-win', better: missed[0], line: allowed, outlook: 'win' };
    if (missed) {
      const isStillWon =
        (yield* after(position, square, () => defence(DEFENCE_AFTER_MISS))) === LOST;
      return isStillWon
        ? undefined
        : { kind: 'missed-win', better: missed[0], line: missed, outlook: 'win' };
    }
    if (!allowed) return undefined;

    const better = yield* defence(hasBlamed ? EARLIER_DEFENCE : LAST_DEFENCE, square);
    next = better === LOST ? { loss: [square, ...allowed] } : { isJustSaved: true };
    if (better === LOST) return 'lost';
    hasBlamed = true;
    const outlook = isWin(better.score) ? 'win' : 'unknown';
    return { kind: 'allowed-win', better: better.square, line: allowed, outlook };
  };
}

import { AlphaBeta } from './alpha-beta.js';
import { MINE, NO_SQUARE, THEIRS, type Position } from './position.js';
import { rank } from './random.js';
import { isWin } from './scores.js';
import { FOUR, WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { Solver } from './solver.js';
import { answersToFork, forcedBlock } from './tactics.js';
import { threatSearches, type Line } from './threat-search.js';
import { scaled, TUNING } from './tuning.js';

export interface Verdict {
  readonly kind: 'missed-win' | 'allowed-win';
  readonly better: number;
  readonly line: number[];
  readonly outlook: 'win' | 'tie' | 'unknown';
}

/** Says what was wrong with a move that does not win at once, and leaves the position as it was. */
export type Judge = (square: number, reply?: number) => Pausable<Verdict | undefined>;

/** A mistake is exactly a move that worsens the result of perfect play. */
export function judgeExactly(position: Position): Judge {
  const solver = new Solver(position);
  const steady = (): number => 0.5;

  function* playOut(): Pausable<number[]> {
    const { square } = yield* solver.best(steady);
    if (position.threat(MINE, square) === WIN) return [square];
    return [square, ...(yield* after(position, square, playOut))];
  }

  return function* (square) {
    const { square: better, score } = yield* solver.best(steady);
    const before = Math.sign(score);
    const result = -Math.sign(yield* after(position, square, () => solver.score()));
    if (result >= before) return undefined;
    const outlook = before > 0 ? 'win' : 'tie';
    return result < 0
      ? { kind: 'allowed-win', better, outlook, line: yield* after(position, square, playOut) }
      : { kind: 'missed-win', better, outlook, line: yield* playOut() };
  };
}

/** The parts of a hard move's budget for proving one win, and for finding a way out of one. */
const PROOF_SHARE = 0.04;
const ESCAPE_SHARE = 0.4;
const EXHAUSTION_SHARE = 2;
const CHECK_SHARE = 0.06;
const ESCAPES_WANTED = 8;

/**
 * A mistake needs a win that was proved, and a way round it that the same search cannot refute. So a
 * move in a game that was lost already is no mistake, and nor is a slower way to win.
 */
export function judgeByThreats(position: Position): Judge {
  const tuning = scaled(TUNING, position.geometry, 1);
  const searches = threatSearches(position, tuning);
  const proofs = new Map<string, Line>();

  function* provenWin(): Pausable<Line> {
    const key = position.moves.join();
    if (proofs.has(key)) return proofs.get(key);
    let line: Line;
    for (const search of searches) line ??= yield* search.findWin(tuning.nodes * PROOF_SHARE);
    proofs.set(key, line);
    return line;
  }

  /** Whether the move just played holds. A four of one's own only puts the question off. */
  function* holds(end: number): Pausable<boolean> {
    if (position.isFull) return true;
    if (position.count(MINE, WIN) > 0) return false;
    if (position.count(THEIRS, WIN) > 1) return true;
    if (yield* provenWin()) return false;
    const block = forcedBlock(position);
    if (block === NO_SQUARE) return true;
    return yield* after(position, block, function* () {
      return position.isFull || (yield* escapes(end, 1)).length > 0;
    });
  }

  function candidates(): number[] {
    const block = forcedBlock(position);
    const squares =
      block === NO_SQUARE ? (answersToFork(position) ?? position.emptySquares()) : [block];
    const isFour = (square: number): number => Number(position.threat(MINE, square) >= FOUR);
    return rank(squares, (at) => position.promise(at) - 1e6 * isFour(at));
  }

  function* escapes(end: number, wanted: number): Pausable<number[]> {
    const safe: number[] = [];
    for (const square of candidates()) {
      if (safe.length >= wanted || position.nodes >= end) break;
      yield;
      if (yield* after(position, square, () => holds(end))) safe.push(square);
    }
    return safe;
  }

  /** A move for the side on move that a full search, too, cannot show to lose. */
  function* wayOut(): Pausable<number | undefined> {
    const safe = yield* escapes(position.nodes + tuning.nodes * ESCAPE_SHARE, ESCAPES_WANTED);
    if (safe.length === 0) return undefined;
    const { square, score } = yield* new AlphaBeta(
      position,
      tuning,
      tuning.nodes * CHECK_SHARE,
    ).best(safe);
    return isWin(-score) ? undefined : square;
  }

  /** The line that is left if every move for the side on move is proved to lose. */
  function* provenLoss(): Pausable<Line> {
    const end = position.nodes + tuning.nodes * EXHAUSTION_SHARE;
    if (position.isFull || position.count(MINE, WIN) > 0) return undefined;
    if ((yield* escapes(end, 1)).length > 0 || position.nodes >= end) return undefined;
    const [square] = candidates();
    const line = square === undefined ? undefined : yield* after(position, square, provenWin);
    return line && [square, ...line];
  }

  /** A win by threats, or else by the quiet move that was in fact played next. */
  function* winWith(reply?: number): Pausable<Line> {
    const line = yield* provenWin();
    if (line || reply === undefined) return line;
    const rest = yield* after(position, reply, provenLoss);
    return rest && [reply, ...rest];
  }

  return function* (square, reply) {
    const missed = yield* provenWin();
    if (missed?.[0] === square || position.moves.length + 1 === position.geometry.squares) {
      return undefined;
    }
    const allowed = yield* after(position, square, () => winWith(reply));
    if (allowed) {
      const better = missed?.[0] ?? (yield* wayOut());
      if (better === undefined) return undefined;
      return { kind: 'allowed-win', better, line: allowed, outlook: missed ? 'win' : 'unknown' };
    }
    if (!missed || (yield* after(position, square, wayOut)) === undefined) return undefined;
    return { kind: 'missed-win', better: missed[0], line: missed, outlook: 'win' };
  };
}

function* after<T>(position: Position, square: number, work: () => Pausable<T>): Pausable<T> {
  position.place(square);
  const result = yield* work();
  position.undo();
  return result;
}

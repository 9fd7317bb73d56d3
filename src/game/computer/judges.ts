import { MINE, type Position } from './position.js';
import { WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { Solver } from './solver.js';

export interface Verdict {
  readonly kind: 'missed-win' | 'allowed-win';
  readonly better: number;
  readonly line: number[];
  readonly outlook: 'win' | 'tie' | 'unknown';
}

/**
 * Says what was wrong with a move, and leaves the position as it was. It is asked about a game's
 * moves from the last to the first. `lost` is a move in a game that could not be saved any more.
 */
export type Judge = (square: number) => Pausable<Verdict | 'lost' | undefined>;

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
    if (position.threat(MINE, square) === WIN) return undefined;
    const { square: better, score } = yield* solver.best(steady);
    const before = Math.sign(score);
    const result = -Math.sign(yield* after(position, square, () => solver.score()));
    if (result >= before) return before < 0 ? 'lost' : undefined;
    const outlook = before > 0 ? 'win' : 'tie';
    return result < 0
      ? { kind: 'allowed-win', better, outlook, line: yield* after(position, square, playOut) }
      : { kind: 'missed-win', better, outlook, line: yield* playOut() };
  };
}

export function* after<T>(
  position: Position,
  square: number,
  work: () => Pausable<T>,
): Pausable<T> {
  position.place(square);
  const result = yield* work();
  position.undo();
  return result;
}

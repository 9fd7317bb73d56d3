import { Position } from '../computer/position.js';
import { runInSlices, type Pausable } from '../computer/slices.js';
import { isSolvable } from '../computer/solver.js';
import { scaled, TUNING } from '../computer/tuning.js';
import { WEIGHTS } from '../computer/weights.js';
import { assertGame } from '../game.js';
import { badSetting, numberOf, readOptions } from '../read.js';
import { squareName } from '../squares.js';
import type { Game } from '../types.js';
import type { AnalysedMove, RatedMove } from './analysed-move.js';
import { LineSearch } from './line-search.js';
import { solvedMoves } from './solved-moves.js';

const COUNT = 5;
const NODES = 1_000_000;

export interface AnalyseOptions {
  /** How many moves to give where the game is not solved. It is 5 by default. */
  readonly count?: number | null;
  /** About how many marks that search may try. It is 1,000,000 by default. */
  readonly nodes?: number | null;
  /** Stops the search, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | null;
  /** Gets the list each time that it improves. The last call has the result. */
  readonly onProgress?: ((moves: AnalysedMove[]) => void) | null;
}

/**
 * The moves of the side on move, best first: all of them where `hard` is perfect, and otherwise the best
 * few. A game that is over has none. It works in short slices, so the page stays live.
 */
export async function analyse(game: Game, options?: AnalyseOptions): Promise<AnalysedMove[]> {
  assertGame(game);
  const given = readOptions(options);
  const count = readAmount('count', given.count ?? COUNT);
  const nodes = readAmount('nodes', given.nodes ?? NODES);
  const { signal, onProgress } = given;
  if (onProgress != null && typeof onProgress !== 'function')
    throw badSetting('onProgress', onProgress, 'a function');
  const report = (moves: AnalysedMove[]): unknown => signal?.aborted || onProgress?.(moves);
  return runInSlices(rateMoves(game, count, nodes, report), signal);
}

function readAmount(name: string, value: unknown): number {
  const amount = numberOf(value);
  if (Number.isInteger(amount) && amount >= 1) return amount;
  throw badSetting(name, value, 'a whole number from 1 up');
}

export function* rateMoves(
  game: Game,
  count: number,
  nodes: number,
  onProgress?: (moves: AnalysedMove[]) => void,
): Pausable<AnalysedMove[]> {
  if (game.status !== 'playing') return [];
  const position = new Position(game, WEIGHTS);
  yield;
  const nameOf = (square: number): string => squareName(game, position.geometry.pointOf(square));
  const report = (moves: readonly RatedMove[]): AnalysedMove[] => {
    const named = moves.map((move) => {
      const line = move.line.map(nameOf);
      return { square: line[0], ...move, line };
    });
    onProgress?.(named);
    return named;
  };
  if (isSolvable(game)) return report(yield* solvedMoves(position, report));
  const tuning = scaled({ ...TUNING, nodes }, position.geometry, 1);
  return report(yield* new LineSearch(position, tuning, count).run(report));
}

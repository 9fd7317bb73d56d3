// The searches behind a puzzle: whether a side wins in so many moves, and which defence lasts longest.
import { assertGame, gameOver } from '../game.js';
import { badSetting, numberOf, readOptions } from '../read.js';
import { squareName } from '../squares.js';
import type { Game } from '../types.js';
import { Position } from './position.js';
import { runInSlices, type Pausable } from './slices.js';
import { WEIGHTS } from './weights.js';
import { WinSearch } from './win-search.js';

/** Enough to judge a move in a win in six on 15x15. It counts marks tried, so the result is the same anywhere. */
const NODES = 1_500_000;

export interface ProofOptions {
  /** How many moves of its own the attacking side has. */
  readonly winIn: number;
  /**
   * The most marks that the full search may try. It is 1,500,000 by default. Each of the narrower
   * searches for a win of more than six moves may try a third as many.
   */
  readonly nodes?: number | null;
  readonly signal?: AbortSignal | null;
}

export interface Win {
  /** The first move of the quickest win, and that win's length. They are `null` if none was found. */
  readonly square: string | null;
  readonly winIn: number | null;
  /** Whether it is certain that there is no quicker win, or none at all. */
  readonly isProved: boolean;
  /** Both sides' moves from `square` to the win, against the longest defence that was found. */
  readonly line?: readonly string[];
}

export interface Defence {
  /** A move that prevents the win, or else the one that delays it longest. */
  readonly square: string;
  /** Whether `square` prevents the win. It is `null` if the search ended before that was known. */
  readonly holds: boolean | null;
}

/** The quickest win for the side on move, within `winIn` of its moves. It works in short slices. */
export function findWin(game: Game, options: ProofOptions): Promise<Required<Win>> {
  return prove<Required<Win>>(game, options, function* (search, winIn, nameOf) {
    const { win, isProved } = yield* search.quickest(winIn);
    if (!win) return { square: null, winIn: null, isProved, line: [] };
    const line = (yield* search.playOut(win)).map(nameOf);
    return { square: line[0], winIn: win.moves, isProved, line };
  });
}

/** The best move for the side on move, against an opponent who has `winIn` moves left in which to win. */
export function findDefence(game: Game, options: ProofOptions): Promise<Defence> {
  return prove<Defence>(game, options, function* (search, winIn, nameOf) {
    const { square, holds } = yield* search.bestDefence(winIn);
    return { square: nameOf(square), holds };
  });
}

type Proof<T> = (
  search: WinSearch,
  winIn: number,
  nameOf: (square: number) => string,
) => Pausable<T>;

async function prove<T>(game: Game, options: ProofOptions, proof: Proof<T>): Promise<T> {
  assertGame(game);
  const { winIn: given, nodes, signal } = readOptions(options);
  const winIn = numberOf(given);
  if (!Number.isInteger(winIn) || winIn < 0)
    throw badSetting('winIn', given, 'a whole number of moves');
  if (game.status !== 'playing') throw gameOver(game, 'There is nothing to prove');
  let search: WinSearch | undefined;
  function* work(): Pausable<T> {
    const position = new Position(game, WEIGHTS);
    yield;
    const most = Math.min(winIn, position.emptySquares().length);
    search = new WinSearch(position, most, nodes ?? NODES);
    return yield* proof(search, most, (square) =>
      squareName(game, position.geometry.pointOf(square)),
    );
  }
  try {
    return await runInSlices(work(), signal);
  } finally {
    search?.release();
  }
}

// The searches behind a puzzle: whether a side wins in so many moves, and which defence lasts longest.
import { assertGame, gameOver } from '../game.js';
import { badSetting, numberOf, readOptions } from '../read.js';
import { squareName } from '../squares.js';
import type { Game } from '../types.js';
import { MINE, NO_SQUARE, Position } from './position.js';
import { Prover } from './prover.js';
import { WIN } from './shapes.js';
import { runInSlices, type Pausable } from './slices.js';
import { WEIGHTS } from './weights.js';

/** Enough to judge a move in a win in six on 15x15. It counts marks tried, so the result is the same anywhere. */
const NODES = 1_500_000;

export interface ProofOptions {
  /** How many moves of its own the attacking side has. */
  readonly winIn: number;
  /** The most marks that the search may try. It is 1,500,000 by default. */
  readonly nodes?: number | null;
  readonly signal?: AbortSignal | null;
}

export interface Win {
  /** The first move of the quickest win, and that win's length. They are `null` if none was found. */
  readonly square: string | null;
  readonly winIn: number | null;
  /** Whether it is certain that there is no quicker win, or none at all. */
  readonly isProved: boolean;
}

export interface Defence {
  /** A move that prevents the win, or else the one that delays it longest. */
  readonly square: string;
  /** Whether `square` prevents the win. It is `null` if the search ended before that was known. */
  readonly holds: boolean | null;
}

/** The quickest win for the side on move, within `winIn` of its moves. It works in short slices. */
export function findWin(game: Game, options: ProofOptions): Promise<Win> {
  return prove(game, options, function* (_, prover, winIn, nameOf) {
    // A win by threats is found at once, and then only shorter ones have to be ruled out.
    let square = NO_SQUARE;
    let length = 0;
    while (square === NO_SQUARE && length < winIn) square = yield* prover.win(++length, true);
    const limit = square === NO_SQUARE ? winIn : length - 1;
    for (let moves = 1; moves <= limit && !prover.isSpent; moves++) {
      const quiet = yield* prover.win(moves);
      if (quiet !== NO_SQUARE) return { square: nameOf(quiet), winIn: moves, isProved: true };
    }
    const found =
      square === NO_SQUARE
        ? { square: null, winIn: null }
        : { square: nameOf(square), winIn: length };
    return { ...found, isProved: !prover.isSpent };
  });
}

/** The best move for the side on move, against an opponent who has `winIn` moves left in which to win. */
export function findDefence(game: Game, options: ProofOptions): Promise<Defence> {
  return prove<Defence>(game, options, function* (position, prover, winIn, nameOf) {
    if (position.count(MINE, WIN) > 0)
      return { square: nameOf(position.next(MINE, WIN)), holds: true };
    const squares = prover.defences();
    let best = squares[0];
    let longest = 0;
    for (const square of squares.filter((square) => !position.isFoul(MINE, square))) {
      position.place(square);
      let moves = longest;
      while (moves <= winIn && (yield* prover.win(moves)) === NO_SQUARE) moves++;
      position.undo();
      if (prover.isSpent) return { square: nameOf(square), holds: null };
      if (moves > winIn) return { square: nameOf(square), holds: true };
      if (moves > longest) {
        best = square;
        longest = moves;
      }
    }
    return { square: nameOf(best), holds: false };
  });
}

type Proof<T> = (
  position: Position,
  prover: Prover,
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
  function* work(): Pausable<T> {
    const position = new Position(game, WEIGHTS);
    yield;
    const most = Math.min(winIn, position.emptySquares().length);
    return yield* proof(position, new Prover(position, most, nodes ?? NODES), most, (square) =>
      squareName(game, position.geometry.pointOf(square)),
    );
  }
  return runInSlices(work(), signal);
}

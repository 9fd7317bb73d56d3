import { assertGame, createGame, emptyGame, playerOfMove } from '../game.js';
import { readOptions } from '../read.js';
import { locate, squareName } from '../squares.js';
import type { Game } from '../types.js';
import { judgeExactly, type Verdict } from './judges.js';
import { Position, THEIRS } from './position.js';
import { judgeBySearch } from './search-judge.js';
import { WIN } from './shapes.js';
import { runInSlices, type Pausable } from './slices.js';
import { isSolvable } from './solver.js';
import { WEIGHTS } from './weights.js';

export interface Mistake {
  /** An index into `game.moves`. */
  readonly move: number;
  /** A move that does both is `allowed-win`. */
  readonly kind: 'missed-win' | 'allowed-win';
  /** A square that keeps the win, or avoids the loss. */
  readonly better: string;
  /** Play that ends in the win: from `better` if it was missed, or from the reply if it was allowed. */
  readonly line: string[];
}

export interface Finding {
  readonly mistake: Mistake;
  /** What `better` is known to lead to. On a large board, "no loss was found" is all that is known. */
  readonly outlook: Verdict['outlook'];
  /** Whether the reply that it allowed threatens to win on two squares. */
  readonly allowsFork: boolean;
}

export interface Examination {
  readonly findings: readonly Finding[];
  /** The index of the loser's first move in a position that is known to be lost. */
  readonly lostFrom?: number;
}

export interface ReviewOptions {
  /** Stops the review, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | null;
}

/** A game's mistakes, in the order played. It works in short slices, so the page stays live. */
export async function review(game: Game, options?: ReviewOptions): Promise<Mistake[]> {
  assertGame(game);
  // Only its moves count: a game that was resigned has a winner, but no winning move.
  const { findings } = await runInSlices(examine(createGame(game)), readOptions(options).signal);
  return findings.map(({ mistake }) => mistake);
}

/**
 * Examines the moves from last to first, since a proof about a later position shortens the search of
 * earlier ones.
 */
export function* examine(
  game: Game,
  onProgress?: (done: number, findings: readonly Finding[]) => void,
): Pausable<Examination> {
  const position = new Position(emptyGame(game), WEIGHTS);
  yield;
  const judge = (isSolvable(game) ? judgeExactly : judgeBySearch)(position);
  const nameOf = (square: number): string => squareName(game, position.geometry.pointOf(square));
  const squares = game.moves
    .map((name) => locate(game, name))
    .map(({ row, col }) => row * game.columns + col);
  for (const square of squares) position.place(square);

  const findings: Finding[] = [];
  let lostFrom: number | undefined;
  let isLastRun = true;
  for (let move = squares.length - 1; move >= 0; move--) {
    onProgress?.(squares.length - 1 - move, [...findings]);
    yield;
    position.undo();
    const verdict = yield* judge(squares[move]);
    if (game.winner && playerOfMove(game, move) !== game.winner) {
      isLastRun &&= verdict === 'lost';
      if (isLastRun) lostFrom = move;
    }
    if (!verdict || verdict === 'lost') continue;
    const { kind, better, line, outlook } = verdict;
    const mistake = { move, kind, better: nameOf(better), line: line.map(nameOf) };
    // A line of three moves need not be a fork, since it may follow the reply that the loser chose.
    const allowsFork =
      kind === 'allowed-win' && line.length > 1 && isFork(position, squares[move], line[0]);
    findings.unshift({ mistake, outlook, allowsFork });
  }
  return { findings, lostFrom };
}

function isFork(position: Position, move: number, reply: number): boolean {
  position.place(move);
  position.place(reply);
  const wins = position.count(THEIRS, WIN);
  position.undo();
  position.undo();
  return wins > 1;
}

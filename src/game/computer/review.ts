import { assertGame, createGame, emptyGame } from '../game.js';
import { readOptions } from '../options.js';
import { locate, squareName } from '../squares.js';
import type { Game } from '../types.js';
import { judgeExactly, judgeByThreats, type Verdict } from './judges.js';
import { Position } from './position.js';
import { runInSlices, type Pausable } from './slices.js';
import { LARGEST_SOLVED_BOARD } from './solver.js';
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
}

export interface ReviewOptions {
  /** Stops the review, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | null;
}

/** A game's mistakes, in the order played. It works in short slices, so the page stays live. */
export async function review(game: Game, options?: ReviewOptions): Promise<Mistake[]> {
  assertGame(game);
  // Only its moves count: a game that was resigned has a winner, but no winning move.
  const findings = await runInSlices(examine(createGame(game)), readOptions(options).signal);
  return findings.map(({ mistake }) => mistake);
}

export function isSolvable({ columns, rows }: Game): boolean {
  return columns * rows <= LARGEST_SOLVED_BOARD;
}

export function* examine(game: Game, onMove?: (move: number) => void): Pausable<Finding[]> {
  const position = new Position(emptyGame(game), WEIGHTS);
  const judge = (isSolvable(game) ? judgeExactly : judgeByThreats)(position);
  const nameOf = (square: number): string => squareName(game, position.geometry.pointOf(square));
  const findings: Finding[] = [];

  const squares = game.moves
    .map((name) => locate(game, name))
    .map(({ row, col }) => row * game.columns + col);

  for (const [move, square] of squares.entries()) {
    onMove?.(move);
    yield;
    if (game.winner && move === game.moves.length - 1) break;
    const verdict = yield* judge(square, squares[move + 1]);
    if (verdict) {
      const { kind, better, line, outlook } = verdict;
      findings.push({
        mistake: { move, kind, better: nameOf(better), line: line.map(nameOf) },
        outlook,
      });
    }
    position.place(square);
  }
  return findings;
}

import type { RecordSource } from '../elements/record/load-record.js';
import { createGame, type Game, type GameError } from '../game/index.js';
import type { Rank } from './search-queue.js';

export interface PuzzleContext {
  readonly rank: Rank;
  /** The least time before a mark that is not the solver's appears, in milliseconds. */
  readonly delay: number;
  /** Whether only a part of the board is on show. If so, each reply also finds the solver's next move. */
  readonly isCropped: boolean;
  /** The file that is being fetched. */
  readonly source?: RecordSource;
  readonly error?: GameError;

  readonly start: Game;
  readonly game: Game;
  /** `null` until it is known. */
  readonly winIn: number | null;
  /** A win from the start, as both sides' moves. It is empty if the check found none. */
  readonly solution: readonly string[];
  /** What is left to show of a solution that is being played out. */
  readonly toShow: readonly string[];
  /** The winning moves that have been found for the solver, which a cropped board has to show. */
  readonly winningMoves: readonly string[];
  /** What the last search had to say of `game`. It is dropped when that changes. */
  readonly remark: Remark | null;
}

/** A square that keeps the win; or that the last move could not be judged; or that no win could be found. */
export type Remark =
  | { readonly kind: 'hint'; readonly square: string }
  | { readonly kind: 'unproved' | 'noSolutionFound' };

/** The moves since the start. The solver's are those at even places. */
export const movesIn = ({ start, game }: PuzzleContext): readonly string[] =>
  game.moves.slice(start.moves.length);

/** Until the length of the win is known, the solver may fill the board. */
export const movesLeft = (context: PuzzleContext): number =>
  (context.winIn ?? context.start.columns * context.start.rows) -
  Math.ceil(movesIn(context).length / 2);

/** The game before the solver's last move. */
export function takeBack(context: PuzzleContext): Game {
  const { start, game } = context;
  const kept = Math.max(0, 2 * Math.ceil(movesIn(context).length / 2) - 2);
  return createGame({ ...game, moves: game.moves.slice(0, start.moves.length + kept) });
}

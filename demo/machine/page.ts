import { TicTacToe } from 'tic-tac-toe-element';
import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import type { Actor, SnapshotFrom } from 'xstate';
import type { pageMachine } from './page-machine.js';
import type { PageEvent } from './context.js';

export type PageSnapshot = SnapshotFrom<typeof pageMachine>;

/** What a view is given. */
export interface Page {
  readonly actor: Actor<typeof pageMachine>;
  readonly snapshot: PageSnapshot;
  readonly send: (event: PageEvent) => void;
  /** The game's tag, if one is on show. */
  readonly board: TicTacToe | TicTacToeLive | null;
}

export function localBoardOf({ board }: Page): TicTacToe | null {
  return board instanceof TicTacToe ? board : null;
}

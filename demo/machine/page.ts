import { TicTacToe } from 'tic-tac-toe-element';
import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import type { SnapshotFrom } from 'xstate';
import type { pageMachine } from './page-machine.js';
import type { PageContext, PageEvent } from './types.js';

export type PageSnapshot = SnapshotFrom<typeof pageMachine>;

/** What a view is given. */
export interface Page {
  readonly snapshot: PageSnapshot;
  readonly send: (event: PageEvent) => void;
  /** The tag on the table. */
  readonly board: TicTacToe | TicTacToeLive | null;
}

export function localBoardOf({ board }: Page): TicTacToe | null {
  return board instanceof TicTacToe ? board : null;
}

/** Whether the visitor has set a table up for two others, and nobody has sat down yet. */
export function isEmptyTable({ visit, room }: PageContext): boolean {
  return visit?.role === 'host' && !room?.seats.x && !room?.seats.o;
}

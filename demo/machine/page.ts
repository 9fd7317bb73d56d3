import { TicTacToe } from 'tic-tac-toe-element';
import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import type { Actor, SnapshotFrom } from 'xstate';
import type { LookChoice } from '../model/looks.js';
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

/** The visitor's choice of look. Until they make one, a game from a link looks as it did to its sender. */
export function lookChoiceIn(snapshot: PageSnapshot): LookChoice {
  const { preferences, guest } = snapshot.context;
  const sent = snapshot.matches('guest') ? guest?.look : undefined;
  return preferences.look === 'usual' ? (sent ?? 'usual') : preferences.look;
}

export function localBoardOf({ board }: Page): TicTacToe | null {
  return board instanceof TicTacToe ? board : null;
}

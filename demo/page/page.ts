import { TicTacToe, type Game } from 'tic-tac-toe-element';
import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import type { Actor, SnapshotFrom } from 'xstate';
import type { Preferences } from '../choices/preferences.js';
import type { GameToSave } from '../files/save-file.js';
import { sharedGameOf } from '../links/guest.js';
import { namesIn, type Online } from '../online/online.js';
import { recallRooms, type KnownRoom } from '../online/rooms.js';
import { isOnlineOffered } from '../online/server.js';
import { gameOf } from '../play/series.js';
import type { PageEvent } from './context.js';
import type { pageMachine } from './page-machine.js';

export type PageSnapshot = SnapshotFrom<typeof pageMachine>;

/** What the page's own views are given. A feature's views are given plain data. */
export interface Page {
  readonly actor: Actor<typeof pageMachine>;
  readonly snapshot: PageSnapshot;
  readonly send: (event: PageEvent) => void;
  /** The game's tag, if one is on show. */
  readonly board: TicTacToe | TicTacToeLive | null;
}

/** Until the visitor chooses a look, a game from a link looks as it did to its sender. */
export function preferencesIn(snapshot: PageSnapshot): Preferences {
  const { preferences, series } = snapshot.context;
  const sent = snapshot.matches('guest') ? series.origin?.look : undefined;
  return preferences.look === 'usual' && sent ? { ...preferences, look: sent } : preferences;
}

export function onlineIn({ value, context: { visit, report } }: PageSnapshot): Online | null {
  return typeof value === 'object' && 'room' in value && visit
    ? { stage: value.room, visit, report }
    : null;
}

export function currentRoomIn(snapshot: PageSnapshot): string | null {
  return onlineIn(snapshot)?.visit.room ?? null;
}

/** The listed rooms, but for the one on show. */
export function otherRoomsIn(snapshot: PageSnapshot): KnownRoom[] {
  const current = currentRoomIn(snapshot);
  return isOnlineOffered ? recallRooms().filter(({ room }) => room !== current) : [];
}

/** The game on show. A room has none until its tag has reported. */
export function gameIn(snapshot: PageSnapshot): Game | null {
  const { report, series } = snapshot.context;
  return snapshot.matches('room') ? (report?.game ?? null) : gameOf(series.games[0]);
}

/** The game on show, with its names and its result. */
export function gameToSave(snapshot: PageSnapshot): GameToSave | null {
  const { report } = snapshot.context;
  if (!snapshot.matches('room')) return sharedGameOf(snapshot.context);
  return report && { game: report.game, names: namesIn(report), ending: report.ending };
}

export function localBoardOf({ board }: Page): TicTacToe | null {
  return board instanceof TicTacToe ? board : null;
}

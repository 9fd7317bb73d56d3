import type { Game, Mistake, Score } from 'tic-tac-toe-element';
import type { RoomState, TicTacToeLive } from 'tic-tac-toe-element/live';
import type { Visit } from '../links/link.js';

/** What the live tag holds at one moment. */
export interface RoomReport {
  readonly name: string;
  readonly room: RoomState;
  readonly game: Game;
  readonly score: Score;
  readonly clock: string | null;
  readonly timeLeft: TicTacToeLive['timeLeft'];
}

/** What the views of a room are given. */
export interface Online {
  readonly stage: 'loading' | 'unreachable' | 'joining' | 'joined' | 'gone';
  readonly visit: Visit;
  readonly report: RoomReport | null;
}

export type RoomEvent =
  | { type: 'roomChange'; report: RoomReport }
  | { type: 'reviewed'; mistakes: readonly Mistake[] }
  | { type: 'roomGone' | 'retry' };

export function reportOf(
  { room: name, game, score, clock, timeLeft }: TicTacToeLive,
  room: RoomState,
): RoomReport {
  return { name: name ?? '', room, game, score, clock, timeLeft };
}

/** Whether the room has a seat that nobody has taken. */
export function isWaiting({ stage, report }: Online): boolean {
  return stage === 'joined' && !(report?.room.seats.x && report.room.seats.o);
}

/** Whether the visitor has set a table up for two others, and nobody has sat down yet. */
export function isEmptyTable(visit: Visit | null, report: RoomReport | null): boolean {
  return visit?.role === 'host' && !report?.room.seats.x && !report?.room.seats.o;
}

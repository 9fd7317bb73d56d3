import type { Game, Mistake, Player, Score } from 'tic-tac-toe-element';
import type { RoomState, TicTacToeLive } from 'tic-tac-toe-element/live';
import type { Visit } from '../links/link.js';
import { ENDINGS, type Ending } from '../play/series.js';

/** What the live tag holds at one moment. */
export interface RoomReport {
  readonly name: string;
  readonly room: RoomState;
  readonly game: Game;
  readonly score: Score;
  readonly clock: string | null;
  /** How the game ended, if its board does not show that. */
  readonly ending?: Ending;
}

export type Names = Readonly<Record<Player, string | null>>;

/** What the views of a room are given. */
export interface Online {
  readonly stage: 'loading' | 'unreachable' | 'joining' | 'joined' | 'gone';
  readonly visit: Visit;
  readonly report: RoomReport | null;
}

export type RoomEvent =
  | { type: 'roomChange'; report: RoomReport }
  | { type: 'reviewed'; mistakes: readonly Mistake[] }
  | { type: 'forgetRoom'; room: string }
  | { type: 'roomGone' | 'retry' };

export function reportOf(
  { room: name, game, score, clock, ending }: TicTacToeLive,
  room: RoomState,
): RoomReport {
  return {
    name: name ?? '',
    room,
    game,
    score,
    clock,
    ending: ENDINGS.find((one) => one === ending),
  };
}

export function namesIn({ room: { seats } }: RoomReport): Names {
  return { x: seats.x?.name ?? null, o: seats.o?.name ?? null };
}

/** Whether an offer, or a request for the friend's seat, waits for this player's answer. */
export function isAsked({ side, offer, drawOffer, request }: RoomState): boolean {
  const others = [offer?.by, drawOffer, request?.side].filter((one) => one && one !== side);
  return side !== null && others.length > 0;
}

/** Whether the room has a seat that nobody has taken. */
export function isWaiting({ stage, report }: Online): boolean {
  return stage === 'joined' && !(report?.room.seats.x && report.room.seats.o);
}

/** Whether the visitor has set a table up for two others, and may still change its board. */
export function isEmptyTable(visit: Visit | null, report: RoomReport | null): boolean {
  const isUnderWay = report?.game.currentPlayer && report.game.moves.length > 0;
  return visit?.role === 'host' && !report?.room.seats.x && !report?.room.seats.o && !isUnderWay;
}

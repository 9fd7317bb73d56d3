import type { PlayerMoveEvent, TicTacToeEventMap } from '../elements/events/events.js';
import type { Player } from '../game/types.js';
import type { MoveSource } from '../machine/types.js';
import type { Offer, Result, SeatRequest } from './protocol.js';

export type Connection = 'connecting' | 'online' | 'offline';

/** Why a game is over: a line, a full board, a foul, a resignation, a loss on time or an agreed draw. */
export type Ending = 'line' | 'full' | 'foul' | Result['ending'];

export interface Seat {
  readonly name: string | null;
  readonly present: boolean;
}

export interface RoomState {
  readonly connection: Connection;
  readonly side: Player | null;
  /** `null` for a seat that nobody has taken. */
  readonly seats: Readonly<Record<Player, Seat | null>>;
  readonly watchers: number;
  readonly offer: Offer | null;
  /** Who offers a draw, while somebody does. There is then no other `offer`. */
  readonly drawOffer?: Player;
  /** A watcher's request for a seat, while there is one. */
  readonly request?: Omit<SeatRequest, 'id'>;
}

/** The connection, a seat, a presence or an offer has changed. */
export class RoomChangeEvent extends CustomEvent<RoomState> {
  constructor(detail: RoomState) {
    super('room-change', { detail, bubbles: true, composed: true });
  }
}

export interface TicTacToeLiveEventMap extends Omit<TicTacToeEventMap, 'player-move'> {
  'player-move': PlayerMoveEvent<MoveSource>;
  'room-change': RoomChangeEvent;
}

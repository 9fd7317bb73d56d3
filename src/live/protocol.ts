// What a page and the server say to each other. docs/live.md describes it for other clients.
import type { GameErrorCode } from '../game/error.js';
import type { Player } from '../game/types.js';
import type { Score } from '../machine/match.js';

export const ROOM_NAME = /^[\w-]{1,64}$/;
export const LONGEST_NAME = 40;

export interface Join {
  readonly room: string;
  /** Proves the right to a seat. The server keeps only a hash of it. */
  readonly secret: string;
  /** Tells one tab of a player's from another. */
  readonly tab: string;
  readonly name: string | null;
  /** The board, if this join makes the room. */
  readonly size: number | string;
  readonly inARow: number | null;
}

export type Ask = 'undo' | 'reset';

/** A client says what it wants to do, and never what the state is. */
export type Intention =
  | { readonly type: 'play'; readonly square: string }
  | { readonly type: Ask | 'decline' | 'resign' }
  | { readonly type: 'rename'; readonly name: string | null };

export interface Act {
  /** Sending an act again with the same id is safe: it is carried out once. */
  readonly id: string;
  /** The position that the player saw. The act is refused in any other. */
  readonly position: number;
  readonly intention: Intention;
}

export interface Offer {
  readonly type: Ask;
  readonly by: Player;
}

/** A room as everyone in it may see it. */
export interface RoomView {
  /** When it was made. A room that was deleted and made again counts its versions afresh. */
  readonly created: number;
  /** These count every change, those of the position, and new games. */
  readonly version: number;
  readonly position: number;
  readonly round: number;
  readonly size: string;
  readonly inARow: number;
  readonly first: Player;
  readonly moves: readonly string[];
  readonly score: Score;
  readonly resigned: Player | null;
  readonly offer: Offer | null;
  /** Who has just said no to an offer. */
  readonly declined: Player | null;
  readonly seats: Readonly<Record<Player, { readonly name: string | null } | null>>;
}

/** How many tabs each player has in the room, and how many others are watching. */
export type Presence = Readonly<Record<Player | 'watchers', number>>;

export interface Refusal {
  readonly code: GameErrorCode;
  readonly message: string;
}

/** The answer to any message. Which parts it has depends on how far the message got. */
export interface Reply {
  readonly refusal?: Refusal;
  readonly room?: RoomView;
  readonly side?: Player | null;
  readonly presence?: Presence;
}

export interface ClientMessages {
  join(message: Join, answer: (reply: Reply) => void): void;
  act(message: Act, answer: (reply: Reply) => void): void;
  sync(message: Record<string, never>, answer: (reply: Reply) => void): void;
}

export interface ServerMessages {
  news(news: Pick<Reply, 'room' | 'presence'>): void;
}

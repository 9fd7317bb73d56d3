// What a page and the server say to each other. docs/hosting.md describes it for other clients.
import type { GameErrorCode } from '../game/error.js';
import type { Player, Rule } from '../game/types.js';
import type { Score } from '../machine/match.js';

export const ROOM_NAME = /^[\w-]{1,64}$/;
export const LONGEST_NAME = 40;
export const SECRET_LENGTHS = { least: 32, most: 256 };

/**
 * A page gives this in its handshake, and the server in its answer to `join`. One that gives none is
 * at 1: it knows no rules, boards in offers or changes of seat, and refuses fields that it does not know.
 * At 3 there are clocks, and two watchers can carry on a deserted game. At 4 there are draws, aborts
 * and `away`. A page is answered with its own protocol, or with 2 if that is lower.
 */
export const PROTOCOL = 4;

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
  readonly rule?: Rule;
  readonly clock?: string | null;
  /** Takes no seat. */
  readonly watch?: boolean;
  readonly noCreate?: boolean;
  /** Takes no seat. A seat's holder is sent the room's news, and still counts as absent. */
  readonly away?: boolean;
}

export interface OfferedBoard {
  readonly size: string;
  readonly inARow: number;
  readonly rule: Rule;
}

/** A client says what it wants to do, and never what the state is. */
export type Intention =
  | { readonly type: 'play'; readonly square: string }
  | { readonly type: 'undo' | 'draw' | 'abort' | 'resign' | 'stand' }
  | { readonly type: 'reset'; readonly board?: OfferedBoard; readonly clock?: string | null }
  // These name the offer or the request that they answer, so that they cannot apply to a newer one.
  | { readonly type: 'accept' | 'decline'; readonly offer?: AnyOffer; readonly request?: string }
  | { readonly type: 'sit'; readonly side?: Player; readonly name?: string | null }
  | { readonly type: 'rename'; readonly name: string | null };

export interface Act {
  /** Sending an act again with the same id is safe: it is carried out once. */
  readonly id: string;
  /** The position that the player saw. The act is refused in any other. */
  readonly position: number;
  readonly intention: Intention;
}

export interface Offer {
  readonly type: 'undo' | 'reset';
  readonly by: Player;
  /** The next game's board, if it differs from this game's. */
  readonly board?: OfferedBoard;
  /** The next game's clock, if that differs. `null` is no clock. */
  readonly clock?: string | null;
}

/** `Offer` has no draw, since released programs list all of its types. */
export interface AnyOffer extends Omit<Offer, 'type'> {
  readonly type: Offer['type'] | 'draw';
}

/** How a game ended, if its board does not show that. */
export type Result =
  | { readonly ending: 'resigned' | 'time'; readonly winner: Player }
  | { readonly ending: 'agreed'; readonly winner: null };

/** A watcher asks for a seat whose holder is not connected. */
export interface SeatRequest {
  readonly id: string;
  readonly side: Player;
  readonly name: string | null;
}

export interface ClockView {
  /** Such as `3+2`. */
  readonly setting: string;
  readonly running: Player | null;
  /** Whether the game was lost on time, for pages that know no `result`. */
  readonly isOut: boolean;
}

/** In milliseconds. */
export type TimeLeft = Readonly<Record<Player, number>>;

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
  readonly rule?: Rule;
  readonly first: Player;
  readonly moves: readonly string[];
  readonly score: Score;
  readonly result?: Result;
  /** Who aborted the last game, until the position next changes. */
  readonly aborted?: Player;
  /** Who has resigned or run out of time, for pages that know no `result`. */
  readonly resigned: Player | null;
  readonly clock?: ClockView;
  readonly offer: AnyOffer | null;
  readonly request?: SeatRequest;
  /** Who has just said no to an offer. */
  readonly declined: Player | null;
  readonly seats: Readonly<Record<Player, { readonly name: string | null } | null>>;
}

/** How many tabs each player has in the room, and how many others are watching. */
export type Presence = Readonly<Record<Player | 'watchers', number>>;

export interface Refusal {
  readonly code: GameErrorCode;
  readonly message: string;
  /** With `unconfirmed`, the act may have been stored all the same. To send it again is safe. */
  readonly reason?:
    | 'origin'
    | 'address'
    | 'no-room'
    | 'store'
    | 'unconfirmed'
    | 'old-page'
    | 'seat-held'
    | 'seat-asked'
    | 'seat-rest';
}

/** The answer to any message. Which parts it has depends on how far the message got. */
export interface Reply {
  readonly refusal?: Refusal;
  readonly room?: RoomView;
  readonly side?: Player | null;
  /** Of a watcher: the open request is theirs, theirs will follow it, or their seat has been given to another. */
  readonly standing?: 'asking' | 'queued' | 'replaced';
  /** Of a watcher: a seat that was theirs, which they can take back with nobody's consent. */
  readonly claim?: Player;
  readonly protocol?: number;
  readonly presence?: Presence;
  /** With `presence`: the players who are here only on pages that know no draws. */
  readonly oldPages?: readonly Player[];
  /** The clocks when this was sent. No time of day is sent, so a device's own clock cannot matter. */
  readonly timeLeft?: TimeLeft;
}

export interface ClientMessages {
  join(message: Join, answer: (reply: Reply) => void): void;
  act(message: Act, answer: (reply: Reply) => void): void;
  sync(message: Record<string, never>, answer: (reply: Reply) => void): void;
}

export interface ServerMessages {
  news(news: Reply): void;
}

/** Whether two offers ask for the same thing, whoever made them. */
export function isSameOffer(a: Omit<AnyOffer, 'by'>, b: Omit<AnyOffer, 'by'>): boolean {
  const termsOf = ({ type, board, clock }: Omit<AnyOffer, 'by'>): string =>
    [type, board?.size, board?.inARow, board?.rule, String(clock)].join();
  return termsOf(a) === termsOf(b);
}

import type { Game, Player } from '../../game/types.js';
import type { Score } from '../../machine/match.js';
import type { Change } from '../../machine/types.js';
import type { Look } from '../board/board.js';
import type { AllMessages } from '../locales/messages.js';

export type Names = Readonly<Record<Player, string>>;

export interface Button {
  readonly part: string;
  /** An SVG path in a box of 24 by 24. */
  readonly icon: string;
  readonly label: string;
  readonly isEnabled: boolean;
  readonly isBusy?: boolean;
  readonly isHidden?: boolean;
  /** Whether the modal has the same button just now, so that a screen reader needs only that one. */
  readonly isRepeated?: boolean;
  readonly press: () => unknown;
}

/** All that there is to see, as plain data. A tag makes it from its machine, and each feature adds to it. */
export interface View {
  readonly messages: AllMessages;
  readonly game: Game;
  readonly lastChange: Change | null;
  readonly score: Score;
  /** What the players are called in sentences, and on their score cards. */
  readonly names: Names;
  readonly cards: Names;
  readonly status: string;
  /** A second line, under the status. It is spoken when it changes. */
  readonly note?: string;
  /** Whether that line asks the person something. */
  readonly isQuestion?: boolean;
  /** What stands beside the status while there is no note. By default it is the length of a line. */
  readonly goal?: string;
  /** Anything else that stands there. */
  readonly aside?: unknown;
  /** A side whose card shows its letter too, because sentences call it by that. */
  readonly lettered?: Player;
  readonly looks?: readonly Look[];
  readonly numbered?: readonly string[];
  readonly overlays?: readonly unknown[];
  /** What a screen reader is told about the keys. */
  readonly keys?: string;
  /** Says what is surprising about the last move of a game, if anything is. */
  readonly explain?: (game: Game) => string | undefined;
  /** The name of what is on show in place of the game. The board then takes no presses. */
  readonly showing?: string;
  readonly inPlaceOfScore?: unknown;
  /** The modal has a Review button only if there is this to call. */
  readonly onReview?: () => void;
  /** Whether a person may mark a square now. */
  readonly isPlayable: boolean;
  /** Whether a person will be able to, once the other side has moved. */
  readonly isAwaitingTurn: boolean;
  /** Whether the game has ended, which it may have without a line or a full board. */
  readonly isOver: boolean;
  readonly winner: Player | null;
  readonly isModalOpen: boolean;
  readonly isDisabled: boolean;
  readonly controls: readonly Button[];
}

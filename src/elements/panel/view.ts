import type { Game, Player } from '../../game/types.js';
import type { Score } from '../../machine/match.js';
import type { Change } from '../../machine/types.js';
import type { CellDecoration } from '../board/board.js';
import type { AllMessages } from '../locales/messages.js';
import type { SharedSettings } from '../settings/shared-settings.js';
import type { Button } from './buttons.js';

export type Names = Readonly<Record<Player, string>>;

/** Everything that a game shows, as plain data. A tag builds it from its machine, and its controllers add to it. */
export interface View {
  readonly settings: Readonly<SharedSettings>;
  readonly language: string;
  readonly messages: AllMessages;
  readonly game: Game;
  readonly lastChange: Change | null;
  readonly score: Score;
  readonly winner: Player | null;
  /** The side that has the black stones, or `null` if the look is marks. */
  readonly black: Player | null;
  /** What the players are called in sentences, and on their score cards. */
  readonly names: Names;
  readonly cardNames: Names;
  /** A side whose card shows its letter or colour too, because sentences call it by that. */
  readonly letteredSide?: Player;
  readonly status: string;
  /** A second line, which replaces the goal under the status. It is spoken when it changes. */
  readonly note?: string;
  /** How a live game ended, if its board does not show that. */
  readonly ending?: string;
  /** Whether the note asks the person something. */
  readonly isQuestion?: boolean;
  readonly besideStatus?: unknown;
  readonly buttons: readonly Button[];
  readonly decorations: readonly CellDecoration[];
  readonly overlays?: readonly unknown[];
  /** Squares that show a number, whether or not `numbers` is set. */
  readonly numbered?: readonly string[];
  readonly hasHintKey?: boolean;
  /** In a review, the board takes no presses, and a list of moves replaces the score. */
  readonly isReviewing?: boolean;
  readonly moveList?: unknown;
  /** Whether a person may mark a square now. */
  readonly isPlayable: boolean;
  /** Whether a person will be able to, once the other side has moved. */
  readonly isAwaitingTurn: boolean;
  /** Whether the game has ended, which it may have without a line or a full board. */
  readonly isOver: boolean;
  readonly isDisabled: boolean;
  readonly isModalOpen: boolean;
  readonly closeModal: () => void;
}

import type { Game, Player, Point } from '../../game/types.js';
import type { Score } from '../../machine/match.js';
import type { Change } from '../../machine/types.js';
import type { AllMessages } from '../language/messages.js';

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

/** What a tag says about its game, from whichever machine it runs. */
export interface GameView {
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
  /** How many are watching, in words. */
  readonly watchers?: string;
  /** A side whose card shows its letter too, because sentences call it by that. */
  readonly lettered?: Player;
  readonly hint?: string;
  /** A mark of the side on move that is on its way to a server. */
  readonly pending?: string;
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

/** What a review adds to the view. */
export interface ReviewView {
  readonly moves: readonly { square: string; player: Player; isMistake: boolean }[];
  /** The index of the move on show. While the game is being examined, it is the progress. */
  readonly current: number;
  readonly isExamining: boolean;
  readonly go: (move: number) => void;
  /** Who made the move on show, where it was a mistake, and where they had better have played. */
  readonly player: Player;
  readonly mistake?: string;
  readonly better?: string;
  /** The part of the winning line that has been played out. The game on show ends with it. */
  readonly line: readonly string[];
}

/** All that the views draw from: the view, and how this reader meets it. */
export interface View extends GameView {
  readonly language: string;
  readonly messages: AllMessages;
  /** What the live region says. */
  readonly speech: string;
  readonly numbers: boolean;
  /** Whether the H key gives hints, and whether the modal offers a review. */
  readonly offersHint: boolean;
  readonly offersReview: boolean;
  /** Answers a press on the board while it waits for the other side. */
  readonly onEarlyPress: () => void;
  readonly review?: ReviewView;
  /** A square that has been pressed once, and will be marked at the next press. */
  readonly preview?: string;
  /** The square that Tab lands on. */
  readonly tabStop: Point;
  /** The part of the button that has focus. */
  readonly focusedPart?: string | null;
}

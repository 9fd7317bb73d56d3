import type { Game, Player, Point } from '../../game/types.js';
import type { Score } from '../../machine/match.js';
import type { Messages } from '../language/messages.js';
import type { IconName } from '../shared/drawings.js';

export type Names = Readonly<Record<Player, string>>;

export interface Control {
  readonly part: IconName;
  readonly label: string;
  readonly isEnabled: boolean;
  readonly isBusy?: boolean;
  readonly press: () => unknown;
}

/** What a tag says about its game, from whichever machine it runs. */
export interface Scene {
  readonly game: Game;
  readonly score: Score;
  readonly names: Names;
  readonly status: string;
  readonly hint?: string;
  /** Whether a person may mark a square now. */
  readonly isPlayable: boolean;
  readonly isModalOpen: boolean;
  readonly isDisabled: boolean;
  readonly controls: readonly Control[];
}

export interface Speech {
  /** Differs from one announcement to the next, even if the words do not. */
  readonly id: number;
  readonly text: string;
}

/** All that the views draw from: the scene, and how this reader meets it. */
export interface View extends Scene {
  readonly language: string;
  readonly messages: Messages;
  readonly speech: Speech;
  /** The square that Tab lands on. */
  readonly tabStop: Point;
  /** The part of the button that has focus. */
  readonly focusedPart?: string | null;
}

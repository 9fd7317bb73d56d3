import type { AnalysisEvent, AnalysisRequest } from '../analysis/analyse-button.js';
import type { Opened } from '../analysis/place.js';
import type { ChoiceEvent } from '../choices/choices-view.js';
import type { Choices } from '../choices/choices.js';
import type { Preferences } from '../choices/preferences.js';
import type { OpenedFile } from '../files/last-file.js';
import type { FileEvent } from '../files/open-file.js';
import type { Guest, PutBy } from '../links/guest.js';
import type { Puzzle, Visit } from '../links/link.js';
import type { Names, RoomEvent, RoomReport } from '../online/online.js';
import type { PastEvent } from '../past/past-events.js';
import type { PlayEvent } from '../play/local-game.js';
import type { Series } from '../play/series.js';
import type { Result, Suggestion } from '../play/streaks.js';
import type { PuzzleEvent, PuzzleRequest } from '../puzzles/puzzle-view.js';

/** What the line above the game has to say. It is data, so that it follows a change of language. */
export type Notice =
  | { readonly kind: 'badLink' | 'badFile' | 'problem'; readonly error: Error }
  | { readonly kind: 'cleared' | 'unsaved' | 'unreadable' }
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'missedWin'; readonly puzzle: Puzzle }
  | ({ readonly kind: 'suggestion' } & Suggestion);

export interface PageInput {
  /** The visitor's own choices. */
  readonly own: Choices;
  readonly preferences: Preferences;
  readonly putBy: PutBy | null;
}

export interface PageContext extends PageInput {
  /** The choices on show, which may be a link's or a room's. */
  readonly choices: Choices;
  /** The games on show, in the states `own` and `guest`. */
  readonly series: Series;
  /** Whether the series last changed in another tab. */
  readonly isFromOtherTab: boolean;
  readonly results: readonly Result[];
  /** It is the key of the game's tag, and goes up whenever the page needs a new tag. */
  readonly tagKey: number;
  /** The file that was last opened, for picking another of its games. */
  readonly file: OpenedFile | null;
  readonly visit: Visit | null;
  readonly report: RoomReport | null;
  /** The names in the room's seats, while the visitor has had none. */
  readonly seatNames: Names | null;
  readonly puzzleRequest: PuzzleRequest | null;
  readonly puzzle: Puzzle | null;
  /** The date of the past game that is open. */
  readonly past: number | null;
  /** `null` asks for an empty board. */
  readonly analysisRequest: AnalysisRequest | null;
  readonly analysis: Opened | null;
  readonly notice: Notice | null;
}

export type AddressEvent =
  | { type: 'openOwn' }
  | { type: 'openGuest'; guest: Guest }
  | { type: 'openRoom'; visit: Visit }
  | { type: 'openPuzzle'; puzzleRequest: Puzzle }
  | { type: 'openPast'; date: number | null }
  | { type: 'openAnalysis'; id: string | null }
  | { type: 'badLink'; error: Error };

export type PageEvent =
  | AddressEvent
  | AnalysisEvent
  | ChoiceEvent
  | FileEvent
  | PastEvent
  | PlayEvent
  | PuzzleEvent
  | RoomEvent
  | { type: 'clearScore' | 'restoreScore' | 'takeOver' | 'resume' | 'dropGuest' | 'dismiss' }
  | { type: 'storageChange'; choices?: Choices }
  // From the search for a missed win
  | { type: 'xstate.done.actor.missedWin'; output: Puzzle | null }
  | { type: 'xstate.error.actor.missedWin' };

/** What the machine asks of the page. */
export type PageRequest =
  { type: 'offerBoard'; choices: Choices } | { type: 'scrollToGame' | 'review' };

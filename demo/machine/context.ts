import type { Game, Mistake, Score } from 'tic-tac-toe-element';
import type { RoomState } from 'tic-tac-toe-element/live';
import type { Choices } from '../model/choices.js';
import type { Preferences } from '../model/preferences.js';
import type { GameFile } from '../model/read-file.js';
import type { Guest, Puzzle, Visit } from '../model/link.js';
import type { Run, Suggestion } from '../model/streaks.js';

/** What the line above the game has to say. It is data, so that it follows a change of language. */
export type Notice =
  | { readonly kind: 'badLink' | 'badFile' | 'problem'; readonly error: Error }
  | { readonly kind: 'cleared'; readonly score: Score }
  | { readonly kind: 'missedWin'; readonly puzzle: Puzzle }
  | ({ readonly kind: 'suggestion' } & Suggestion);

/** The puzzle of the day, the one that the visitor has come to, or a particular one. */
export type PuzzleRequest = 'daily' | 'graded' | Puzzle;

export interface PageInput {
  readonly choices: Choices;
  readonly preferences: Preferences;
}

export interface PageContext extends PageInput {
  /** The visitor's own choices. `choices` are those on show, which may be a link's or a room's. */
  readonly own: Choices;
  /** It is the key of the game's tag, and goes up whenever the page needs a new tag. */
  readonly tagKey: number;
  /** The game that the tag last reported. */
  readonly game: Game | null;
  readonly room: RoomState | null;
  /**
   * The game from a link or a file. Outside the `guest` state, it is kept so that the visitor can
   * return to it.
   */
  readonly guest: Guest | null;
  /** The file that was last opened, for picking another of its games. */
  readonly file: GameFile | null;
  readonly visit: Visit | null;
  readonly puzzleRequest: PuzzleRequest | null;
  /** The puzzle on show, with its level if it is a graded one. */
  readonly puzzle: (Puzzle & { readonly level?: number }) | null;
  readonly notice: Notice | null;
  readonly run: Run;
  /** An id that changes with each new game. */
  readonly sitting: string;
  /** The date of the past game that is open. */
  readonly past: number | null;
}

export type PageEvent =
  // From the address
  | { type: 'openOwn' }
  | { type: 'openGuest'; guest: Guest }
  | { type: 'openRoom'; visit: Visit }
  | { type: 'openPuzzle'; puzzleRequest: PuzzleRequest }
  | { type: 'openPast'; date: number | null }
  | { type: 'badLink'; error: Error }
  // From the visitor
  | { type: 'choose'; change: Partial<Choices> }
  | { type: 'prefer'; change: Partial<Preferences> }
  | { type: 'invite'; role: 'player' | 'host' }
  | { type: 'openFile'; file: GameFile }
  | { type: 'reviewPast'; guest: Guest }
  | { type: 'askPuzzle'; puzzleRequest: PuzzleRequest }
  | { type: 'leave' | 'nextPuzzle' | 'resume' | 'dismiss' | 'retry' }
  | { type: 'notify'; notice: Notice }
  | { type: 'otherTab'; choices: Choices }
  // From the game's tag
  | { type: 'gameChange'; game: Game }
  | { type: 'result'; game: Game }
  | { type: 'reviewed'; mistakes: readonly Mistake[] }
  | { type: 'puzzleSolved' }
  | {
      type: 'roomChange';
      name: string;
      room: RoomState;
      game: Game;
      score: Score;
      clock: string | null;
    }
  | { type: 'roomGone' }
  // From the search for a missed win
  | { type: 'xstate.done.actor.missedWin'; output: Puzzle | null }
  | { type: 'xstate.error.actor.missedWin' };

/** What the machine asks of the page. */
export type PageRequest =
  { type: 'offerBoard'; choices: Choices } | { type: 'scrollToGame' | 'review' };

/** Whether the visitor has set a table up for two others, and nobody has sat down yet. */
export function isEmptyTable({ visit, room }: PageContext): boolean {
  return visit?.role === 'host' && !room?.seats.x && !room?.seats.o;
}

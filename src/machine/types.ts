import type { Level } from '../game/computer/options.js';
import type { GameError } from '../game/error.js';
import type { GameOptions, Player, Square } from '../game/types.js';
import type { Computer, Match } from './match.js';

/** Who opens a game. `alternate` is X, and then each side in turn. */
export type First = Player | 'alternate';

export type MoveSource = 'person' | 'script' | 'computer' | 'remote';

/** Who plays, and how. */
export interface Setup {
  readonly first: First;
  readonly computer: Computer;
  readonly level: Level;
  /** The least time before the computer's mark appears, in milliseconds. */
  readonly delay: number;
  readonly seed: number | null;
}

export interface Board {
  readonly size: number | string;
  /** `null` leaves the run length to the size. */
  readonly inARow: number | null;
}

export type TicTacToeInput = Omit<GameOptions, 'first'> & Partial<Setup>;

/** Why the game is as it is. Each change makes a new one, so it can be told from the last. */
export interface Change {
  readonly cause: 'play' | 'undo' | 'redo' | 'reset' | 'load';
  readonly source?: MoveSource;
  /** The squares that were marked or cleared. */
  readonly squares: readonly string[];
}

export type Hint =
  | { readonly status: 'searching' }
  | { readonly status: 'found'; readonly square: string }
  | { readonly status: 'failed'; readonly error: GameError };

export interface TicTacToeContext extends Match {
  readonly setup: Setup;
  /** Whether the run length was asked for, and so outlasts a change of size. */
  readonly isRunChosen: boolean;
  readonly lastChange: Change | null;
  readonly hint: Hint | null;
}

export type TicTacToeMachineEvent =
  | { type: 'play'; square: Square; source?: MoveSource }
  | { type: 'undo' }
  | { type: 'redo' }
  | { type: 'reset'; score?: boolean }
  | { type: 'dismiss' }
  | { type: 'hint' }
  | { type: 'dropHint' }
  | { type: 'load'; match: Match; source?: 'remote' }
  | { type: 'configure'; setup: Partial<Setup & Board> };

/** What the machine tells its listeners after each mark. */
export interface Moved {
  type: 'moved';
  game: Match['game'];
  source: MoveSource;
}

/** What it tells them when it refuses a `configure` or a `load`, or when a search fails. */
export interface Problem {
  type: 'problem';
  error: GameError;
}

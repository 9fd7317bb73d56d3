import type { Level } from '../game/computer/options.js';
import type { GameError } from '../game/error.js';
import type { Game, GameOptions, Player, Rule, Square } from '../game/types.js';
import type { Computer, Match } from './match.js';

/** Who opens a game. `alternate` is X, and then each side in turn. */
export type First = Player | 'alternate';

export type LocalSource = 'person' | 'script' | 'computer';
export type MoveSource = LocalSource | 'remote';

/** Who plays, and how. */
export interface Setup {
  readonly first: First;
  readonly computer: Computer;
  readonly level: Level;
  /** 1 to 10. It wins over `level` while it is set. */
  readonly strength?: number | null;
  /** The least time before the computer's mark appears, in milliseconds. */
  readonly delay: number;
  readonly seed: number | null;
  /** Only there if one has been given. */
  readonly engine?: Engine | null;
}

export interface Board {
  readonly size: number | string;
  /** `null` leaves the run length to the size. */
  readonly inARow: number | null;
  readonly rule: Rule;
}

/** Marks that stand before the first move. */
export interface Start {
  readonly position: GameOptions['position'];
}

/** Plays the computer's moves in place of the built-in search. `signal` aborts when the answer is no longer wanted. */
export type Engine = (game: Game, options: { signal: AbortSignal }) => Square | Promise<Square>;

export type TicTacToeInput = Omit<GameOptions, 'first'> & Partial<Setup>;

/**
 * What caused the last change of the game. Each change makes a new object, so changes can be compared
 * by identity.
 */
export interface Change {
  /** `resign` is any end of a live game that is not on its board. */
  readonly cause: 'play' | 'undo' | 'redo' | 'reset' | 'restore' | 'resign' | 'load';
  readonly source?: MoveSource;
  /** The squares that were marked or cleared. */
  readonly squares: readonly string[];
}

export type Hint =
  { readonly status: 'searching' } | { readonly status: 'found'; readonly square: string };

export interface Context extends Match {
  readonly setup: Setup;
  /** Whether the run length was asked for, and so outlasts a change of size. */
  readonly isRunChosen: boolean;
  /** The same for the size and for who starts, which a position otherwise decides. */
  readonly isSizeChosen?: boolean;
  readonly isFirstChosen?: boolean;
  readonly lastChange: Change | null;
  readonly hint: Hint | null;
  /** What the last `configure` refused, or why the last `load` or search went wrong. */
  readonly problems: readonly GameError[];
  /** The match that a person's New game replaced. Undo brings it back, until they play in this one. */
  readonly setAside: Match | null;
}

/** The input of the actors `computerReply` and `hintSearch`. */
export type SearchRequest = Pick<Context, 'game' | 'setup' | 'lastChange'>;

/** A context as a program may write one. A snapshot's has every field. */
export type TicTacToeContext = Match & Pick<Context, 'setup'> & Partial<Context>;

export type TicTacToeMachineEvent =
  | { type: 'play'; square: Square; source?: MoveSource }
  | { type: 'undo' }
  | { type: 'redo' }
  | { type: 'reset'; score?: boolean; undoable?: boolean }
  | { type: 'rewind'; moves: number }
  | { type: 'dismiss' }
  | { type: 'hint' }
  | { type: 'dropHint' }
  | { type: 'load'; match: Match; source?: 'remote'; setAside?: Match | null }
  | { type: 'configure'; setup: Partial<Setup & Board & Start> };

/** What the machine tells its listeners after each mark. */
export interface Moved {
  type: 'moved';
  game: Match['game'];
  source: LocalSource;
}

/** The same, for a program that also sends `play` with the source `remote`. */
export type CompleteMoved = Omit<Moved, 'source'> & { source: MoveSource };

import type { RecordSource } from '../elements/record/load-record.js';
import type { Place, Reading, ReadingEvent } from '../elements/tree/reading.js';
import type { AnalysedMove, Game, GameTree, Mistake, Player } from '../game/index.js';
import type { Found } from '../game/records/read-file.js';
import type { Marks } from '../game/types.js';

/** A tree and a place in it, to which Undo or Redo goes back. */
export type Version = Place & { readonly tree: GameTree };

/** What was last done to the tree. Each edit is a new object. */
export interface Edit {
  readonly kind: 'move' | 'comment' | 'delete' | 'promote' | 'setUp' | 'undo' | 'redo' | 'pick';
}

/** A position that is being set up. */
export interface Draft {
  readonly marks: Marks;
  readonly first: Player;
  /** What a press puts on a square. */
  readonly brush: Player | null;
}

/** What the engine has found. Positions and games are known by `keyOf`. */
export interface Findings {
  readonly ratings: ReadonlyMap<
    string,
    { readonly moves: AnalysedMove[]; readonly isFinal: boolean }
  >;
  /** X's expected score in each position of the graph. */
  readonly chances: ReadonlyMap<string, number>;
  readonly review?: { readonly key: string; readonly mistakes: readonly Mistake[] };
}

export interface AnalysisContext extends Reading, Findings {
  readonly source?: RecordSource;
  readonly past: readonly Version[];
  readonly future: readonly Version[];
  readonly lastEdit?: Edit;
  /** The trees of the file's other games, as they were left. */
  readonly putAside: ReadonlyMap<number, GameTree>;
  readonly draft?: Draft;
  /** Whether the tag is in view, and has its engine. */
  readonly maySearch: boolean;
  /** The position, or the game, that the engine is working on. */
  readonly searched?: Game;
}

export type AnalysisEvent =
  | ReadingEvent
  // From the page
  | { type: 'load'; source: RecordSource }
  | { type: 'open'; found: Found }
  | { type: 'allowSearch'; isAllowed: boolean }
  // Edits
  | { type: 'try'; square: string }
  | { type: 'playOut'; squares: readonly string[] }
  | { type: 'comment'; text: string }
  | { type: 'delete' | 'promote' | 'undo' | 'redo' }
  // Setting marks up
  | { type: 'setUp'; hasStones: boolean }
  | { type: 'draft'; change: Partial<Draft> }
  | { type: 'finish' | 'cancel' }
  // From the searches
  | { type: 'rated'; game: Game; moves: AnalysedMove[]; isFinal: boolean }
  | { type: 'estimated'; game: Game; chance: number }
  | { type: 'reviewed'; game: Game; mistakes: readonly Mistake[] }
  | { type: 'searchFailed'; game: Game; cause: unknown };

import type { Foul, Point } from './rules/grid.js';
import type { Rule } from './rules/rules.js';

export type { Foul, Point, Rule };

export type Player = 'x' | 'o';

/** A name such as `b2`, a 0-based index in reading order, or a point. */
export type Square = string | number | Point;

/** Squares in the order they were played, as an array or as text such as `b2 a1 c3`. */
export type MoveList = string | readonly Square[];

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What is fixed before the first move. */
export interface Rules extends Size {
  readonly inARow: number;
  readonly first: Player;
  /** Absent if it is `free`. */
  readonly rule?: Rule;
  /** The marks that stood before the first move, as a diagram such as `xo./.x./..o`. Absent if none did. */
  readonly position?: string;
}

/** What is on each square, top row first. */
export type Marks = readonly (readonly (Player | null)[])[];

/** A game at one moment: frozen, plain data. */
export interface Game extends Rules {
  readonly board: Marks;
  readonly moves: readonly string[];
  /** How many moves each player has made. Marks that were set up do not count. */
  readonly plays: Readonly<Record<Player, number>>;
  /** `null` once the game is over. */
  readonly currentPlayer: Player | null;
  readonly status: 'playing' | 'won' | 'tie';
  readonly winner: Player | null;
  /** Every square of every winning run, by column and then by row. Empty unless won. */
  readonly line: readonly string[];
  /** What the last move was, if it lost the game. `line` is then empty. */
  readonly foul?: Foul;
}

export interface GameOptions {
  /** `4`, or columns by rows: `'7x6'`. Each side is 3 to 20. */
  readonly size?: number | string | null;
  /** The size in two parts, so that a `Game` can be given as the options. */
  readonly columns?: number | null;
  readonly rows?: number | null;
  /** How many marks in a line win: 3 up to the longer side. */
  readonly inARow?: number | string | null;
  readonly first?: Player | null;
  /** `caro` and `renju` need five in a row. */
  readonly rule?: Rule | null;
  /** A diagram of marks that stand before the first move. It gives the size, and unless `first` does, who moves. */
  readonly position?: string | Marks | null;
  readonly moves?: MoveList | null;
}

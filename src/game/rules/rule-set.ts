import type { Foul, Point } from './grid.js';

/** An unbroken run of one side's marks. */
export interface Run {
  readonly length: number;
  /** Whether it belongs to the side that moved first. */
  readonly isBlack: boolean;
  /** Whether the opponent's marks stand directly at both ends. The edge does not block. */
  readonly isBlocked: boolean;
}

/** What is on a square, as Black sees it. Off the board, it is `OTHER`. */
export type MarkAt = (row: number, col: number) => number;
export const EMPTY = 0;
export const BLACK = 1;
export const OTHER = 2;

/** The definition of one rule. The game, the search, the records and the views all read it. */
export interface RuleSet {
  /** What players are told to aim for, in English. `{count}` is the length of a winning line. */
  readonly goal: string;
  /** The name that a record is given, and the lower-case names that a record may have. */
  readonly recordName: string;
  readonly recordNames: RegExp;
  /** Whether it can be played only with five in a row. */
  readonly needsFive?: boolean;
  /** Whether a run of `inARow` marks or more wins. */
  readonly wins: (run: Run, game: { readonly inARow: number }) => boolean;
  /** The foul that Black would make on an empty square, if any. */
  readonly foul?: (markAt: MarkAt, point: Point) => Foul | undefined;
}

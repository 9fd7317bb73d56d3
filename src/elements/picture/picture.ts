import { pointsOf } from '../../game/set-up.js';
import { locate } from '../../game/squares.js';
import type { Marks, Player, Point, Size } from '../../game/types.js';
import * as en from '../locales/en.js';
import type { Area } from './area.js';
import type { Highlight } from './highlights.js';

export const BOARD_ENGLISH = { ...en.squares, ...en.board };

export type AllBoardMessages = Readonly<typeof BOARD_ENGLISH>;

/** The keys that a page's own set of messages need not have. Every new one is listed here. */
type OptionalKey =
  | 'black'
  | 'white'
  | 'numberedMove'
  | 'label'
  | 'labelledSquare'
  | 'triangleLabel'
  | 'squareLabel'
  | 'circleLabel'
  | 'crossLabel'
  | 'cropped';

export type BoardMessages = Omit<AllBoardMessages, OptionalKey> & Partial<AllBoardMessages>;

/** All that `<tic-tac-toe-board>` or `toSvg` has been given, checked. */
export interface Picture {
  readonly size: Size;
  readonly area: Area;
  /** The position, with the moves on it. */
  readonly marks: Marks;
  /** The moves, if they show their numbers. */
  readonly numbered: readonly string[];
  /** Each labelled square's text or shape. */
  readonly labels: Readonly<Record<string, string>>;
  readonly last?: string;
  readonly line: readonly string[];
  readonly highlights: readonly Highlight[];
  /** The side that has the black stones, or `null` if the look is marks. */
  readonly black: Player | null;
  readonly messages: AllBoardMessages;
}

/** The squares that have a mark or a label. */
export function takenPoints({ size, marks, labels }: Picture): Point[] {
  return [...pointsOf(marks), ...Object.keys(labels).map((square) => locate(size, square))];
}

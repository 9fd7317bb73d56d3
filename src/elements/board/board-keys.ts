import { isLarge } from '../../game/size.js';
import { locate } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';

/** How many rows Page Up and Page Down move. */
const PAGE = 5;

/** The square on which an event happened, if any. */
export function squareOf({ target }: Event): string | null {
  return (target as Element).getAttribute('square');
}

/** Where Tab enters a board that has not had focus: at its first square, or if it is large, where the action is. */
export function firstStop(size: Size, last?: string): Point {
  return isLarge(size)
    ? locate(size, last ?? { row: size.rows >> 1, col: size.columns >> 1 })
    : { row: 0, col: 0 };
}

/** Where a key leads from a square. It stops at the edge. */
export function destination(event: KeyboardEvent, from: Point, size: Size): Point | undefined {
  const { key, ctrlKey } = event;
  const { row, col } = from;
  const [bottom, right] = [size.rows - 1, size.columns - 1];
  const points: Record<string, Point | false | undefined> = {
    ArrowLeft: { row, col: Math.max(0, col - 1) },
    ArrowRight: { row, col: Math.min(right, col + 1) },
    ArrowUp: { row: Math.max(0, row - 1), col },
    ArrowDown: { row: Math.min(bottom, row + 1), col },
    // With Control, these two change the browser's tab.
    PageUp: !ctrlKey && { row: Math.max(0, row - PAGE), col },
    PageDown: !ctrlKey && { row: Math.min(bottom, row + PAGE), col },
    Home: { row: ctrlKey ? 0 : row, col: 0 },
    End: { row: ctrlKey ? bottom : row, col: right },
  };
  return points[key] || undefined;
}

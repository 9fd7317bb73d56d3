import type { Point, Size } from '../../game/types.js';

/** The square on which an event happened, if any. */
export function squareOf({ target }: Event): string | null {
  return (target as Element).getAttribute('square');
}

/** Where a key leads from a square. It may be off the board. */
export function destination(event: KeyboardEvent, from: Point, size: Size): Point | undefined {
  // Alt and Command with an arrow belong to the browser's history.
  if (event.altKey || event.metaKey) return undefined;
  const { row, col } = from;
  const points: Record<string, Point | undefined> = {
    ArrowLeft: { row, col: col - 1 },
    ArrowRight: { row, col: col + 1 },
    ArrowUp: { row: row - 1, col },
    ArrowDown: { row: row + 1, col },
    Home: { row: event.ctrlKey ? 0 : row, col: 0 },
    End: { row: event.ctrlKey ? size.rows - 1 : row, col: size.columns - 1 },
  };
  return points[event.key];
}

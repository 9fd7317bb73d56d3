import { isIn } from '../elements/picture/area.js';
import type { Picture } from '../elements/picture/picture.js';
import { pointsOf } from '../game/set-up.js';
import { locate } from '../game/squares.js';
import type { Player, Point } from '../game/types.js';

/** Those of `squares` that are on show. */
export function shownPoints({ size, area }: Picture, squares: readonly string[]): Point[] {
  return squares.map((square) => locate(size, square)).filter((point) => isIn(area, point));
}

/** The squares on show that have a side's mark. */
export function shownMarks({ marks, area }: Picture, side: Player): Point[] {
  return pointsOf(marks, side).filter((point) => isIn(area, point));
}

/** The number or the label that is written on each square. A label wins over a number. */
export function writingOf({ numbered, labels }: Picture): Record<string, string> {
  const numbers = numbered.map((square, index) => [square, String(index + 1)] as const);
  return { ...Object.fromEntries(numbers), ...labels };
}

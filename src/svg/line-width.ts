import { sizeOf, type Area } from '../elements/picture/area.js';
import { round } from '../elements/picture/strokes.js';

/** The width of the board's lines, in squares. It comes to about one pixel at the picture's own size. */
export function lineWidth(area: Area): number {
  const { columns, rows } = sizeOf(area);
  return round(0.005 + Math.max(columns, rows) / 550);
}

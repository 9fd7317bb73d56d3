import { sizeOf, type Area } from '../elements/picture/area.js';
import { viewBoxOf } from '../elements/picture/strokes.js';
import { element } from './xml.js';

/** Keeps a drawing inside the area on show. An inner `svg` clips, and unlike a `clipPath` it needs no `id`. */
export function clipped(area: Area, ...content: string[]): string {
  const { columns: width, rows: height } = sizeOf(area);
  const box = { x: area.left - 0.5, y: area.top - 0.5, width, height, viewBox: viewBoxOf(area) };
  return element('svg', box, ...content);
}

import { range, sizeOf } from '../elements/picture/area.js';
import { gridThrough, starPoints } from '../elements/picture/grid.js';
import type { Picture } from '../elements/picture/picture.js';
import { round, winningPaths } from '../elements/picture/strokes.js';
import { locate } from '../game/squares.js';
import type { Point } from '../game/types.js';
import { clipped } from './clipped.js';
import { lineWidth } from './line-width.js';
import { shownMarks, shownPoints, writingOf } from './points.js';
import { element } from './xml.js';

const RED = '#f0362b';

export function drawStones(picture: Picture): string {
  const { size, area, labels } = picture;
  const gaps = shownPoints(picture, Object.keys(labels));
  const { lines, edges } = gridThrough(size, area, gaps);
  const thickness = lineWidth(area);
  const black = shownMarks(picture, 'x');
  const white = shownMarks(picture, 'o');
  const strokes = winningPaths(
    picture.line.map((square) => locate(size, square)),
    true,
  );
  return [
    drawWood(picture),
    element(
      'g',
      { stroke: '#5f431b', 'stroke-linecap': 'butt' },
      element('path', { d: lines, 'stroke-width': thickness }),
      element('path', { d: edges, 'stroke-width': 2 * thickness, 'stroke-linecap': 'square' }),
    ),
    element('path', { d: starPoints(size, area, gaps), stroke: '#5f431b', 'stroke-width': 0.22 }),
    strokes.length > 0
      ? clipped(area, element('path', { d: strokes.join(''), stroke: RED, 'stroke-width': 0.24 }))
      : '',
    dots(shownPoints(picture, picture.line), 1.08, 0, { stroke: RED }),
    dots([...black, ...white], 0.94, 0.03, { stroke: '#000', opacity: 0.25 }),
    circles(black, { fill: '#141416', stroke: '#000' }),
    circles(white, { fill: '#e9e6dd', stroke: '#8f8a7e' }),
    shine(black, 0.05),
    shine(white, 0.3),
    drawLastMove(picture),
  ].join('');
}

/** The grain is three sets of stripes, whose periods differ so that no pattern repeats. */
function drawWood({ area }: Picture): string {
  const { columns, rows } = sizeOf(area);
  const x = area.left - 0.5;
  const y = area.top - 0.5;
  const stripes = (period: number, width: number): string =>
    element('path', {
      d: `M${x + period / 2} ${y}${range(1, Math.floor(columns / period))
        .map(() => `v${rows}m${period}-${rows}`)
        .join('')}`,
      'stroke-width': width,
    });
  return [
    element('rect', { x, y, width: columns, height: rows, rx: 0.1, fill: '#e3b66c' }),
    element(
      'g',
      { stroke: '#7a430a', 'stroke-opacity': 0.045, 'stroke-linecap': 'butt' },
      stripes(0.53, 0.07),
      stripes(0.83, 0.16),
      stripes(2.3, 0.6),
    ),
  ].join('');
}

function circles(points: readonly Point[], colours: { fill: string; stroke: string }): string {
  const shapes = points.map(({ row, col }) => element('circle', { cx: col, cy: row, r: 0.45 }));
  return element('g', { ...colours, 'stroke-width': 0.02 }, ...shapes);
}

/** A gradient would need an `id`. So the light on a stone is a stack of faint dots, each smaller than the last. */
function shine(points: readonly Point[], opacity: number): string {
  const layers = range(0, 4).map((layer) =>
    dots(points, 0.74 - 0.13 * layer, -0.04 - 0.025 * layer),
  );
  return element('g', { stroke: '#fff', 'stroke-opacity': opacity }, ...layers);
}

/** A stroke with almost no length at each point, moved down and right by `offset`. Round ends make it a dot. */
function dots(points: readonly Point[], diameter: number, offset: number, style = {}): string {
  if (points.length === 0) return '';
  return element('path', {
    d: points.map(({ row, col }) => `M${col} ${row}h.001`).join(''),
    transform: `translate(${round(offset)} ${round(offset)})`,
    'stroke-width': round(diameter),
    ...style,
  });
}

/** A dot, or a ring if a dot would cover a number or a label. */
function drawLastMove(picture: Picture): string {
  const { last = '' } = picture;
  const [point] = shownPoints(picture, last ? [last] : []);
  if (!point) return '';
  const shape = writingOf(picture)[last]
    ? { r: 0.43, stroke: RED, 'stroke-width': 0.08 }
    : { r: 0.17, fill: RED };
  return element('circle', { cx: point.col, cy: point.row, ...shape });
}

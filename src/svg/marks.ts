import { range, sizeOf } from '../elements/picture/area.js';
import { gridBetween, starPoints } from '../elements/picture/grid.js';
import { takenPoints, type Picture } from '../elements/picture/picture.js';
import { MARK_PATHS, round, winningPaths } from '../elements/picture/strokes.js';
import { isLarge } from '../game/size.js';
import { locate, squareName } from '../game/squares.js';
import type { Point } from '../game/types.js';
import { clipped } from './clipped.js';
import { lineWidth } from './line-width.js';
import { shownMarks, shownPoints, writingOf } from './points.js';
import { element } from './xml.js';

const COLOURS = { x: '#d63f43', o: '#0878c6' };

export function drawMarks(picture: Picture): string {
  const { size, area, line } = picture;
  const strokes = winningPaths(
    line.map((square) => locate(size, square)),
    false,
  );
  const stroke = {
    d: strokes.join(''),
    stroke: '#000',
    'stroke-width': isLarge(size) ? 0.1 : 0.04,
  };
  return [
    drawBoard(picture),
    drawTints(picture),
    ...(['x', 'o'] as const).map((side) =>
      element(
        'g',
        { stroke: COLOURS[side], 'stroke-width': isLarge(size) ? 12 : 10 },
        ...shownMarks(picture, side).map((point) => drawMark(picture, point, MARK_PATHS[side])),
      ),
    ),
    strokes.length > 0 ? clipped(area, element('path', stroke)) : '',
  ].join('');
}

/** Lines on a large board, and tiles on a small one. */
function drawBoard(picture: Picture): string {
  const { size, area } = picture;
  const { lines, edges } = gridBetween(size, area);
  const { columns, rows } = sizeOf(area);
  const cuts = element('path', { d: edges, 'stroke-dasharray': '.1 .17' });
  const grid = (...content: string[]): string =>
    element(
      'g',
      { stroke: '#666', 'stroke-width': lineWidth(area), 'stroke-linecap': 'butt' },
      ...content,
    );
  if (!isLarge(size)) {
    const tiles = range(area.top, area.bottom).flatMap((row) =>
      range(area.left, area.right).map((col) => tile(picture, { row, col })),
    );
    return element('g', { fill: '#ececec' }, ...tiles) + grid(cuts);
  }
  return [
    element('path', {
      d: `M${area.left - 0.5} ${area.top - 0.5}h${columns}v${rows}h-${columns}`,
      fill: '#f1f1f1',
    }),
    grid(element('path', { d: lines }), cuts),
    element('path', {
      d: starPoints(size, area, takenPoints(picture)),
      stroke: '#666',
      'stroke-width': 0.26,
    }),
  ].join('');
}

/** The winning squares and the last move are tinted, and outside the line the last move has a ring. */
function drawTints(picture: Picture): string {
  const { size, marks, line, last } = picture;
  const squares = last && !line.includes(last) ? [...line, last] : line;
  const tints = shownPoints(picture, squares).map((point) => {
    const mark = marks[point.row][point.col];
    const colour = mark ? COLOURS[mark] : '#666';
    const ring = { stroke: colour, 'stroke-width': isLarge(size) ? 0.08 : 0.02 };
    const hasRing = !line.includes(squareName(size, point));
    return tile(picture, point, { fill: colour, 'fill-opacity': 0.16, ...(hasRing && ring) });
  });
  return tints.join('');
}

function tile({ size }: Picture, { row, col }: Point, style = {}): string {
  const side = 0.93;
  const corner = { x: round(col - side / 2), y: round(row - side / 2) };
  const rx = isLarge(size) ? undefined : 0.14;
  return element('rect', { ...corner, width: side, height: side, rx, ...style });
}

/** A mark fades outside the winning line, and under writing that lies over its middle. */
function drawMark(picture: Picture, point: Point, paths: string[]): string {
  const { size, line, labels } = picture;
  const square = squareName(size, point);
  const isCovered = square in (isLarge(size) ? writingOf(picture) : labels);
  const isFaint = isCovered || (line.length > 0 && !line.includes(square));
  const side = isLarge(size) ? 1.24 : 0.93;
  const corner = [point.col, point.row].map((at) => round(at - side / 2));
  return element('path', {
    d: paths.join(''),
    transform: `translate(${corner.join(' ')})scale(${(side / 100).toFixed(4)})`,
    opacity: isFaint ? 0.4 : undefined,
  });
}

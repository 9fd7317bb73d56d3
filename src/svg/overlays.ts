import { isIn, range } from '../elements/picture/area.js';
import { isShape, SHAPES } from '../elements/picture/labels.js';
import { takenPoints, type Picture } from '../elements/picture/picture.js';
import { arrowBetween, highlightPath, round } from '../elements/picture/strokes.js';
import { isLarge } from '../game/size.js';
import { columnName, locate } from '../game/squares.js';
import { clipped } from './clipped.js';
import { writingOf } from './points.js';
import { element, escape } from './xml.js';

const ACCENT = '#6a45c0';

/** Some renderers round a font size of under one unit, so text is set at this many times its size, and scaled down. */
const TEXT_SCALE = 100;

export function drawCoordinates({ size, area }: Picture, fontSize: number): string {
  const offset = 0.5 + 0.85 * fontSize;
  return textGroup(
    '#555',
    fontSize,
    'normal',
    ...range(area.top, area.bottom).map((row) =>
      text(String(size.rows - row), area.left - offset, row, fontSize),
    ),
    ...range(area.left, area.right).map((col) =>
      text(columnName(col), col, area.bottom + offset, fontSize),
    ),
  );
}

export function drawHighlights(picture: Picture): string {
  const { size, area, highlights, black } = picture;
  if (highlights.length === 0) return '';
  const taken = takenPoints(picture);
  const squares = highlights.map(({ square, to, colour = ACCENT }) => {
    const d = highlightPath(locate(size, square));
    return to ? '' : element('path', { d, fill: colour, stroke: colour, 'fill-opacity': 0.2 });
  });
  const arrows = highlights.map(({ square, to, colour = ACCENT }) => {
    if (!to) return '';
    const { transform, shaft, solid } = arrowBetween(locate(size, square), locate(size, to), taken);
    return element(
      'g',
      { transform, fill: colour, stroke: colour, opacity: 0.85 },
      element('path', { d: shaft, opacity: 0.3 }),
      element('path', { d: solid }),
    );
  });
  const style = { 'stroke-width': black || isLarge(size) ? 0.09 : 0.035 };
  return clipped(area, element('g', style, ...squares, ...arrows));
}

/** The numbers and the labels. On a black stone they are white. */
export function drawLabels(picture: Picture): string {
  const { size, area, marks, labels, black } = picture;
  const fontSize = 0.46;
  const drawings = { '#000': [] as string[], '#fff': [] as string[] };
  const shapes: string[] = [];
  for (const [square, label] of Object.entries(writingOf(picture))) {
    const { row, col } = locate(size, square);
    if (!isIn(area, { row, col })) continue;
    const ink = black && marks[row][col] === black ? '#fff' : '#000';
    const isInCorner = !black && !isLarge(size) && !(square in labels);
    if (isShape(label)) {
      const transform = `translate(${col} ${row})`;
      shapes.push(
        element('path', { d: SHAPES[label], transform, stroke: ink, 'stroke-width': 0.07 }),
      );
    } else if (isInCorner) {
      drawings[ink].push(text(label, col - 0.32, row - 0.32, fontSize, 0.17));
    } else {
      drawings[ink].push(text(label, col, row, fontSize, label.length > 2 ? 0.36 : fontSize));
    }
  }
  const groups = Object.entries(drawings).map(([ink, texts]) =>
    texts.length > 0 ? textGroup(ink, fontSize, 'bold', ...texts) : '',
  );
  return [...shapes, ...groups].join('');
}

function textGroup(fill: string, fontSize: number, weight: string, ...texts: string[]): string {
  const style = {
    fill,
    'font-family': 'sans-serif',
    'font-size': Math.round(fontSize * TEXT_SCALE),
    'font-weight': weight,
    'text-anchor': 'middle',
    transform: `scale(${1 / TEXT_SCALE})`,
  };
  return element('g', style, ...texts);
}

/** Text that is centred on a point. Not every renderer knows `dominant-baseline`, so the baseline is moved down. */
function text(content: string, x: number, y: number, groupSize: number, size = groupSize): string {
  const scaled = (length: number): number => Math.round(round(length) * TEXT_SCALE);
  const fontSize = size === groupSize ? undefined : scaled(size);
  const place = { x: scaled(x), y: scaled(y + 0.36 * size), 'font-size': fontSize };
  return element('text', place, escape(content));
}

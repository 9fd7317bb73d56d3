import { format } from '../elements/locales/format.js';
import { sizeOf } from '../elements/picture/area.js';
import { describe } from '../elements/picture/describe.js';
import type { Look } from '../elements/picture/look.js';
import { readPicture } from '../elements/picture/read-picture.js';
import { round } from '../elements/picture/strokes.js';
import { badSetting, readOptions } from '../game/read.js';
import { LONGEST_TEXT } from '../game/text.js';
import type { Marks, MoveList, Player, Square } from '../game/types.js';
import { isColour } from './colours.js';
import { drawMarks } from './marks.js';
import { drawCoordinates, drawHighlights, drawLabels } from './overlays.js';
import { drawStones } from './stones.js';
import { element, escape } from './xml.js';

/** But for `title`, each means what the property of `<tic-tac-toe-board>` does. */
export interface SvgOptions {
  readonly position?: string | Marks | null;
  readonly size?: number | string | null;
  readonly moves?: MoveList | null;
  readonly first?: Player | null;
  readonly numbers?: boolean | null;
  readonly labels?: string | Readonly<Record<string, string | number>> | null;
  readonly highlights?: string | null;
  readonly last?: Square | null;
  readonly line?: string | readonly Square[] | null;
  readonly coordinates?: boolean | null;
  readonly crop?: string | null;
  readonly look?: Look | null;
  /** The picture's name. By default it gives the board's size. */
  readonly title?: string | null;
}

/** The picture's longer side in pixels, unless the page sets one. */
const PIXELS = 480;

/**
 * A board as a whole SVG document. It has no `id` and no style sheet, so that any number can be inlined in
 * one page. Throws a `GameError` for a bad value.
 */
export function toSvg(options?: SvgOptions | null): string {
  const given = readOptions(options);
  for (const name of ['numbers', 'coordinates'] as const) {
    if (typeof (given[name] ?? false) !== 'boolean')
      throw badSetting(name, given[name], 'true or false');
  }
  const title: unknown = given.title ?? '';
  if (typeof title !== 'string' || title.length > LONGEST_TEXT)
    throw badSetting('title', title, `text of up to ${LONGEST_TEXT} characters`);
  const { picture, errors } = readPicture(given, isColour);
  if (errors.length > 0) throw errors[0];

  // A unit is a square, as on the board. The margins and the coordinates follow the picture's size.
  const { area, size, messages } = picture;
  const { columns, rows } = sizeOf(area);
  const fontSize = round(Math.min(0.5, 0.1 + Math.max(columns, rows) / 40));
  const padding = 0.1;
  const margin = given.coordinates ? 1.7 * fontSize : padding;
  const [x, y, width, height] = [
    area.left - 0.5 - margin,
    area.top - 0.5 - padding,
    columns + margin + padding,
    rows + margin + padding,
  ].map(round);
  const scale = PIXELS / Math.max(width, height);

  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `${x} ${y} ${width} ${height}`,
      width: Math.round(scale * width),
      height: Math.round(scale * height),
      role: 'img',
    },
    element('title', {}, escape(title || format(messages.board, { ...size }))),
    element('desc', {}, escape(describe(picture))),
    element(
      'g',
      { fill: 'none', stroke: 'none', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' },
      element('rect', { x, y, width, height, fill: '#fff' }),
      given.coordinates ? drawCoordinates(picture, fontSize) : '',
      picture.black ? drawStones(picture) : drawMarks(picture),
      drawHighlights(picture),
      drawLabels(picture),
    ),
  );
}

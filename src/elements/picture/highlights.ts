import { attempt, GameError, quote } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { locate, squareName } from '../../game/squares.js';
import { LONGEST_TEXT } from '../../game/text.js';
import type { Size } from '../../game/types.js';

/** A square, or an arrow if it has `to`. */
export interface Highlight {
  readonly square: string;
  readonly to?: string;
  readonly colour?: string;
}

export type ColourCheck = (text: string) => boolean;

/** A server has no `CSS.supports`. The browser checks the colour again when it renders. */
const browserAccepts: ColourCheck = (text) => globalThis.CSS?.supports?.('color', text) !== false;

/** Reads text like `b2 a1:gold a1>c3:#08f`. What cannot be read is left out, and the first such is named. */
export function readHighlights(
  value: unknown,
  size: Size,
  isColour = browserAccepts,
): { highlights: Highlight[]; error?: GameError } {
  if (typeof value !== 'string' || value.length > LONGEST_TEXT)
    return { highlights: [], error: badSetting('highlights', value, 'text like b2 a1:gold a1>c3') };
  // A colour may have spaces and commas between its brackets, which may hold other brackets.
  const words =
    value.replace(/ ?(->|[>→:]) ?/g, '$1').match(/(?:[^\s,;(]|\((?:[^()]|\([^()]*\))*\)?)+/g) ?? [];
  const read = words.map((word) => attempt(() => readHighlight(word, size, isColour)));
  return {
    highlights: read.filter((one): one is Highlight => !(one instanceof GameError)),
    error: read.find((one) => one instanceof GameError),
  };
}

function readHighlight(word: string, size: Size, isColour: ColourCheck): Highlight {
  const refusal = (cause: string): GameError =>
    new GameError('bad-setting', `The highlight ${quote(word)} cannot be drawn: ${cause}`);
  const [, ends, colour] = /^([^:]*)(?::(.*))?$/s.exec(word) as (string | undefined)[];
  const names = attempt(() =>
    String(ends)
      .split(/->|[>→]/)
      .map((end) => squareName(size, locate(size, end))),
  );
  if (names instanceof GameError) throw refusal(names.message);
  const [square, to] = names;
  if (names.length > 2 || square === to) throw refusal('an arrow joins two squares, like a1>c3.');
  if (colour !== undefined && !isColour(colour))
    throw refusal(`${quote(colour)} is not a CSS colour.`);
  return { square, to, colour };
}

import { attempt, GameError, isRecord, quote } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { locate, squareName } from '../../game/squares.js';
import { LONGEST_TEXT } from '../../game/text.js';
import type { Size } from '../../game/types.js';

/** The outline of each shape, around the centre of a square that is one unit wide. */
export const SHAPES = {
  triangle: 'M0-.28.25.16h-.5z',
  square: 'M-.2-.2h.4v.4h-.4z',
  circle: 'M0-.23a.23.23 0 0 0 0 .46a.23.23 0 0 0 0-.46',
  cross: 'm-.19-.19.38.38m0-.38-.38.38',
};

const LONGEST_LABEL = 3;

export function isShape(label: string): label is keyof typeof SHAPES {
  return Object.hasOwn(SHAPES, label);
}

/** Reads `h8:A i9:triangle`, or `{ h8: 'A' }`. What cannot be read is left out, and the first such is named. */
export function readLabels(
  value: unknown,
  size: Size,
): { labels: Record<string, string>; error?: GameError } {
  const isText = typeof value === 'string' && value.length <= LONGEST_TEXT;
  if (!isText && !isRecord(value))
    throw badSetting('labels', value, 'text like "h8:A i9:12" or an object like { h8: "A" }');
  const given = isText
    ? Array.from(value.matchAll(/([^\s,;:]+)(?: ?: ?([^\s,;]*))?/g), ([, at, text]) => [
        at,
        text || null,
      ])
    : Object.entries(value).filter(([, text]) => text != null && text !== '');
  const read = given.map(([square, text]) => attempt(() => readLabel(square, text, size)));
  return {
    labels: Object.fromEntries(read.filter((one) => Array.isArray(one))),
    error: read.find((one) => one instanceof GameError),
  };
}

function readLabel(square: unknown, value: unknown, size: Size): [string, string] {
  const name = squareName(size, locate(size, square));
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (isShape(text.toLowerCase())) return [name, text.toLowerCase()];
  // An accent, or what an emoji is joined with, is part of the character before it.
  const { length } = [...text.replace(/\u200d.|[\p{M}\p{Emoji_Modifier}]/gu, '')];
  if (length > 0 && length <= LONGEST_LABEL && !/\p{Cc}/u.test(text)) return [name, text];
  throw new GameError(
    'bad-setting',
    `The label of ${name} cannot be ${quote(value)}: use 1 to ${LONGEST_LABEL} characters, or ${Object.keys(SHAPES).join(', ')}.`,
  );
}

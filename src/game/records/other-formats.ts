// Formats that are recognised but not read, so that a refusal can name them.
import type { GameError } from '../error.js';
import { badRecord } from './record.js';

const SAMPLE = 400;

/** PNG, JPEG, GIF, WebP, and the HEIC or AVIF of a phone. The first bytes differ with the decoding. */
export const PICTURE =
  /^(.?P?NG\r\n\p{Cc}|.{0,6}(JFIF|Exif)\0|GIF8[79]a|RIFF.{2,4}WEBP|\0\0\0.ftyp)/su;

const FORMATS: readonly [name: string, looks: RegExp][] = [
  ['a picture', PICTURE],
  ['a RenLib library (.lib)', /^.?RenLib/su],
  ['a zip archive, which has to be unpacked first', /^PK\p{Cc}{2}/u],
  // The board's sides, the number of moves, and then a row and a column for each.
  [
    'a game saved by Yixin (.sav)',
    /^\s*([12]\d)\s+\1\s+\d{1,3}\s+(\d\d? \d\d?\s+)*(\d\d? \d\d?)?\s*$/,
  ],
  // The players' names, and then a column, a row and a time for each move.
  ['a Gomotur record (.rec)', /^([^\r\n]*[\r\n]+){1,4}?( *\d\d?, *\d\d?(, *\d+)? *([\r\n]+|$)){2}/],
];

export function otherFormatOf(text: string): string | undefined {
  const start =
    text.length > SAMPLE
      ? text.slice(0, SAMPLE).replace(/[^\n]*$/, '') || text.slice(0, SAMPLE)
      : text;
  // The first byte of this one counts the others.
  if (text.charCodeAt(0) === text.length - 1 && /^\p{Cc}/u.test(text) && text.trim() === text)
    return 'a list of squares as bytes (.pos)';
  return FORMATS.find(([, looks]) => looks.test(start))?.[0];
}

export function unknownFormat(text = ''): GameError {
  const name = otherFormatOf(text);
  return badRecord(
    `The format is not known${name ? ` to this reader: it looks like ${name}` : ''}. Those that can be read are SGF, Piskvork (.psq), RIF XML, PlayOK text and a list of moves.`,
  );
}

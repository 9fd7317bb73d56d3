import { GameError, quote } from './error.js';
import { badSetting } from './options.js';
import { hasUnclosedQuote, LONGEST_TEXT, tidy } from './text.js';
import type { Player } from './types.js';

export interface ListedMove {
  readonly square: unknown;
  /** Whose move the list says it is. */
  readonly label?: Player;
}

/** A `[Event "…"]` header, or the edge of a Markdown code block. */
const WRAPPING = /^(\[[a-z]+\s+["“].*["”]\]\s*)+$|^(```|~~~)[a-z]*$/;

/** A square, or a slip of the fingers away from one: `h8`, `8h`, `hh8`, `h 8`. */
const LIKE_A_MOVE =
  /(^|[^a-z\d])([a-z]{1,2}\d{1,2}[a-z]?|\d{1,2}[a-z]|[a-z] \d{1,2}|([a-z]\d{1,2})+)($|[^a-z\d])/;
const MOVE_IN_WORDS = /^(\W|\d|pass|swap|cent(er|re)|middle|corner|top|bottom|left|right)+$/;
const WORD = /[a-z]{3}|[^\P{L}a-z]{2}/u;

const RESULT = /(^|\s)(1[-–]0|0[-–]1|1[/⁄]2[-–]1[/⁄]2)[\s.]*$/;

const TOKEN = new RegExp(
  [
    /[-=]+>|[-–—→⇒/|!?.。*`\s,;_、[\]"'‘’“”]/, // Between moves.
    /\d+[.):](?!\d)/, // A move number.
    /([xo])\s*:(?=\s*[a-z]\d)/, // A label.
    /([a-z]\d+|[^\s,;_、[\]"'‘’“”]+)/, // A square, or else the rest of the word for the error message.
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Splits a list into its moves. Whether each is a square is for the board to say. */
export function splitMoves(moves: unknown): readonly ListedMove[] {
  if (typeof moves !== 'string' && !Array.isArray(moves)) {
    throw badSetting('moves', moves, 'text like "b2 a1 c3" or an array of squares');
  }
  if (moves.length > LONGEST_TEXT) {
    const unit = typeof moves === 'string' ? 'characters' : 'items';
    throw new GameError(
      'too-long',
      `moves is too long: it has ${moves.length} ${unit}, and the limit is ${LONGEST_TEXT}.`,
    );
  }
  if (typeof moves !== 'string') return Array.from(moves, (square: unknown) => ({ square }));
  if (hasUnclosedQuote(moves)) throw cutAtQuote('moves', moves);

  const listed: ListedMove[] = [];
  let label: Player | undefined;
  for (const [, player, square] of bodyOf(tidy(moves)).matchAll(TOKEN)) {
    if (player) label = player as Player;
    if (!square) continue;
    listed.push({ square, label });
    label = undefined;
  }
  return listed;
}

export function cutAtQuote(name: string, text: string): GameError {
  return new GameError(
    'bad-setting',
    `${name} is cut short at ${quote(text)}: HTML takes only straight quotes round a value.`,
  );
}

/** The text without its headers, its title and its result. */
function bodyOf(text: string): string {
  const lines = text
    .split(/[\n\r]+/)
    .map((line) => line.trim())
    .filter((line) => line && !WRAPPING.test(line));
  // Lines are a title only if moves follow them, and nothing in them could have been meant as one.
  const start = lines.findIndex((line) => !isTitle(line));
  return lines.slice(Math.max(0, start)).join('\n').replace(RESULT, '');
}

function isTitle(line: string): boolean {
  const isMoveInWords = /[a-z]/.test(line) && MOVE_IN_WORDS.test(line);
  return WORD.test(line) && !LIKE_A_MOVE.test(line) && !isMoveInWords;
}

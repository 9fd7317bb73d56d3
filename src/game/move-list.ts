import { GameError, quote } from './error.js';
import { badSetting } from './read.js';
import { hasUnclosedQuote, LONGEST_TEXT, normalise } from './text.js';
import type { Player } from './types.js';
import { mainLineOf, type Line, type Token } from './variations.js';

/** Black is whoever moves first. */
type Label = Player | 'black' | 'white';

export interface ListedMove {
  readonly square: unknown;
  /** Whose move the list says it is. */
  readonly label?: Label;
  /** The comments and the variations that follow it. */
  readonly asides?: Token['asides'];
}

/** A `[Event "…"]` header, or the edge of a Markdown code block. */
const WRAPPING = /^(\[[a-z]+\s+["“].*["”]\]\s*)+$|^(```|~~~)[a-z]*$/;

/** A square, or a typing error close to one: `h8`, `8h`, `hh8`, `h 8`. */
const LIKE_A_MOVE =
  /(^|[^a-z\d])([a-z]{1,2}\d{1,2}[a-z]?|\d{1,2}[a-z]|[a-z] \d{1,2}|([a-z]\d{1,2})+)($|[^a-z\d])/;
const MOVE_IN_WORDS = /^(\W|\d|pass|swap|cent(er|re)|middle|corner|top|bottom|left|right)+$/;
/** A comment counts as one. */
const WORD = /[a-z]{3}|[^\P{L}a-z]{2}|\{\d+\}/u;

/** Comments may follow it. */
const RESULT = /(^|\s)(1[-–]0|0[-–]1|1[/⁄]2[-–]1[/⁄]2)(?=([\s.]|\{\d+\})*$)/;

/** Text in braces, unless that is a JSON object. */
export const COMMENT = /[{｛](?!\s*"\w*"\s*:)([^{}｛｝]*)[}｝]/g;
/** A comment is taken out before the text is tidied, and its index is left in its place. */
const ONLY_COMMENTS = /^(\{\d+\}\s*)+$/;

const LABELS: Record<string, Label | undefined> = {
  ...{ x: 'x', o: 'o', b: 'black', w: 'white', black: 'black', white: 'white' },
  ...{ 黑: 'black', 黒: 'black', 白: 'white', '●': 'black', '○': 'white' },
};

/** The head of a table of moves. */
const COLUMNS = /^([\W_]|no|move|x|o|black|white)+$/;

const TOKEN = new RegExp(
  [
    /(?<before>(?<![a-z])(?:[xobw]|black|white)|[黑黒白●○])\s*[:=-]?\s*(?=[a-z]\d)/,
    /\(\s*(?<after>[xobw]|black|white)\s*\)/,
    /\{(?<note>\d+)\}|(?:then|and|move|black|white)(?![a-z\d:])|moves?\s*:/, // Comments, and words that are no move.
    /\(\d+\)|(?<counter>\d+(?:[.):、](?!\d)|(?:st|nd|rd|th)\b))/, // A move number.
    /(?<number>\d+)(?![a-z\d]|[-–/]\d)/, // Perhaps a move number.
    /(?<open>[([])|(?<close>[)\]])/,
    /[-=]+>|<(?=\s|[a-z]\d)|[-–—→⇒/|!?.。*`\s,;_、"'‘’“”:+&•·>\\~#=]/, // Between moves.
    /(?<square>[a-z]\d+|[^\s,;_、[\]()"'‘’“”]+)/, // A square, or else the rest of the word for the error message.
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Splits a list into the moves of its main line. Whether each is a square is for the board to say. */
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

  const listed = movesOf(readLine(moves));
  if (listed.length > 0) return listed;
  // Words alone are not an empty game.
  const text = bodyOf(normalise(moves));
  return /[a-z]/.test(text) ? [{ square: text }] : [];
}

/** A list's main line, with its comments and its variations. */
export function readLine(list: string): Line {
  const comments: string[] = [];
  const indexed = list.replace(COMMENT, (_, text: string) => ` {${comments.push(text) - 1}} `);
  const text = bodyOf(normalise(indexed.replace(/[①-⑳]/g, '$&. ')));
  // PlayOK writes the colour that a player chose among the moves, and `--` for the turn that it took.
  const hasChoice = /(^|\s)--(\s|$)/.test(text);
  const tokens = Array.from(text.matchAll(TOKEN), ({ groups = {} }): Token => groups);
  return mainLineOf(
    tokens.filter(({ before = '' }) => !hasChoice || before.length < 2),
    comments,
  );
}

/** The moves among a line's tokens, each with its label. */
export function movesOf({ tokens }: Line): ListedMove[] {
  const listed: ListedMove[] = [];
  let label: Label | undefined;
  let isNumbered = false;
  for (const [at, { before, after, number, square = number, asides }] of tokens.entries()) {
    if (before) label = LABELS[before];
    if (after && listed.length > 0)
      listed.push({ ...listed.pop(), label: LABELS[after] } as ListedMove);
    // Bare digits could be a square, unless they count the moves, or the pairs of moves, from 1.
    const counts = [listed.length + 1, listed.length / 2 + 1].includes(Number(number));
    const next = tokens.at(at + 1);
    if (counts && (isNumbered || at === 0) && next && !next.number) isNumbered = true;
    else if (square) {
      listed.push({ square, label, asides });
      label = undefined;
    }
  }
  return listed;
}

/** Whether at least half of some text could have been meant as moves. */
export function isLikeMoves(text: string): boolean {
  const words = bodyOf(normalise(text)).split(/[\s,;]+/);
  return (
    2 * words.filter((word) => LIKE_A_MOVE.test(word) || /^\d+\W?$/.test(word)).length >=
    words.length
  );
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
  const body = lines.filter((line, at) => at >= start || ONLY_COMMENTS.test(line));
  return body.join('\n').replace(RESULT, '');
}

function isTitle(line: string): boolean {
  const isMoveInWords = /[a-z]/.test(line) && MOVE_IN_WORDS.test(line);
  if (/\|/.test(line) && COLUMNS.test(line)) return true;
  return WORD.test(line) && !LIKE_A_MOVE.test(line) && !isMoveInWords;
}

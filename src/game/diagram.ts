// Reads and writes diagrams: marks on a board, as people type them. No rule is applied here.
import { attempt, GameError, quote } from './error.js';
import { badSetting } from './read.js';
import { LONGEST_SIDE, readSize, SHORTEST_SIDE, sizeName } from './size.js';
import { locate } from './squares.js';
import { LONGEST_TEXT, normalise } from './text.js';
import type { Marks, Player, Size } from './types.js';

const SQUARES: Record<string, Player | null | undefined> = {
  ...{ x: 'x', '×': 'x', '✕': 'x', o: 'o', '0': 'o', '○': 'o', '◯': 'o' },
  ...{ '.': null, '-': null, _: null, '·': null, '•': null },
};

const LIST = /^([xo0]|black|white)\s*:/;

/** Whether a value is a list of squares, such as `x: h8 i9, o: h9`, which states no size. */
export function isList(value: unknown): boolean {
  return typeof value === 'string' && LIST.test(linesOf(value)[0] ?? '');
}

/**
 * The marks in a diagram, a list or rows like a game's. A list is put on a board of `size`, and anything
 * else has to agree with `size` if that is given. Throws a `GameError` that names the row or the square.
 */
export function readDiagram(value: unknown, size?: unknown): Marks {
  if (typeof value === 'string' ? value.length > LONGEST_TEXT : !Array.isArray(value))
    throw badSetting('position', value, 'a diagram like xo./.x./..o');
  if (isList(value))
    return readList(linesOf(value as string).join(' '), readSize(size ?? SHORTEST_SIDE));

  const rows = typeof value === 'string' ? rowsOf(linesOf(value)) : (value as unknown[]);
  const marks = rows.slice(0, LONGEST_SIDE + 1).map(readRow);
  // The length that most rows have is taken to be the right one.
  const count = (row: unknown[]): number =>
    marks.filter(({ length }) => length === row.length).length;
  const [{ length: columns } = []] = [...marks].sort((a, b) => count(b) - count(a));
  const odd = marks.findIndex(({ length }) => length !== columns);
  if (odd >= 0)
    throw refusal(
      `row ${odd + 1} has ${marks[odd].length} squares, and the others have ${columns}`,
    );

  const name = sizeName({ columns, rows: rows.length });
  if (attempt(() => readSize(name)) instanceof GameError)
    throw refusal(
      `it is ${name}, and each side has to be ${SHORTEST_SIDE} to ${LONGEST_SIDE}. End each row with /`,
    );
  if (size != null && sizeName(readSize(size)) !== name)
    throw badSetting('size', size, `${name}, which is the size of the position, or no size`);
  return marks;
}

/** The one spelling of some marks: in lower case, with `/` between the rows. */
export function writeDiagram(marks: Marks): string {
  return marks.map((row) => row.map((mark) => mark ?? '.').join('')).join('/');
}

export function emptyMarks({ columns, rows }: Size): (Player | null)[][] {
  return Array.from({ length: rows }, () => Array<null>(columns).fill(null));
}

function refusal(cause: string): GameError {
  return new GameError('bad-setting', `The position cannot be read: ${cause}.`);
}

/** Without blank lines, a Markdown fence or indentation, and with drawn lines as typed ones. */
function linesOf(text: string): string[] {
  return normalise(text.slice(0, LONGEST_TEXT))
    .replace(/^[ \t]*(```|~~~)\w*[ \t]*\r?$|`/gm, '')
    .replace(/[│┃║]/g, '|')
    .replace(/[─━═]/g, '=')
    .replace(/[\u250c-\u257f]/g, '+')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

function rowsOf(lines: string[]): string[] {
  const split = (line: string): string[] => line.split(/[/|]/).filter((row) => row.trim());
  if (!lines.some((line) => line.includes('|')) || lines.length === 1)
    return lines.filter((line) => !/^[-=+]*[=+][-=+]*$/.test(line)).flatMap(split);

  // In a drawn grid, a line of dashes is no row, unless a bar parts each dash from the next.
  const isRule = (line: string): boolean => /^[-=+_:|\s]+$/.test(line) && /[+=]|--|__/.test(line);
  const rule = lines.find((line) => isRule(line) && /[+|]/.test(line));
  const drawn = lines.filter((line) => !isRule(line));
  const squaresOf = (line: string): string =>
    line
      .split('|')
      .map((square) => square.trim() || '.')
      .join(' ');
  // Bars at both ends are a border, or else the first and the last column are empty.
  const inside = drawn.map((line) => squaresOf(line.slice(1, -1)));
  const hasBorder = rule
    ? /^[+|]/.test(rule)
    : inside.every((row) => row.replaceAll(' ', '').length >= SHORTEST_SIDE);
  return hasBorder && drawn.every((line) => /^\|.*\|$/.test(line)) ? inside : drawn.map(squaresOf);
}

function readRow(row: unknown, index: number): (Player | null)[] {
  const squares: unknown[] =
    typeof row === 'string'
      ? [...normalise(row).replace(/[\s,]/g, '')]
      : Array.isArray(row)
        ? Array.from(row)
        : [row];
  return squares.map((square) => {
    const mark =
      square == null || square === ''
        ? null
        : typeof square === 'string' && square.length === 1
          ? SQUARES[square.toLowerCase()]
          : undefined;
    if (mark !== undefined) return mark;
    throw refusal(
      `row ${index + 1} has ${quote(square)}, and a square is x, o, or . if it is empty`,
    );
  });
}

function readList(text: string, size: Size): Marks {
  const marks = emptyMarks(size);
  let player: Player = 'x';
  for (const [word, side] of text.matchAll(/([xo0]|black|white)\s*:|[^\s,;/|]+/g)) {
    if (side) {
      player = side === 'x' || side === 'black' ? 'x' : 'o';
      continue;
    }
    const point = attempt(() => locate(size, word));
    if (point instanceof GameError) throw refusal(point.message.slice(0, -1));
    if (marks[point.row][point.col]) throw refusal(`${quote(word)} is listed twice`);
    marks[point.row][point.col] = player;
  }
  return marks;
}

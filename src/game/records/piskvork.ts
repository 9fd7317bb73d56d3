import { quote } from '../error.js';
import {
  badRecord,
  gameFrom,
  MOST_MOVES,
  recordOf,
  ruleNamed,
  type Entry,
  type GameRecord,
  type RecordedMove,
  type RecordOptions,
} from './record.js';

export const PISKVORK = /^piskvorky/im;

const HEADER = /^piskvorky\s+(\d+)\s*x\s*(\d+)\s*,\s*\d+:\d+\s*,/i;
/** Only the square matters, so the time may be anything. */
const MOVE = /^\d+\s*,\s*\d+\s*,./;
const LIKE_A_MOVE = /^[^a-z,;]*\d[^a-z,;]*([,;][^a-z,;]*\d[^,;]*){2}/i;
const PART_OF_A_MOVE = /^[1-9]\d*(\s*,\s*(\d+\s*,?)?)?$/;
const LONGEST_LINE = 200;

export function* piskvorkEntries(text: string, options: RecordOptions): Generator<Entry> {
  // A player may be called Piskvorky too, so only a whole header starts another game.
  const games = text.slice(text.search(PISKVORK)).split(/^(?=piskvorky +\d+ *x *\d+ *,)/im);
  for (const game of games) yield () => ({ record: readPiskvork(game, options) });
}

/** A header, a `column,row,milliseconds` line for each move, and then lines about the players. */
function readPiskvork(text: string, options: RecordOptions): GameRecord {
  const [header, ...lines] = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().slice(0, LONGEST_LINE))
    .filter(Boolean);
  const [, columns, rows] = HEADER.exec(header) ?? [];
  if (!columns)
    throw badRecord(`The record’s first line is cut short or damaged: ${quote(header)}.`);

  const end = lines.findIndex((line) => !MOVE.test(line));
  const [played, rest] = end < 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)];
  if (rest.some((line) => LIKE_A_MOVE.test(line))) {
    throw badRecord(
      `The record is damaged: move ${end + 1}, ${quote(rest[0])}, is not column,row,time.`,
    );
  }

  const moves = played.slice(0, MOST_MOVES).map((line): RecordedMove => {
    const [col, row] = line.split(',', 2).map((count) => Number(count) - 1);
    return { point: { row, col }, text: () => quote(line) };
  });
  // Recent files end with a line such as `1,Renju`, whose digit is not the winner.
  const rule = ruleNamed(/^-?\d+\s*,\s*([a-z].*)/i.exec(rest.at(-1) ?? '')?.[1]) ?? options.rule;
  const game = gameFrom({ size: `${columns}x${rows}`, inARow: 5, first: 'x', rule }, moves);
  // A file that is cut between two moves cannot be told from an unfinished game.
  if (game.status === 'playing' && rest.length === 1 && PART_OF_A_MOVE.test(rest[0])) {
    throw badRecord(`The record is cut short, in the middle of move ${played.length + 1}.`);
  }
  const [x, o] = rest.slice(0, 2).map((line) => (/^-?\d+\s*(,|$)/.test(line) ? undefined : line));
  return recordOf(game, undefined, x, o);
}

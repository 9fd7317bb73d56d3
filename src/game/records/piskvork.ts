import { quote } from '../error.js';
import type { Game } from '../types.js';
import { badRecord, gameFrom, type RecordedMove } from './record.js';

export const PISKVORK = /^piskvorky/im;

const HEADER = /^piskvorky\s+(\d+)\s*x\s*(\d+)\s*,\s*\d+:\d+\s*,/i;
/** Only the square matters, so the time may be anything. */
const MOVE = /^\d+\s*,\s*\d+\s*,./;
const LIKE_A_MOVE = /^[^a-z,;]*\d[^a-z,;]*([,;][^a-z,;]*\d[^,;]*){2}/i;
const PART_OF_A_MOVE = /^[1-9]\d*(\s*,\s*(\d+\s*,?)?)?$/;
const LONGEST_LINE = 200;

/** A header, a `column,row,milliseconds` line for each move, and then lines about the players. */
export function readPiskvork(text: string): Game {
  const [header, ...lines] = text
    .slice(text.search(PISKVORK))
    .split(/[\r\n]+/)
    .map((line) => line.trim().slice(0, LONGEST_LINE))
    .filter(Boolean);
  const [, columns, rows] = HEADER.exec(header) ?? [];
  if (!columns)
    throw badRecord(`The record’s first line is cut short or damaged: ${quote(header)}.`);

  const end = lines.findIndex((line) => !MOVE.test(line));
  const [played, rest] = end < 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)];
  if (rest.some((line) => HEADER.test(line)))
    throw badRecord('The record holds several games: save them one to a file.');
  if (rest.some((line) => LIKE_A_MOVE.test(line))) {
    throw badRecord(
      `The record is damaged: move ${end + 1}, ${quote(rest[0])}, is not column,row,time.`,
    );
  }

  const moves = played.map((line): RecordedMove => {
    const [col, row] = line.split(',', 2).map((count) => Number(count) - 1);
    return { point: { row, col }, text: quote(line) };
  });
  const game = gameFrom({ size: `${columns}x${rows}`, inARow: 5, first: 'x' }, moves);
  // A file that is cut between two moves cannot be told from an unfinished game.
  if (game.status === 'playing' && rest.length === 1 && PART_OF_A_MOVE.test(rest[0])) {
    throw badRecord(`The record is cut short, in the middle of move ${played.length + 1}.`);
  }
  return game;
}

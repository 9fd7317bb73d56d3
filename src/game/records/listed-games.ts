// Lists of moves, bare or under headers such as [Black "…"], as PlayOK gives them.
import { attempt, GameError } from '../error.js';
import { createGame, opponentOf } from '../game.js';
import { isLikeMoves, splitMoves } from '../move-list.js';
import { LONGEST_TEXT } from '../text.js';
import type { Game, GameOptions } from '../types.js';
import {
  badRecord,
  otherRuleHint,
  recordOf,
  ruleNamed,
  type Entry,
  type GameRecord,
  type RecordOptions,
} from './record.js';

export function* listedEntries(text: string, options: RecordOptions): Generator<Entry> {
  let [start, hasMoves] = [0, false];
  // A header after moves starts another game, if there was one before them.
  for (const { 0: line, index = 0 } of /^\s*\[\w+ +"/.test(text) ? text.matchAll(/^.+/gm) : []) {
    const isHeader = /^\s*\[(event|site|date|black) +"/i.test(line);
    if (isHeader && hasMoves) {
      const game = text.slice(start, index);
      yield () => readListed(game, options);
      [start, hasMoves] = [index, false];
    }
    hasMoves ||= /^\s*[^\s[]/.test(line);
  }
  yield () => readListed(text.slice(start), options);
}

export function unknownFormat(): GameError {
  return badRecord(
    'The format is not known. Those that can be read are SGF, Piskvork (.psq), RIF XML, PlayOK text and a list of moves.',
  );
}

function readListed(moves: string, options: RecordOptions): GameRecord {
  const sample = moves.slice(0, LONGEST_TEXT);
  const header = (name: string): string | undefined =>
    new RegExp(`\\[${name} +"([^"\\n]*)"`, 'i').exec(sample)?.[1];
  const rule = ruleNamed(header('(?:Rules?|Variant)')) ?? options.rule;
  const read = (size?: GameOptions['size']): Game | GameError =>
    attempt(() => createGame({ ...options, size, rule, moves }));

  let { size } = options;
  let game = read(size);
  // PlayOK has one board, and does not name it.
  const isPlayOk = /playok|\s(--|white|black)(\s|$)|\[black +"/i.test(sample);
  if (game instanceof GameError && options.size == null && isPlayOk) game = read((size = 15));
  if (game instanceof GameError) throw explained(game, moves, { ...options, size, rule });

  const score = header('Result') ?? /\s(1-0|0-1|1\/2-1\/2)\s*$/.exec(sample.trimEnd())?.[1];
  const [black, white] = [game.first, opponentOf(game.first)];
  // Players may have swapped colours since the headers were written, so a line on the board counts for more.
  const stated =
    game.winner ??
    (score === '1-0' ? black : score === '0-1' ? white : score === '1/2-1/2' ? 'tie' : null);
  const names = { [black]: header('Black'), [white]: header('White') };
  return recordOf(game, stated, names.x, names.o);
}

function explained(error: GameError, moves: string, options: RecordOptions): GameError {
  const isUnreadable =
    error.code === 'too-long' ||
    (error.code === 'bad-square' && error.message.startsWith('Move 1 '));
  if (isUnreadable && !isLikeMoves(moves.slice(0, LONGEST_TEXT))) return unknownFormat();
  const played =
    error.code === 'game-over' && !options.rule && /^Move (\d+)/.exec(error.message)?.[1];
  if (!played) return error;
  const squares = splitMoves(moves)
    .slice(0, Number(played) - 1)
    .map(({ square }) => String(square));
  const won = createGame({ ...options, moves: squares });
  return new GameError(error.code, error.message + (won.winner ? otherRuleHint(won) : ''));
}

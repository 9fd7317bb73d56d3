import { attempt, GameError } from '../error.js';
import { createGame } from '../game.js';
import { badSetting, readOptions } from '../options.js';
import type { Game } from '../types.js';
import { decode, otherReadings } from './decode.js';
import { PISKVORK, readPiskvork } from './piskvork.js';
import { badRecord, type RecordOptions } from './record.js';
import { readSgf } from './sgf.js';

const LARGEST_RECORD = 5_000_000;

const SGF = /\(\s*;/;

/**
 * The game in a list of moves, an SGF file or a Piskvork file; the content says which. `options`
 * fills in what the record does not state. Throws a `GameError` that names what is wrong.
 */
export function readRecord(record: string | Uint8Array, options?: RecordOptions): Game {
  const { size, inARow, first } = readOptions(options);
  const isBytes = ArrayBuffer.isView(record) && record.BYTES_PER_ELEMENT === 1;
  if (typeof record !== 'string' && !isBytes)
    throw badSetting('record', record, 'text or a Uint8Array');
  if (record.length > LARGEST_RECORD)
    throw badRecord('The record is too large: the limit is 5 MB.');

  const read = (text: string): Game | GameError =>
    attempt(() => readText(text, { size, inARow, first }));
  if (typeof record === 'string') return orThrow(read(record));

  const decoded = decode(record);
  if (!decoded.trim()) throw badRecord('The file is empty: save the game again.');

  // A bracket or a backslash that is really half of a character either breaks the record or
  // swallows a move, so of the readings that work, the one with the most moves is the true one.
  let best = read(decoded);
  for (const text of otherReadings(record)) {
    const other = read(text);
    if (other instanceof GameError) continue;
    if (best instanceof GameError || other.moves.length > best.moves.length) best = other;
  }
  return orThrow(best);
}

function readText(record: string, options: RecordOptions): Game {
  const text = record.replace(/^\ufeff/, '');
  const [sgf, piskvork] = [text.search(SGF), text.search(PISKVORK)];
  if (sgf >= 0 && (piskvork < 0 || sgf < piskvork)) return readSgf(text, options);
  if (piskvork >= 0) return readPiskvork(text);
  if (text.trim() === '(')
    throw badRecord('The record is cut short: it ends at its first bracket.');
  return createGame({ ...options, moves: text });
}

function orThrow(result: Game | GameError): Game {
  if (result instanceof GameError) throw result;
  return result;
}

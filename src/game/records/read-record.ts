import { runAtOnce } from '../computer/slices.js';
import type { GameError } from '../error.js';
import type { Game } from '../types.js';
import { readFile } from './read-file.js';
import type { GameRecord, RecordOptions } from './record.js';

type Read = GameRecord | { readonly error: GameError };

/**
 * The game in a file of one; the content says which format it is. `options` fills in what the
 * record does not state. Throws a `GameError` that names what is wrong.
 */
export function readRecord(record: string | Uint8Array, options?: RecordOptions): Game {
  const tooMany = 'The record holds several games: readRecords() gives them all.';
  const [only] = runAtOnce(readFile(record, options, { most: 1, tooMany }));
  if ('error' in only) throw only.error;
  return only.record.game;
}

/**
 * Every game in a file, with its result and its players. A game that cannot be read gives its
 * error, and does not spoil the others. It throws only if the file as a whole cannot be read.
 */
export function readRecords(record: string | Uint8Array, options?: RecordOptions): Read[] {
  return runAtOnce(readFile(record, options)).map((one) => ('error' in one ? one : one.record));
}

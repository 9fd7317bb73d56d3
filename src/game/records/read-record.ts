import { attempt, GameError } from '../error.js';
import { readRule } from '../options.js';
import { badSetting, readOptions } from '../read.js';
import { LONGEST_TEXT } from '../text.js';
import type { Game } from '../types.js';
import { decodingsOf } from './decode.js';
import { withoutEdges } from './diagram-edges.js';
import { diagramEntry, isDiagram } from './diagram-record.js';
import { listedEntries } from './listed-games.js';
import { PICTURE, unknownFormat } from './other-formats.js';
import { PISKVORK, piskvorkEntries } from './piskvork.js';
import {
  badRecord,
  MOST_GAMES,
  type Entry,
  type GameRecord,
  type RecordOptions,
} from './record.js';
import { RIF, rifEntries } from './rif.js';
import { SGF_START } from './sgf-tree.js';
import { sgfEntries } from './sgf.js';

const LARGEST_RECORD = 5_000_000;

type Read = GameRecord | { readonly error: GameError };

/**
 * The game in a file of one; the content says which format it is. `options` fills in what the
 * record does not state. Throws a `GameError` that names what is wrong.
 */
export function readRecord(record: string | Uint8Array, options?: RecordOptions): Game {
  const [only] = readFile(
    record,
    options,
    1,
    'The record holds several games: readRecords() gives them all.',
  );
  if ('error' in only) throw only.error;
  return only.game;
}

/**
 * Every game in a file, with its result and its players. A game that cannot be read gives its
 * error, and does not spoil the others. It throws only if the file as a whole cannot be read.
 */
export function readRecords(record: string | Uint8Array, options?: RecordOptions): Read[] {
  return readFile(
    record,
    options,
    MOST_GAMES,
    `The record holds too many games: the limit is ${MOST_GAMES}.`,
  );
}

function readFile(
  record: string | Uint8Array,
  given: RecordOptions | undefined,
  most: number,
  tooMany: string,
): Read[] {
  const { size, inARow, first, rule } = readOptions(given);
  const options = { size, inARow, first, rule: rule == null ? undefined : readRule(rule) };
  const isBytes = ArrayBuffer.isView(record) && record.BYTES_PER_ELEMENT === 1;
  if (typeof record !== 'string' && !isBytes)
    throw badSetting('record', record, 'text or a Uint8Array');
  if (record.length > LARGEST_RECORD)
    throw badRecord('The record is too large: the limit is 5 MB.');

  /** One game at a time, so that only those which the caller keeps take memory. */
  function* read(text: string): Generator<Read> {
    let count = 0;
    for (const entry of entriesIn(text.replace(/^\ufeff/, ''), options)) {
      if (++count > most) throw badRecord(tooMany);
      const result = attempt(entry);
      if (!(result instanceof GameError)) yield result;
      // Any large file has a bracket and a semicolon somewhere, and an error must not quote its bytes.
      else yield { error: text.includes('\0') ? unknownFormat(text) : result };
    }
    if (count === 0) throw badRecord('The record holds no game.');
  }
  if (typeof record === 'string') return [...read(record)];

  const decodings = [...decodingsOf(record)];
  if (!decodings[0].trim()) throw badRecord('The file is empty: save the game again.');
  // A bracket or a backslash that is really half of a character either breaks the record or hides a
  // move. So among the decodings that can be read, the one with the most moves is right.
  const worths = decodings.map((text) => (decodings.length > 1 ? worthOf(read(text)) : 0));
  return [...read(decodings[worths.indexOf(Math.max(...worths))])];
}

function worthOf(reading: Iterable<Read>): number {
  let worth = 0;
  const outcome = attempt(() => {
    for (const one of reading) worth += 'game' in one ? 1 + one.game.moves.length : 0;
  });
  return outcome instanceof GameError ? 0 : worth;
}

function entriesIn(text: string, options: RecordOptions): Iterable<Entry> {
  if (PICTURE.test(text)) throw unknownFormat(text);
  if (RIF.test(text)) return rifEntries(text, options);
  const sgf = text.search(SGF_START);
  const piskvork = text.search(PISKVORK);
  if (sgf >= 0 && (piskvork < 0 || sgf < piskvork)) return sgfEntries(text, options);
  if (piskvork >= 0) return piskvorkEntries(text, options);
  if (text.trim() === '(')
    throw badRecord('The record is cut short: it ends at its first bracket.');
  // Text has no control characters but its white space.
  if (/[^\P{Cc}\s]/u.test(text)) throw unknownFormat(text);
  const diagram = text.length > LONGEST_TEXT ? text : withoutEdges(text);
  if (!isDiagram(diagram)) return listedEntries(text, options);
  // What reads as a list of moves is one.
  const [listed] = listedEntries(text, options);
  const moves = attempt(listed);
  return [
    moves instanceof GameError || moves.game.moves.length === 0
      ? diagramEntry(diagram, options)
      : listed,
  ];
}

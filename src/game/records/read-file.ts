// Finds the games in text or bytes of any format.
import type { Pausable } from '../computer/slices.js';
import { attempt, GameError } from '../error.js';
import { isLikeMoves } from '../move-list.js';
import { readRule } from '../options.js';
import { badSetting, readOptions } from '../read.js';
import { LONGEST_TEXT } from '../text.js';
import { decodingsOf } from './decode.js';
import { withoutEdges } from './diagram-edges.js';
import { diagramEntry, isDiagram } from './diagram-record.js';
import { listedEntries, withoutComments } from './listed-games.js';
import { PICTURE, unknownFormat } from './other-formats.js';
import { PISKVORK, piskvorkEntries } from './piskvork.js';
import {
  badRecord,
  LARGEST_RECORD,
  MOST_GAMES,
  type Entry,
  type FoundGame,
  type RecordOptions,
} from './record.js';
import { RIF, rifEntries } from './rif.js';
import { SGF_START } from './sgf-games.js';
import { sgfEntries } from './sgf.js';

export type Found = FoundGame | { readonly error: GameError };

interface FileOptions {
  /** The encoding that the file's response states. */
  readonly charset?: string;
  readonly most?: number;
  readonly tooMany?: string;
}

const TOO_MANY = `The record holds too many games: the limit is ${MOST_GAMES}.`;

/** Each game, or why it cannot be read. It throws only if the file as a whole cannot be read. */
export function* readFile(
  record: string | Uint8Array,
  given: RecordOptions | undefined,
  { charset, most = MOST_GAMES, tooMany = TOO_MANY }: FileOptions = {},
): Pausable<Found[]> {
  const { size, inARow, first, rule } = readOptions(given);
  const options = { size, inARow, first, rule: rule == null ? undefined : readRule(rule) };
  const isBytes = ArrayBuffer.isView(record) && record.BYTES_PER_ELEMENT === 1;
  if (typeof record !== 'string' && !isBytes)
    throw badSetting('record', record, 'text or a Uint8Array');
  if (record.length > LARGEST_RECORD)
    throw badRecord('The record is too large: the limit is 5 MB.');

  /** One game at a time, so that only those which `keep` keeps take memory. */
  function* read(text: string, keep: (found: Found) => void): Pausable<void> {
    let count = 0;
    for (const entry of entriesIn(text.replace(/^\ufeff/, ''), options)) {
      yield;
      if (!entry) continue;
      if (++count > most) throw badRecord(tooMany);
      const result = attempt(entry);
      if (!(result instanceof GameError)) keep(result);
      // Any large file has a bracket and a semicolon somewhere, and an error must not quote its bytes.
      else keep({ error: text.includes('\0') ? unknownFormat(text) : result });
    }
    if (count === 0) throw badRecord('The record holds no game.');
  }

  const found: Found[] = [];
  const text = typeof record === 'string' ? record : yield* bestDecoding(record, charset, read);
  yield* read(text, (one) => found.push(one));
  return found;
}

/**
 * A bracket or a backslash that is really half of a character either breaks the record or hides a
 * move. So among the decodings that can be read, the one with the most moves is right.
 */
function* bestDecoding(
  bytes: Uint8Array,
  charset: string | undefined,
  read: (text: string, keep: (found: Found) => void) => Pausable<void>,
): Pausable<string> {
  const decodings: string[] = [];
  for (const text of decodingsOf(bytes, charset)) {
    if (text !== undefined) decodings.push(text);
    yield;
  }
  if (!decodings[0].trim()) throw badRecord('The file is empty: save the game again.');
  if (decodings.length === 1) return decodings[0];

  const worths = decodings.map(() => 0);
  for (const [at, text] of decodings.entries()) {
    try {
      yield* read(
        text,
        (one) => (worths[at] += 'error' in one ? 0 : 1 + one.record.game.moves.length),
      );
    } catch (error) {
      if (!(error instanceof GameError)) throw error;
      worths[at] = 0;
    }
  }
  return decodings[worths.indexOf(Math.max(...worths))];
}

/** Whether text is a list of moves whose comments alone could be taken for another format. */
function isCommentedList(text: string): boolean {
  const bare = text.length > LONGEST_TEXT ? text : withoutComments(text);
  return bare !== text && !SGF_START.test(bare) && !PISKVORK.test(bare) && isLikeMoves(bare);
}

/** The games in some text. `undefined` stands wherever a long search for the next one may pause. */
function entriesIn(text: string, options: RecordOptions): Iterable<Entry | undefined> {
  if (PICTURE.test(text)) throw unknownFormat(text);
  if (RIF.test(text)) return rifEntries(text, options);
  if (isCommentedList(text)) return listedEntries(text, options);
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
    moves instanceof GameError || moves.record.game.moves.length === 0
      ? diagramEntry(diagram, options)
      : listed,
  ];
}

import { SgfScanner } from './sgf-scanner.js';

export interface Property {
  readonly name: string;
  /** As it is written, with its backslashes. */
  readonly value: string;
}

/** A game's text, the properties along its main line, and the first thing that is wrong with it. */
export interface SgfGame {
  readonly text: string;
  readonly properties: Property[];
  readonly problem?: string;
}

/** Some programs leave out the semicolon before the first property. */
export const SGF_START = /\(\s*(;|[A-Z][A-Za-z]{0,11}\s*\[)/;

/** Far more than the largest board has moves and set-up stones. */
const MOST_PROPERTIES = 5000;
export const TOKENS_PER_PAUSE = 1000;

/**
 * Each game in a file, and `undefined` wherever the reading may pause. Words between the games do no
 * harm, as in a message that they were pasted from.
 */
export function* sgfGamesIn(
  text: string,
  isWanted: (name: string) => boolean,
): Generator<SgfGame | undefined> {
  const starts = new RegExp(SGF_START, 'g');
  let start = starts.exec(text);
  while (start) {
    const { index } = start;
    const scanner = new SgfScanner(text, index);
    const properties = yield* mainLineIn(scanner, isWanted);
    starts.lastIndex = scanner.at;
    start = starts.exec(text);
    if (/;\s*[BW]\s*\[/.test(text.slice(scanner.at, start?.index)))
      scanner.problem ??= 'The record is damaged: it has moves after its last bracket.';
    yield { text: text.slice(index, scanner.at), properties, problem: scanner.problem };
  }
}

/** Scans a whole game. The main line takes the first branch each time, and so ends at the first `)`. */
function* mainLineIn(
  scanner: SgfScanner,
  isWanted: (name: string) => boolean,
): Generator<undefined, Property[]> {
  const properties: Property[] = [];
  let isOnMainLine = true;
  for (let count = 1, token; (token = scanner.next()); count++) {
    if (count % TOKENS_PER_PAUSE === 0) yield;
    if (token === ')') isOnMainLine = false;
    if (token !== 'value') continue;
    if (properties.length >= MOST_PROPERTIES)
      scanner.problem ??= 'The record has more moves than any board has squares.';
    else if (isOnMainLine && isWanted(scanner.name))
      properties.push({ name: scanner.name, value: scanner.value.trim() });
  }
  return properties;
}

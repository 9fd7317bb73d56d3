import { quote } from '../error.js';

export interface Property {
  readonly name: string;
  /** As it is written, with its backslashes. */
  readonly value: string;
}

/** The properties along a game's main line, and the first thing that is wrong with the game. */
export interface Tree {
  readonly properties: Property[];
  problem?: string;
}

/** Some programs leave out the semicolon before the first property. */
export const SGF_START = /\(\s*(;|[A-Z][A-Za-z]{0,11}\s*\[)/;

/** Far more than the largest board has moves and set-up stones. */
const MOST_PROPERTIES = 5000;

const CUT_SHORT = 'The record is cut short: it ends before its last bracket is closed.';

/** Each game in a file. Words between them do no harm, as in a message that it was pasted from. */
export function* treesIn(text: string, isWanted: (name: string) => boolean): Generator<Tree> {
  const starts = new RegExp(SGF_START, 'g');
  let start = starts.exec(text);
  while (start) {
    const tree: Tree = { properties: [] };
    const end = (starts.lastIndex = readTree(text, start.index, isWanted, tree));
    start = starts.exec(text);
    if (/;\s*[BW]\s*\[/.test(text.slice(end, start?.index)))
      tree.problem ??= 'The record is damaged: it has moves after its last bracket.';
    yield tree;
  }
}

/**
 * Fills `tree`, and returns where it ends. The main line takes the first branch each time, and so
 * ends at the first `)`. It is one pass with a counter, so no nesting can overflow the stack.
 */
function readTree(
  text: string,
  start: number,
  isWanted: (name: string) => boolean,
  tree: Tree,
): number {
  let depth = 0;
  let isOnMainLine = true;
  let name = '';
  let hasValue = false;

  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '[') {
      if (!name) tree.problem ??= damagedAt(text, at);
      const end = endOfValue(text, at);
      if (tree.properties.length >= MOST_PROPERTIES)
        tree.problem ??= 'The record has more moves than any board has squares.';
      else if (isOnMainLine && isWanted(name))
        tree.properties.push({ name, value: text.slice(at + 1, end).trim() });
      at = end;
      hasValue = true;
    } else if (character === '(' || character === ';' || character === ')') {
      if (name && !hasValue)
        tree.problem ??= `The record is damaged: its property ${quote(name)} has no value.`;
      name = '';
      hasValue = false;
      if (character === '(') depth++;
      if (character !== ')') continue;
      isOnMainLine = false;
      if (--depth === 0) return at + 1;
    } else if (/\w/.test(character)) {
      if (hasValue) {
        name = '';
        hasValue = false;
      }
      // Old files write `GaMe` for `GM`: small letters do not count.
      if (character < 'a' && name.length < 8) name += character;
    } else if (!/\s/.test(character)) {
      tree.problem ??= damagedAt(text, at);
    }
  }
  tree.problem ??= CUT_SHORT;
  return text.length;
}

function damagedAt(text: string, at: number): string {
  return `The record is damaged at ${quote(text.slice(at, at + 20))}.`;
}

function endOfValue(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === ']') return at;
    if (text[at] === '\\') at++;
  }
  return text.length;
}

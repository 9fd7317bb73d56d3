import { quote } from '../error.js';
import { badRecord } from './record.js';

export interface Property {
  readonly name: string;
  readonly value: string;
}

const CUT_SHORT = 'The record is cut short: it ends before its last bracket is closed.';

/**
 * The properties along an SGF tree's main line, which takes the first branch each time and so ends
 * at the first `)`. It is one pass with a counter, so no nesting can overflow the stack.
 */
export function mainLine(text: string, isWanted: (name: string) => boolean): Property[] {
  const properties: Property[] = [];
  let depth = 0;
  let isOnMainLine = true;
  let name = '';
  let hasValue = false;

  for (let at = text.search(/\(\s*;/); at < text.length; at++) {
    const character = text[at];
    if (character === '[' && name) {
      const end = endOfValue(text, at);
      if (isOnMainLine && isWanted(name))
        properties.push({ name, value: text.slice(at + 1, end).trim() });
      [at, hasValue] = [end, true];
    } else if (/[A-Za-z]/.test(character)) {
      if (hasValue) [name, hasValue] = ['', false];
      // Old files write `GaMe` for `GM`: only the capitals count.
      if (character < 'a' && name.length < 8) name += character;
    } else if (character === '(' || character === ';' || character === ')') {
      if (name && !hasValue)
        throw badRecord(`The record is damaged: its property ${quote(name)} has no value.`);
      [name, hasValue] = ['', false];
      if (character === '(') depth++;
      if (character !== ')') continue;
      isOnMainLine = false;
      if (--depth > 0) continue;
      refuseRest(text.slice(at + 1));
      return properties;
    } else if (!/\s/.test(character)) {
      throw badRecord(`The record is damaged at ${quote(text.slice(at, at + 20))}.`);
    }
  }
  throw badRecord(CUT_SHORT);
}

function endOfValue(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === ']') return at;
    if (text[at] === '\\') at++;
  }
  throw badRecord(CUT_SHORT);
}

/** Words after the game do no harm, as in a message that it was pasted from. More moves would be lost. */
function refuseRest(rest: string): void {
  if (/\(\s*;/.test(rest))
    throw badRecord('The record holds several games: save them one to a file.');
  if (/;\s*[BW]\s*\[/.test(rest))
    throw badRecord('The record is damaged: it has moves after its last bracket.');
}

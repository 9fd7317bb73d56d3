import { quote } from '../error.js';

/** Reads one game of SGF, a bracket, a node or a value at a time. */
export class SgfScanner {
  /** The index of the next character. */
  at: number;
  /** How many brackets are open. */
  depth = 0;
  /** The property of the last value. */
  name = '';
  /** The first thing that is wrong with the game. */
  problem?: string;

  readonly #text: string;
  #valueStart = 0;
  #hasValue = false;
  #hasEnded = false;

  constructor(text: string, start = 0) {
    this.#text = text;
    this.at = start;
  }

  /** The last value as it is written, with its backslashes. */
  get value(): string {
    return this.#text.slice(this.#valueStart, this.at - 1);
  }

  /** What comes next, or `undefined` after the game's last bracket. */
  next(): '(' | ')' | ';' | 'value' | undefined {
    if (this.#hasEnded) return undefined;
    while (this.at < this.#text.length) {
      const character = this.#text[this.at++];
      if (character === '[') {
        if (!this.name) this.#noteDamage();
        this.#skipValue();
        return 'value';
      }
      if (character === '(' || character === ';' || character === ')') {
        if (this.name && !this.#hasValue)
          this.problem ??= `The record is damaged: its property ${quote(this.name)} has no value.`;
        this.#startName();
        if (character === '(') this.depth++;
        if (character === ')') this.#hasEnded = --this.depth === 0;
        return character;
      }
      if (/\w/.test(character)) {
        if (this.#hasValue) this.#startName();
        // Old files write `GaMe` for `GM`: small letters do not count.
        if (character < 'a' && this.name.length < 8) this.name += character;
      } else if (character !== ' ' && !/\s/.test(character)) this.#noteDamage();
    }
    this.problem ??= 'The record is cut short: it ends before its last bracket is closed.';
    return undefined;
  }

  #startName(): void {
    this.name = '';
    this.#hasValue = false;
  }

  #skipValue(): void {
    const text = this.#text;
    let end = (this.#valueStart = this.at);
    while (end < text.length && text[end] !== ']') end += text[end] === '\\' ? 2 : 1;
    this.at = Math.min(end, text.length) + 1;
    this.#hasValue = true;
  }

  #noteDamage(): void {
    this.problem ??= `The record is damaged at ${quote(this.#text.slice(this.at - 1, this.at + 19))}.`;
  }
}

/** A backslash keeps the next character as it is, or takes a line break away. */
export function unescapeValue(value: string): string {
  return value.replace(/\\(?:\r?\n|(.))/gs, '$1');
}

export function escapeValue(text: string): string {
  return text.replace(/[\\\]]/g, '\\$&');
}

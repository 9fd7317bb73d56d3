import { attempt, GameError } from '../../game/error.js';
import * as en from '../locales/en.js';
import { ENGLISH } from '../locales/messages.js';
import { readMessages } from '../locales/read-messages.js';

/** A page may give one object to all of its tags, so another tag's key is not a misspelling. */
const ALL_KEYS = { ...ENGLISH, ...en.board, ...en.replay, ...en.puzzle, ...en.analysis };

/** Checks a plain `messages` property as the game checks its setting: a bad value leaves the last good one. */
export class CheckedMessages<Messages extends object> {
  readonly #english: Messages;
  readonly #report: (error: GameError) => void;
  #given: unknown;
  #checked: Partial<Messages> | null = null;

  constructor(english: Messages, report: (error: GameError) => void) {
    this.#english = english;
    this.#report = report;
  }

  read(given: unknown): Partial<Messages> | null {
    if (given === this.#given) return this.#checked;
    this.#given = given;
    const isUnset = given == null || given === '';
    const result = isUnset ? null : attempt(() => readMessages(given, this.#english, ALL_KEYS));
    if (result instanceof GameError) this.#report(result);
    else this.#checked = result;
    return this.#checked;
  }
}

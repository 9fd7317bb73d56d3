import { badSetting, readKeyword } from '../../game/read.js';
import { LONGEST_TEXT, textOf } from '../../game/text.js';
import { readLook, type Look } from '../picture/look.js';
import type { Setting, SettingDefinitions } from '../../machine/read-settings.js';

/** Every setting takes `null` or `undefined` to mean its default. */
export type OrDefault<T> = T | null | undefined;

export type Confirm = 'always' | 'small' | 'never';

/** The settings that both `<tic-tac-toe>` and `<tic-tac-toe-live>` have. */
export interface SharedSettings {
  /** `marks`, or `stones` for black and white stones on a wooden board. */
  get look(): Look;
  set look(value: OrDefault<Look>);

  /** Shows each mark's move number. */
  get numbers(): boolean;
  set numbers(value: OrDefault<boolean>);

  /** Keeps people from taking moves back, by any button. Scripts still have the methods. */
  get noUndo(): boolean;
  set noUndo(value: OrDefault<boolean>);

  /** Takes Review away from people. Scripts still have `review()`. */
  get noReview(): boolean;
  set noReview(value: OrDefault<boolean>);

  /** Plays a soft sound for each mark and for the result. */
  get sound(): boolean;
  set sound(value: OrDefault<boolean>);

  /** Squares and arrows, each with an optional CSS colour: `b2 a1:gold a1>c3:#08f`. */
  get highlights(): string | null;
  set highlights(value: OrDefault<string>);

  /** When a mark takes two presses: `always`, `never`, or `small` for touch on small squares. */
  get confirm(): Confirm;
  set confirm(value: OrDefault<Confirm>);
}

/** A flag is on if its attribute is there, unless that says `false`, as many templates write. */
export const FLAG = {
  initial: false,
  read: (value: unknown): boolean => Boolean(value) && textOf(value) !== 'false',
};

export const CONFIRM: Setting<Confirm> = {
  initial: 'never',
  read: (value) => readKeyword('confirm', value, ['always', 'small', 'never']),
};

export function textSetting(name: string, longest = LONGEST_TEXT): Setting<string | null> {
  const read = (value: unknown): string | null => {
    const text = typeof value === 'number' ? String(value) : value;
    // An emoji is two units of a string, but one character.
    if (typeof text === 'string' && text.length <= LONGEST_TEXT && [...text].length <= longest)
      return text.trim() ? text : null;
    throw badSetting(name, value, `text of up to ${longest} characters`);
  };
  return { initial: null, read };
}

export const SHARED_SETTINGS: SettingDefinitions<SharedSettings> = {
  look: { initial: 'marks', read: readLook },
  numbers: FLAG,
  noUndo: FLAG,
  noReview: FLAG,
  sound: FLAG,
  highlights: textSetting('highlights'),
  confirm: CONFIRM,
};

import { badSetting, readKeyword } from '../../game/read.js';
import { LONGEST_TEXT, textOf } from '../../game/text.js';
import type { Setting, SettingsTable } from '../../machine/read-settings.js';
import { readMessages, type AllMessages } from '../language/messages.js';

/** A flag is on if its attribute is there, unless that says `false`, as many templates write. */
export const FLAG = {
  initial: false,
  read: (value: unknown): boolean => Boolean(value) && textOf(value) !== 'false',
};

export function text(name: string, longest = LONGEST_TEXT): Setting<string | null> {
  const read = (value: unknown): string | null => {
    const text = typeof value === 'number' ? String(value) : value;
    // An emoji is two units of a string, but one character.
    if (typeof text === 'string' && text.length <= LONGEST_TEXT && [...text].length <= longest)
      return text.trim() ? text : null;
    throw badSetting(name, value, `text of up to ${longest} characters`);
  };
  return { initial: null, read };
}

export type Confirm = 'always' | 'small' | 'never';

/** How a game looks and feels, whichever tag draws it. */
export interface Presentation<Texts> {
  readonly confirm: Confirm;
  readonly sound: boolean;
  readonly numbers: boolean;
  readonly noUndo: boolean;
  readonly noReview: boolean;
  readonly messages: Partial<Texts> | null;
}

export function presentation<Texts extends AllMessages>(
  english: Texts,
  confirm: Confirm,
): SettingsTable<Presentation<Texts>> {
  return {
    confirm: {
      initial: confirm,
      read: (value) => readKeyword('confirm', value, ['always', 'small', 'never']),
    },
    sound: FLAG,
    numbers: FLAG,
    noUndo: FLAG,
    noReview: FLAG,
    messages: { initial: null, read: (value) => readMessages(value, english) },
  };
}

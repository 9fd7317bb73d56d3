import { badSetting } from '../../game/options.js';
import { LONGEST_TEXT, textOf } from '../../game/text.js';
import type { Setting, SettingsTable } from '../../machine/read-settings.js';
import { readMessages, type Messages } from '../language/messages.js';

/** A flag is on if its attribute is there, unless that says `false`, as many templates write. */
export const FLAG = {
  initial: false,
  read: (value: unknown): boolean => Boolean(value) && textOf(value) !== 'false',
};

export function text(name: string, longest = LONGEST_TEXT): Setting<string | null> {
  const read = (value: unknown): string | null => {
    const text = typeof value === 'number' ? String(value) : value;
    if (typeof text === 'string' && text.length <= longest) return text.trim() ? text : null;
    throw badSetting(name, value, `text of up to ${longest} characters`);
  };
  return { initial: null, read };
}

/** How a game looks and feels, whichever tag draws it. */
export interface Presentation {
  readonly messages: Partial<Messages> | null;
}

export const PRESENTATION: SettingsTable<Presentation> = {
  messages: { initial: null, read: readMessages },
};

import { badSetting } from '../../game/read.js';
import { LONGEST_TEXT, textOf } from '../../game/text.js';
import type { Setting } from '../../machine/read-settings.js';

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

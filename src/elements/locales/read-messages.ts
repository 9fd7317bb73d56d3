import { isRecord } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { LONGEST_TEXT } from '../../game/text.js';

/** A page's own texts. Each has to be text, under a key that `english` has. */
export function readMessages<Texts extends object>(value: unknown, english: Texts): Partial<Texts> {
  if (!isRecord(value)) {
    throw badSetting('messages', value, 'an object like { win: "{name} wins" }');
  }
  const texts = Object.entries(value).filter(([, text]) => text != null);
  for (const [key, text] of texts) {
    if (!Object.hasOwn(english, key)) {
      throw badSetting('A key of messages', key, `one of ${Object.keys(english).join(', ')}`);
    }
    if (typeof text !== 'string') throw badSetting(`messages.${key}`, text, 'text');
    if (text.length > LONGEST_TEXT) {
      throw badSetting(`messages.${key}`, text, `text of up to ${LONGEST_TEXT} characters`);
    }
  }
  return Object.freeze(Object.fromEntries(texts)) as Partial<Texts>;
}

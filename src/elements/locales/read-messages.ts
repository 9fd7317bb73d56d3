import { isRecord } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { LONGEST_TEXT } from '../../game/text.js';

/** A page's own messages. Each has to be text, under a key that `english` has. Keys of `ignored` are skipped. */
export function readMessages<Messages extends object>(
  value: unknown,
  english: Messages,
  ignored: object = {},
): Partial<Messages> {
  if (!isRecord(value)) {
    throw badSetting('messages', value, 'an object like { win: "{name} wins" }');
  }
  const entries = Object.entries(value).filter(
    ([key, text]) => text != null && (Object.hasOwn(english, key) || !Object.hasOwn(ignored, key)),
  );
  for (const [key, text] of entries) {
    if (!Object.hasOwn(english, key)) {
      throw badSetting('A key of messages', key, `one of ${Object.keys(english).join(', ')}`);
    }
    if (typeof text !== 'string') throw badSetting(`messages.${key}`, text, 'text');
    if (text.length > LONGEST_TEXT) {
      throw badSetting(`messages.${key}`, text, `text of up to ${LONGEST_TEXT} characters`);
    }
  }
  return Object.freeze(Object.fromEntries(entries)) as Partial<Messages>;
}

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { MESSAGES } from '../support/messages.js';

const placeholdersIn = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

for (const [tag, { en: english, ...others }] of Object.entries(MESSAGES)) {
  it(`the ${tag} has every message in each language, with the same placeholders`, () => {
    assert.ok(Object.keys(others).length >= 7);
    for (const [language, messages] of Object.entries(others)) {
      for (const [key, text] of Object.entries(english)) {
        const file = `src/elements/locales/${language}.ts`;
        assert.ok(messages[key], `${file} needs a translation of ${key}: "${text}"`);
        assert.deepEqual(placeholdersIn(messages[key]), placeholdersIn(text), `${file}: ${key}`);
      }
    }
  });
}

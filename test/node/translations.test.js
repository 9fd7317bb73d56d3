import assert from 'node:assert/strict';
import { it } from 'node:test';
import 'tic-tac-toe-element';
import { TEXTS as BOARD } from '../../dist/elements/board/picture.js';
import * as tables from '../../dist/elements/locales/translations.js';
import { ENGLISH } from '../../dist/elements/locales/messages.js';
import { TEXTS as PUZZLE } from '../../dist/puzzle/texts.js';
import { TEXTS as REPLAY } from '../../dist/replay/texts.js';

const valuesIn = (text) => text?.match(/\{\w+\}/g)?.sort() ?? text?.slice(0, 0);

for (const [tag, english, additions] of [
  ['game', ENGLISH, {}],
  ['board', BOARD, tables.BOARD_ADDITIONS],
  ['replay', REPLAY, tables.REPLAY_ADDITIONS],
  ['puzzle', PUZZLE, tables.PUZZLE_ADDITIONS],
]) {
  it(`the ${tag} has every text in each language, with the same values in it`, () => {
    for (const [language, game] of Object.entries(tables.GAME_TRANSLATIONS)) {
      const texts = { ...game, ...additions[language] };
      for (const [key, text] of Object.entries(english))
        assert.deepEqual(valuesIn(texts[key]), valuesIn(text), `${language} ${key}`);
    }
  });
}

// The built messages of every tag. No entry exports them.
import { ANALYSIS_ENGLISH } from '../../dist/analysis/messages.js';
import { BOARD_ENGLISH } from '../../dist/elements/picture/picture.js';
import * as en from '../../dist/elements/locales/en.js';
import { ENGLISH } from '../../dist/elements/locales/messages.js';
import * as tables from '../../dist/elements/locales/translations.js';
import { LIVE_ENGLISH } from '../../dist/live/messages.js';
import { PUZZLE_ENGLISH } from '../../dist/puzzle/sentences.js';

function inEachLanguage(english, ...additions) {
  const translated = Object.entries(tables.GAME_TRANSLATIONS).map(([language, game]) => {
    const all = Object.assign({}, game, ...additions.map((table) => table[language]));
    return [language, Object.fromEntries(Object.keys(english).map((key) => [key, all[key]]))];
  });
  return { en: english, ...Object.fromEntries(translated) };
}

/** By tag, language and key. A message that lacks a translation is `undefined`. */
export const MESSAGES = {
  game: inEachLanguage(ENGLISH),
  live: inEachLanguage(LIVE_ENGLISH, tables.LIVE_TRANSLATIONS),
  board: inEachLanguage(BOARD_ENGLISH, tables.BOARD_TRANSLATIONS),
  replay: inEachLanguage(en.replay, tables.REPLAY_TRANSLATIONS),
  puzzle: inEachLanguage(PUZZLE_ENGLISH, tables.PUZZLE_TRANSLATIONS),
  analysis: inEachLanguage(
    ANALYSIS_ENGLISH,
    tables.REPLAY_TRANSLATIONS,
    tables.ANALYSIS_TRANSLATIONS,
  ),
};

// One object for each tag, so that a bundle has only the messages of the tags that are in it.
import * as es from './es.js';
import * as fr from './fr.js';
import * as pt from './pt.js';
import * as de from './de.js';
import * as ja from './ja.js';
import * as zh from './zh.js';
import * as ar from './ar.js';

export const GAME_TRANSLATIONS = {
  es: es.game,
  fr: fr.game,
  de: de.game,
  pt: pt.game,
  ja: ja.game,
  zh: zh.game,
  ar: ar.game,
};

export const LIVE_TRANSLATIONS = {
  es: es.live,
  fr: fr.live,
  de: de.live,
  pt: pt.live,
  ja: ja.live,
  zh: zh.live,
  ar: ar.live,
};

export const BOARD_TRANSLATIONS = {
  es: es.board,
  fr: fr.board,
  de: de.board,
  pt: pt.board,
  ja: ja.board,
  zh: zh.board,
  ar: ar.board,
};

export const REPLAY_TRANSLATIONS = {
  es: es.replay,
  fr: fr.replay,
  de: de.replay,
  pt: pt.replay,
  ja: ja.replay,
  zh: zh.replay,
  ar: ar.replay,
};

export const PUZZLE_TRANSLATIONS = {
  es: es.puzzle,
  fr: fr.puzzle,
  de: de.puzzle,
  pt: pt.puzzle,
  ja: ja.puzzle,
  zh: zh.puzzle,
  ar: ar.puzzle,
};

export const ANALYSIS_TRANSLATIONS = {
  es: es.analysis,
  fr: fr.analysis,
  de: de.analysis,
  pt: pt.analysis,
  ja: ja.analysis,
  zh: zh.analysis,
  ar: ar.analysis,
};

import { Feature, type Translation } from '../table/feature.js';
import { LanguageController } from './language-controller.js';
import { GAME_TRANSLATIONS } from '../locales/translations.js';

/** Speaks the page's language, if it is one of those in this folder. */
export class Languages extends Feature {
  readonly #language = new LanguageController(this.host);

  override translate(): Translation {
    const language = this.#language;
    const tables = [{ en: NO_CHANGE, ...GAME_TRANSLATIONS }, this.table.source.translations ?? {}];
    return { tag: language.tag, texts: tables.map((table) => language.pick<object>(table)) };
  }
}

const NO_CHANGE = {};

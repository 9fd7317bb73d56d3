import type { LitElement } from 'lit';
import { TEXTS as BOARD_TEXTS, type BoardMessages } from '../board/picture.js';
import { LanguageController } from './language-controller.js';
import { BOARD_ADDITIONS, GAME_TRANSLATIONS } from '../locales/translations.js';

type Table = Readonly<Record<string, object>>;

interface Wording<Texts> {
  /** The language that `texts` are in. */
  readonly language: string;
  readonly texts: Texts;
  /** For the `messages` of a board. */
  readonly board: BoardMessages;
}

/** A tag's texts in the page's language. A key that the game has too is translated as it is there. */
export class Words<Texts extends object> {
  readonly #language: LanguageController;
  #last?: Wording<Texts> & { tag: string; overrides: unknown };

  constructor(
    host: LitElement,
    private readonly english: Texts,
    private readonly translations: Table = {},
  ) {
    this.#language = new LanguageController(host);
  }

  /** The same object until a text changes. `overrides` are the page's own texts. */
  get(overrides?: Partial<Texts> | null): Wording<Texts> {
    const { tag } = this.#language;
    if (this.#last?.tag === tag && this.#last.overrides === overrides) return this.#last;
    const [game, board, own] = [GAME_TRANSLATIONS, BOARD_ADDITIONS, this.translations].map(
      (table: Table) => this.#language.pick(table),
    );
    const pick = <Keys extends object>(english: Keys, found: Record<string, unknown>): Keys =>
      Object.fromEntries(
        Object.entries(english).map(([key, text]) => [
          key,
          typeof found[key] === 'string' ? found[key] : text,
        ]),
      ) as Keys;
    this.#last = {
      ...{ tag, overrides, language: game || (overrides && tag) ? tag : 'en' },
      texts: pick(this.english, { ...game, ...own, ...overrides }),
      board: pick(BOARD_TEXTS, { ...game, ...board }),
    };
    return this.#last;
  }
}

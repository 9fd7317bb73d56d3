import type { LitElement } from 'lit';
import { BOARD_ENGLISH, type BoardMessages } from '../elements/picture/picture.js';
import {
  MessagesController,
  type Translations,
} from '../elements/controllers/messages-controller.js';
import { BOARD_TRANSLATIONS, GAME_TRANSLATIONS } from '../elements/locales/translations.js';

interface Resolved<Texts> {
  /** The language that `texts` are in. */
  readonly language: string;
  readonly texts: Texts;
  /** For the `messages` of a board. */
  readonly board: BoardMessages;
}

/** A tag's messages in the page's language. A key that the game has too is translated as it is there. */
export class Words<Texts extends object> {
  readonly #messages: MessagesController<Texts>;
  readonly #boardMessages: MessagesController<BoardMessages>;
  #last?: Resolved<Texts>;

  constructor(host: LitElement, english: Texts, translations: Translations = {}) {
    this.#messages = new MessagesController(host, english, GAME_TRANSLATIONS, translations);
    this.#boardMessages = new MessagesController(
      host,
      BOARD_ENGLISH,
      GAME_TRANSLATIONS,
      BOARD_TRANSLATIONS,
    );
  }

  /** The same object until a message changes. `overrides` are the page's own messages. */
  get(overrides?: Partial<Texts> | null): Resolved<Texts> {
    const { language, messages } = this.#messages.resolve(overrides);
    if (this.#last?.texts !== messages)
      this.#last = { language, texts: messages, board: this.#boardMessages.resolve().messages };
    return this.#last;
  }
}

import type { LitElement } from 'lit';
import { LanguageController } from './language-controller.js';

/** Messages by primary language tag, such as `pt`. */
export type Translations = Readonly<Record<string, object>>;

export interface Localized<Messages> {
  /** The language that `messages` are in. */
  readonly language: string;
  readonly messages: Messages;
}

/** Gives a tag its messages in the page's language. */
export class MessagesController<Messages extends object> {
  readonly #language: LanguageController;
  readonly #english: Messages;
  readonly #translations: readonly Translations[];
  #last?: { tag: string; overrides: unknown; result: Localized<Messages> };

  constructor(host: LitElement, english: Messages, ...translations: Translations[]) {
    this.#language = new LanguageController(host);
    this.#english = english;
    this.#translations = translations;
  }

  /**
   * Each message is the page's override, or else a translation, or else English. The result is the
   * same object until a message changes, so that a template can skip work by comparing it.
   */
  resolve(overrides?: Partial<Messages> | null): Localized<Messages> {
    const { tag } = this.#language;
    if (this.#last?.tag === tag && this.#last.overrides === overrides) return this.#last.result;

    const [primary] = tag.trim().toLowerCase().split(/[-_]/);
    const translated = this.#translations
      .filter((table) => Object.hasOwn(table, primary))
      .map((table) => table[primary]);
    const sources = [overrides ?? {}, ...translated.reverse(), this.#english];
    const entries = Object.keys(this.#english).map((key) => {
      const candidates = sources.map((source) => (source as Record<string, unknown>)[key]);
      return [key, candidates.find((text) => typeof text === 'string')];
    });

    // Overrides on a page whose language has no translation are taken to be in that language.
    const isInPageLanguage = primary === 'en' || translated.length > 0 || (overrides && primary);
    const result = {
      language: isInPageLanguage ? tag : 'en',
      messages: Object.fromEntries(entries) as Messages,
    };
    this.#last = { tag, overrides, result };
    return result;
  }
}

import type { LitElement } from 'lit';
import type { Speech } from '../views/view.js';

/** Decides what the live region says: each piece of news once, and nothing of how the page opened. */
export class SpeechController {
  speech: Speech = { id: 0, text: '' };

  readonly #host: LitElement;
  readonly #subjects = new Map<string, unknown>();

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** Speaks if a topic has a new subject. Call it before rendering; the last call wins. */
  follow<T>(topic: string, subject: T | null | undefined, words: (subject: T) => string): void {
    const isNews = this.#host.hasUpdated && subject && subject !== this.#subjects.get(topic);
    this.#subjects.set(topic, subject);
    if (isNews) this.speech = { id: this.speech.id + 1, text: words(subject) };
  }
}

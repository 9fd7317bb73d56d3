import type { LitElement, ReactiveController } from 'lit';
import type { Speech } from '../views/view.js';

/** Decides what the live region says: each piece of news once, and nothing of how the page opened. */
export class SpeechController implements ReactiveController {
  speech: Speech = { id: 0, text: '' };

  readonly #host: LitElement;
  readonly #subjects = new Map<string, unknown>();
  #isShown = true;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Whether a topic has a new subject since the last update. */
  isNews(topic: string, subject: unknown): boolean {
    const isNew = subject !== this.#subjects.get(topic);
    this.#subjects.set(topic, subject);
    return isNew && Boolean(subject) && this.#host.hasUpdated;
  }

  /** What is said between two updates is read out together. */
  say(text: string): void {
    const { id, text: earlier } = this.speech;
    this.speech = { id: id + 1, text: this.#isShown ? text : `${earlier} ${text}` };
    this.#isShown = false;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    this.#isShown = true;
  }
}

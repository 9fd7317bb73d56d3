import type { LitElement, ReactiveController } from 'lit';

/** Decides what the live region says: each piece of news once, and nothing of how the page opened. */
export class SpeechController implements ReactiveController {
  speech = '';

  readonly #host: LitElement;
  readonly #subjects = new Map<string, unknown>();
  #shown = '';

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
    const words = this.speech === this.#shown ? text : `${this.speech} ${text}`;
    // Orca drops a message that is the same as the last one. A space makes it differ.
    this.speech = words === this.#shown ? `${words}\u00a0` : words;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    this.#shown = this.speech;
  }
}

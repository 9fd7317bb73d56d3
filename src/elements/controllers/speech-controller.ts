import type { LitElement, ReactiveController } from 'lit';
import { changeText } from '../panel/sentences.js';
import type { View } from '../panel/view.js';
import { isHiddenByPage } from './hidden-buttons.js';

/** Decides what the live region says: each change once, and nothing about the first render. */
export class SpeechController implements ReactiveController {
  text = '';

  readonly #host: LitElement;
  readonly #lastValues = new Map<string, unknown>();
  #renderedText = '';

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Whether `value` is set, and differs from the one that `topic` had in the last update. */
  hasChanged(topic: string, value: unknown): boolean {
    const isDifferent = value !== this.#lastValues.get(topic);
    this.#lastValues.set(topic, value);
    return isDifferent && Boolean(value) && this.#host.hasUpdated;
  }

  /** Everything that is said between two updates is read out together. */
  say(text: string): void {
    const joined = this.text === this.#renderedText ? text : `${this.text} ${text}`;
    // Orca drops a message that is the same as the last one. A space makes it differ.
    this.text = joined === this.#renderedText ? `${joined}\u00a0` : joined;
    this.#host.requestUpdate();
  }

  /** Says the last move, undo or reset, and the note, if they are new. */
  announce(view: View): void {
    const { lastChange, note, isReviewing, buttons } = view;
    if (this.hasChanged('game', lastChange) && lastChange) {
      const canRestore =
        lastChange.cause === 'reset' &&
        buttons.some(({ part, isEnabled }) => part === 'undo' && isEnabled) &&
        !isHiddenByPage(this.#host, 'undo');
      this.say(changeText(lastChange, view, canRestore));
    }
    if (this.hasChanged('note', !isReviewing && note) && note) this.say(note);
  }

  hostUpdated(): void {
    this.#renderedText = this.text;
  }
}

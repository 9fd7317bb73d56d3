import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** In milliseconds. A screen reader may speak two live regions in either order if they change closer together. */
const PAUSE = 700;

/** Holds the search's answer back, so that it is spoken after the move that it is about. */
export class AnswerSpeech implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  #answer = '';
  #isDue = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  /** The answer, once it has been the same for the whole pause. */
  textFor(answer: string): string {
    if (answer !== this.#answer) {
      this.#answer = answer;
      this.#isDue = false;
      clearTimeout(this.#timer);
      if (answer) this.#timer = setTimeout(this.#speak, PAUSE);
    }
    return this.#isDue ? answer : '';
  }

  readonly #speak = (): void => {
    this.#isDue = true;
    this.#host.requestUpdate();
  };
}

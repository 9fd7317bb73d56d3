import type { LitElement, ReactiveController } from 'lit';
import { soon } from '../events/in-microtask.js';
import { PageLayout } from './page-layout.js';

/** Has a game fitted to its page while it is on one, and again when its panel says something else. */
export class LayoutController implements ReactiveController {
  readonly #host: LitElement;
  #page?: PageLayout;
  #content = '';
  #hasChanged = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#page = PageLayout.of(this.#host.ownerDocument);
    this.#page?.add(this.#host);
    this.#hasChanged = true;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#page?.delete(this.#host);
    this.#page = undefined;
  }

  /** Call it with all that can change the size of a row. A move does not, and so measures nothing. */
  follow(...content: unknown[]): void {
    this.#hasChanged ||= content.join() !== this.#content;
    this.#content = content.join();
  }

  hostUpdated(): void {
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    this.#page?.request();
    // By then, the other games that this script changed have drawn their squares too.
    void this.#host.updateComplete.then(() => soon(() => this.flush()));
  }

  /** Catches up now, and not at the next frame. */
  flush(): void {
    this.#page?.flush();
  }
}

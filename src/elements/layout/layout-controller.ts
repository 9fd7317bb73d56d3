import type { LitElement, ReactiveController } from 'lit';
import { inMicrotask } from '../events/in-microtask.js';
import type { View } from '../panel/view.js';
import { PageLayout } from './page-layout.js';

/**
 * Registers a game with its document's `PageLayout`, and requests a fit when the panel's content
 * changes.
 */
export class LayoutController implements ReactiveController {
  readonly #host: LitElement;
  #page?: PageLayout;
  #content = '';
  #hasChanged = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** An iframe may be resized to follow the game's height, and a top-level window cannot. */
  get isInIframe(): boolean {
    // An element that a server is rendering has no document.
    const window = (this.#host.ownerDocument as Document | undefined)?.defaultView;
    return Boolean(window && window.parent !== window);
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

  /** Notes whatever can change the size of a row. A move cannot, and so causes no measuring. */
  follow({ game, buttons, note, isModalOpen, isReviewing, status }: View): void {
    const labels = buttons.map(({ label }) => label);
    const content = [
      game.columns,
      game.rows,
      labels,
      note,
      note && isModalOpen,
      isReviewing && status,
    ].join();
    this.#hasChanged ||= content !== this.#content;
    this.#content = content;
  }

  hostUpdated(): void {
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    this.#page?.request();
    // By then, the other games that the same script changed have rendered too, so all are fitted
    // together.
    void this.#host.updateComplete.then(() => inMicrotask(() => this.fitNow()));
  }

  /** Does any fitting that is due now, and not at the next frame. */
  fitNow(): void {
    this.#page?.fitNow();
  }
}

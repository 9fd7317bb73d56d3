import type { LitElement, ReactiveController } from 'lit';

/** Follows whether any of a tag is on the screen. */
export class InViewController implements ReactiveController {
  isInView = false;

  readonly #host: LitElement;
  readonly #onChange: () => void;
  #observer?: IntersectionObserver;

  constructor(host: LitElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    // jsdom has none.
    if (typeof IntersectionObserver === 'undefined') return;
    this.#observer = new IntersectionObserver((entries) => {
      this.isInView = entries[entries.length - 1].isIntersecting;
      this.#onChange();
    });
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}

import type { LitElement, ReactiveController } from 'lit';

/** Follows whether any of a tag is on the screen. */
export class InViewController implements ReactiveController {
  isInView = false;

  readonly #host: LitElement;
  readonly #onChange: () => void;
  #observer?: IntersectionObserver;
  #document?: Document;

  constructor(host: LitElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** Whether it is on the screen of a page that is not hidden. Where that cannot be known, as in jsdom, it is. */
  get isSeen(): boolean {
    const host = this.#host;
    return host.isConnected && (!this.#observer || (this.isInView && !host.ownerDocument.hidden));
  }

  hostConnected(): void {
    if (typeof IntersectionObserver === 'undefined') return;
    this.#observer = new IntersectionObserver((entries) => {
      this.isInView = entries[entries.length - 1].isIntersecting;
      this.#onChange();
    });
    this.#observer.observe(this.#host);
    this.#document = this.#host.ownerDocument;
    this.#document.addEventListener('visibilitychange', this.#onChange);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#document?.removeEventListener('visibilitychange', this.#onChange);
  }

  /** Measures now, since the observer reports only after the next frame. Its report then has the last word. */
  measure(): void {
    const host = this.#host;
    const window = host.ownerDocument?.defaultView;
    if (!this.#observer || !host.isConnected || !window) return;
    const { top, right, bottom, left, width } = host.getBoundingClientRect();
    this.isInView =
      width > 0 &&
      bottom >= 0 &&
      right >= 0 &&
      top <= window.innerHeight &&
      left <= window.innerWidth;
    this.#observer.unobserve(host);
    this.#observer.observe(host);
    this.#onChange();
  }
}

import type { LitElement } from 'lit';

/** Reads the text between a tag's brackets, and updates the tag when that changes. */
export class TagText {
  readonly #host: LitElement;
  /** The parser may add the text after the tag is on the page, and a framework may change it. */
  #observer?: MutationObserver;

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** It is unindented, since HTML is often indented and some formats forbid that. On a server, a tag has no text. */
  get text(): string {
    return (this.#host.textContent ?? '').replace(/^[ \t]+/gm, '').trim();
  }

  /** Call it once the tag is connected, since a server has no MutationObserver. */
  observe(): void {
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#observer.observe(this.#host, { childList: true, characterData: true, subtree: true });
  }
}

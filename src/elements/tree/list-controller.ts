import type { LitElement, ReactiveController } from 'lit';
import { scrollToEntry } from '../panel/move-list.js';

const CURRENT_ENTRY = "[part='move'][tabindex='0']";
/** Next, or while marks are set up, the first choice. */
const FALLBACK = "[part='next'], input:checked";

/** Keeps the move on show in view in the list, and keeps the focus in the tag when its holder is removed. */
export class ListController implements ReactiveController {
  readonly #host: LitElement;
  /** One for the tag's life. It reports when the list is first laid out, so a hidden tag is never measured. */
  #observer?: ResizeObserver;
  #entry: HTMLElement | null = null;
  #entryCount = 0;
  /** A mistake's entry is wider, so marking one moves those after it. */
  #mistakeCount = 0;
  #focused?: Element | null;
  #wasInList = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observeList();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    this.#focused = this.#host.shadowRoot?.activeElement;
    this.#wasInList = this.#focused?.matches("[part='move']") ?? false;
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    const entry = root.querySelector<HTMLElement>(CURRENT_ENTRY);
    const count = entry?.closest('ol')?.childElementCount ?? 0;
    const hasChanged = entry !== this.#entry || count !== this.#entryCount;
    this.#entry = entry;
    this.#entryCount = count;
    if (this.#wasInList && entry) {
      if (hasChanged) entry.focus({ preventScroll: true });
    } else if (this.#focused?.isConnected === false)
      root.querySelector<HTMLElement>(FALLBACK)?.focus({ preventScroll: true });
    const mistakeCount = root.querySelectorAll("[part='move'][data-mistake]").length;
    if (hasChanged || mistakeCount !== this.#mistakeCount) this.#observeList();
    this.#mistakeCount = mistakeCount;
  }

  /** Scrolls the list now, and the comment to its top. After a step, the tag is likely to be laid out already. */
  followStep(): void {
    this.#scrollList();
    const comment = this.#host.renderRoot.querySelector("[part='comment']");
    if (comment) comment.scrollTop = 0;
  }

  #scrollList(): void {
    const entry = this.#host.renderRoot.querySelector<HTMLElement>(CURRENT_ENTRY);
    if (entry) scrollToEntry(entry);
  }

  /** To observe an element again makes the observer report it again. */
  #observeList(): void {
    const list = this.#entry?.closest('ol');
    this.#observer?.disconnect();
    // jsdom has none.
    if (!list || !this.#host.isConnected || typeof ResizeObserver === 'undefined') return;
    this.#observer ??= new ResizeObserver(() => this.#scrollList());
    this.#observer.observe(list);
  }
}

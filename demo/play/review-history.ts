import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { addHistoryEntry } from '../machine/address.js';
import type { Page } from '../machine/page.js';

const IN_REVIEW = 'review';

/** Gives an open review an entry in the history, so that Back closes it and does not leave the site. */
export class ReviewHistory implements ReactiveController {
  readonly #page: Page;
  readonly #observer = new MutationObserver(() => this.#follow());
  #wasOpen = false;

  constructor(page: Page & ReactiveControllerHost) {
    this.#page = page;
    page.addController(this);
  }

  hostConnected(): void {
    addEventListener('popstate', this.#onBack);
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#onBack);
    this.#observer.disconnect();
  }

  /** A new tag reports its game, which causes an update, so each new tag is observed from here. */
  hostUpdated(): void {
    const root = this.#page.board?.shadowRoot;
    if (root) this.#observer.observe(root, { childList: true, subtree: true });
    this.#follow();
  }

  get #closeButton(): HTMLElement | null | undefined {
    return this.#page.board?.shadowRoot?.querySelector<HTMLElement>("[part='close-review']");
  }

  #follow(): void {
    const wasOpen = this.#wasOpen;
    const isOpen = (this.#wasOpen = Boolean(this.#closeButton));
    if (isOpen && !wasOpen && history.state !== IN_REVIEW)
      addHistoryEntry(IN_REVIEW, location.href);
    // The review's history entry is removed when it closes, unless another address has replaced that
    // entry.
    if (wasOpen && !isOpen)
      setTimeout(() => history.state === IN_REVIEW && !this.#wasOpen && history.back());
  }

  readonly #onBack = (): void => {
    if (history.state !== IN_REVIEW) this.#closeButton?.click();
  };
}

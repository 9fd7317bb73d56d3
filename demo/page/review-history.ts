import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { addReviewEntry, currentEntry } from '../browser/history.js';
import type { Page } from './page.js';

/** Gives an open review an entry in the history, so that Back closes it and does not leave the site. */
export class ReviewHistory implements ReactiveController {
  readonly #page: Page;
  readonly #observer = new MutationObserver(() => this.#follow());
  #wasOpen = false;
  /** A reload, or a restored tab, opens the review again. */
  #isReopening = currentEntry().isReview;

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

  /** A new tag is drawn by an update that follows this one, so it is looked for in the next frame. */
  hostUpdated(): void {
    requestAnimationFrame(() => this.#observeTag());
  }

  #observeTag(): void {
    const { board } = this.#page;
    if (board?.shadowRoot)
      this.#observer.observe(board.shadowRoot, { childList: true, subtree: true });
    if (this.#isReopening && board?.game.moves.length) {
      this.#isReopening = false;
      if (currentEntry().isReview) void board.review();
    }
    this.#follow();
  }

  get #closeButton(): HTMLElement | null | undefined {
    return this.#page.board?.shadowRoot?.querySelector<HTMLElement>("[part='close-review']");
  }

  #follow(): void {
    const wasOpen = this.#wasOpen;
    const isOpen = (this.#wasOpen = Boolean(this.#closeButton));
    if (isOpen && !wasOpen && !currentEntry().isReview) addReviewEntry();
    // The review's history entry is removed when it closes, unless another address has replaced that
    // entry.
    if (wasOpen && !isOpen)
      setTimeout(() => currentEntry().isReview && !this.#wasOpen && history.back());
  }

  readonly #onBack = (): void => {
    if (!currentEntry().isReview) this.#closeButton?.click();
  };
}

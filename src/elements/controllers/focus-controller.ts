import type { LitElement, ReactiveController } from 'lit';
import type { BoardKeys } from '../board/board-keys.js';
import type { TicTacToeModal } from '../modal/modal.js';

/** If focus is in the game, this passes it between the board, the modal and a review's list of moves. */
export class FocusController implements ReactiveController {
  readonly #host: LitElement;
  readonly #boardKeys: BoardKeys;
  /** The focused element. It is tracked, because happy-dom's `activeElement` throws in nested roots. */
  #active?: Element;
  #activeBeforeUpdate?: Element;
  #modalWasOpen = false;
  #hadMoveList = false;

  constructor(host: LitElement, boardKeys: BoardKeys) {
    this.#host = host;
    this.#boardKeys = boardKeys;
    host.addController(this);
  }

  get focusedPart(): string | null | undefined {
    return this.#active?.getAttribute('part');
  }

  /** Handles `focusin` and `focusout`. */
  handleEvent(event: Event): void {
    this.#active = event.type === 'focusin' ? (event.target as Element) : undefined;
    if (this.#active) this.#boardKeys.rememberFocus(event);
    // Focus may move in the middle of an update, when Lit would ignore a request or warn of it.
    void this.#host.updateComplete.then(() => this.#host.requestUpdate());
  }

  hostDisconnected(): void {
    this.#active = undefined;
  }

  hostUpdate(): void {
    this.#activeBeforeUpdate = this.#active;
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    const modal = root.querySelector<TicTacToeModal>('tic-tac-toe-modal');
    const currentMove = root.querySelector<HTMLElement>("[part='move'][aria-current]");
    const hasModalOpened = modal?.open && !this.#modalWasOpen;
    const hasListAppeared = !this.#hadMoveList;
    this.#modalWasOpen = modal?.open ?? false;
    this.#hadMoveList = currentMove !== null;
    if (!this.#activeBeforeUpdate) return;

    const options = { preventScroll: true };
    const isOnDisabledModal = modal?.open && modal.disabled && this.#activeBeforeUpdate === modal;
    if (hasModalOpened || isOnDisabledModal) {
      modal.focus(options);
    } else if (currentMove && (hasListAppeared || this.focusedPart === 'move')) {
      currentMove.focus(options);
    } else if (this.#isFocusLost()) {
      const closeReview = root.querySelector<HTMLElement>("[part='close-review']");
      if (closeReview) closeReview.focus(options);
      else this.#boardKeys.focus(undefined, options);
    }
  }

  /** Whether this update has removed or hidden the focused element. */
  #isFocusLost(): boolean {
    const element = this.#active ?? this.#activeBeforeUpdate;
    if (!element) return false;
    const isClosedModal = element.matches('tic-tac-toe-modal') && !(element as TicTacToeModal).open;
    return !element.isConnected || element.hasAttribute('hidden') || isClosedModal;
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';

const GAMES = '#table :is(tic-tac-toe, tic-tac-toe-live, tic-tac-toe-puzzle)';

/** When an update removes the control that has the focus, the game gets it, as soon as there is one. */
export class FocusKeeper implements ReactiveController {
  readonly #host: ReactiveElement;
  #focused: Element | null = null;
  #isFocusLost = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#focused = document.activeElement;
  }

  hostUpdated(): void {
    this.#isFocusLost ||= this.#focused?.isConnected === false;
    // The game's tag is drawn by an update that follows this one.
    if (this.#isFocusLost) requestAnimationFrame(() => this.#focusGame());
  }

  #focusGame(): void {
    if (document.activeElement === document.body)
      this.#host.querySelector<HTMLElement>(GAMES)?.focus({ preventScroll: true });
    this.#isFocusLost = document.activeElement === document.body;
  }
}

import type { LitElement, ReactiveController } from 'lit';
import { isOnBoard, locate, squareName } from '../../game/squares.js';
import type { Game, Point } from '../../game/types.js';
import type { TicTacToeModal } from '../modal/modal.js';
import { firstStop, squareOf } from '../board/board-keys.js';

/** Keeps one tab stop in the grid, and passes focus to the modal and back. */
export class FocusController implements ReactiveController {
  readonly #host: LitElement;
  readonly #game: () => Game;
  #point?: Point;
  /** What has focus. It is tracked, because happy-dom's `activeElement` throws in nested roots. */
  #active?: Element;
  #activeBeforeUpdate?: Element;
  #modalWasOpen = false;

  constructor(host: LitElement, game: () => Game) {
    this.#host = host;
    this.#game = game;
    host.addController(this);
  }

  /** The square that Tab lands on: where focus last was. */
  get tabStop(): Point {
    const game = this.#game();
    if (this.#point && isOnBoard(game, this.#point)) return this.#point;
    return firstStop(game, game.moves.at(-1));
  }

  get focusedPart(): string | null | undefined {
    return this.#active?.getAttribute('part');
  }

  /** Whether focus was in the game when this update began. */
  get wasInside(): boolean {
    return this.#activeBeforeUpdate !== undefined;
  }

  /** Whether this update has taken away what had focus, and nothing else has been given it. */
  get isLost(): boolean {
    const held = this.#active ?? this.#activeBeforeUpdate;
    const isClosed = held?.matches('tic-tac-toe-modal') && !(held as TicTacToeModal).open;
    return Boolean(held && (!held.isConnected || held.hasAttribute('hidden') || isClosed));
  }

  /** Handles `focusin` and `focusout`. */
  handleEvent(event: Event): void {
    const square = squareOf(event);
    this.#active = event.type === 'focusin' ? (event.target as Element) : undefined;
    if (square && this.#active) this.#point = locate(this.#game(), square);
    // Focus may move in the middle of an update, when Lit would ignore a request or warn of it.
    void this.#host.updateComplete.then(() => this.#host.requestUpdate());
  }

  focusSquare(point?: Point, options?: FocusOptions): void {
    const host = this.#host;
    if (!host.isConnected) return;
    // The square may not have been drawn yet.
    const find = (): HTMLElement | null =>
      host.renderRoot.querySelector(
        `[square='${squareName(this.#game(), point ?? this.tabStop)}']`,
      );
    const square = find();
    if (square) square.focus(options);
    else void host.updateComplete.then(() => find()?.focus(options));
  }

  hostDisconnected(): void {
    this.#active = undefined;
  }

  hostUpdate(): void {
    this.#activeBeforeUpdate = this.#active;
  }

  hostUpdated(): void {
    const modal = this.#host.renderRoot.querySelector<TicTacToeModal>('tic-tac-toe-modal');
    const before = this.#activeBeforeUpdate;
    const hasOpened = modal?.open && !this.#modalWasOpen;
    this.#modalWasOpen = modal?.open ?? false;
    if (!before) return;

    const options = { preventScroll: true };
    if (hasOpened || (modal?.open && before === modal && modal.disabled)) modal.focus(options);
    else if (this.isLost) this.focusSquare(undefined, options);
  }
}

import type { LitElement, ReactiveController } from 'lit';
import { isOnBoard, locate, squareName } from '../../game/squares.js';
import type { Game, Point } from '../../game/types.js';
import type { TicTacToeModal } from '../modal/modal.js';
import { isLarge } from '../board/board.js';
import { squareOf } from './navigation.js';

/** Keeps one tab stop in the grid, and passes focus to the modal or a review and back. */
export class FocusController implements ReactiveController {
  readonly #host: LitElement;
  readonly #game: () => Game;
  #point?: Point;
  /** What has focus. It is tracked, because happy-dom's `activeElement` throws in nested roots. */
  #active?: Element;
  #activeBeforeUpdate?: Element;
  #modalWasOpen = false;
  #hadList = false;

  constructor(host: LitElement, game: () => Game) {
    this.#host = host;
    this.#game = game;
    host.addController(this);
  }

  /** The square that Tab lands on: where focus last was. Until then, on a large board, the action. */
  get tabStop(): Point {
    const game = this.#game();
    if (this.#point && isOnBoard(game, this.#point)) return this.#point;
    if (!isLarge(game)) return { row: 0, col: 0 };
    return locate(game, game.moves.at(-1) ?? { row: game.rows >> 1, col: game.columns >> 1 });
  }

  get focusedPart(): string | null | undefined {
    return this.#active?.getAttribute('part');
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
    const root = this.#host.renderRoot;
    const [move, close] = ['[aria-current]', "[part='close-review']"].map((selector) =>
      root.querySelector<HTMLElement>(selector),
    );
    const isGone =
      !before.isConnected || before.hasAttribute('hidden') || (before === modal && !modal.open);
    const isNewList = move && !this.#hadList;
    this.#hadList = Boolean(move);

    if (hasOpened || (modal?.open && before === modal && modal.disabled)) modal.focus(options);
    else if (isNewList || (move && this.focusedPart === 'move')) move.focus(options);
    else if (isGone && close) close.focus(options);
    else if (isGone) this.focusSquare(undefined, options);
  }
}

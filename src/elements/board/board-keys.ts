import type { LitElement } from 'lit';
import { isLarge } from '../../game/size.js';
import { isOnBoard, locate, squareName } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';
import { isPress } from '../events/is-press.js';

/** How many rows Page Up and Page Down move. */
const PAGE = 5;

/** Makes a board one tab stop, in which the arrow keys move focus. */
export class BoardKeys {
  readonly #host: LitElement;
  readonly #board: () => { size: Size; last?: string };
  #lastFocused?: Point;

  constructor(host: LitElement, board: () => { size: Size; last?: string }) {
    this.#host = host;
    this.#board = board;
  }

  /** Where focus last was. Before that it is the first square, or on a large board the last move or the centre. */
  get tabStop(): Point {
    const { size, last } = this.#board();
    if (this.#lastFocused && isOnBoard(size, this.#lastFocused)) return this.#lastFocused;
    if (!isLarge(size)) return { row: 0, col: 0 };
    return locate(size, last ?? { row: size.rows >> 1, col: size.columns >> 1 });
  }

  /** Call it on `focusin`. */
  rememberFocus(event: Event): void {
    const square = squareOf(event);
    if (square) this.#lastFocused = locate(this.#board().size, square);
  }

  /** Moves focus to a square, which by default is the tab stop. */
  focus(point?: Point, options?: FocusOptions): void {
    const host = this.#host;
    if (!host.isConnected) return;
    const find = (): HTMLElement | null =>
      host.renderRoot.querySelector(
        `[square='${squareName(this.#board().size, point ?? this.tabStop)}']`,
      );
    const cell = find();
    if (cell) cell.focus(options);
    // The square has not been rendered yet.
    else void host.updateComplete.then(() => find()?.focus(options));
  }

  /**
   * `handleOtherKey` gets the keys that do not move focus, and returns whether it used one. A key that
   * is used does not reach the page, where it might turn a slide or close a dialog.
   */
  handleKeyDown(event: KeyboardEvent, handleOtherKey?: () => boolean): void {
    if (isPress(event)) return event.stopPropagation();
    // Alt and Command with an arrow belong to the browser's history.
    if (event.altKey || event.metaKey) return;
    const point = squareOf(event) && destination(event, this.tabStop, this.#board().size);
    if (point) this.focus(point);
    else if (!handleOtherKey?.()) return;
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The square on which an event happened, if any. */
export function squareOf({ target }: Event): string | null {
  return (target as Element).getAttribute('square');
}

/** Where a key leads from a square. It stops at the edge. */
function destination(event: KeyboardEvent, from: Point, size: Size): Point | undefined {
  const { key, ctrlKey } = event;
  const { row, col } = from;
  const bottom = size.rows - 1;
  const right = size.columns - 1;
  const points: Record<string, Point | false | undefined> = {
    ArrowLeft: { row, col: Math.max(0, col - 1) },
    ArrowRight: { row, col: Math.min(right, col + 1) },
    ArrowUp: { row: Math.max(0, row - 1), col },
    ArrowDown: { row: Math.min(bottom, row + 1), col },
    // With Control, these two change the browser's tab.
    PageUp: !ctrlKey && { row: Math.max(0, row - PAGE), col },
    PageDown: !ctrlKey && { row: Math.min(bottom, row + PAGE), col },
    Home: { row: ctrlKey ? 0 : row, col: 0 },
    End: { row: ctrlKey ? bottom : row, col: right },
  };
  return points[key] || undefined;
}

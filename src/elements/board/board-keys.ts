import type { LitElement } from 'lit';
import { isLarge } from '../../game/size.js';
import { locate, squareName } from '../../game/squares.js';
import type { Point, Size } from '../../game/types.js';
import { isPress } from '../events/is-press.js';
import { isIn, nearestIn, wholeBoard, type Area } from '../picture/area.js';

/** How many rows Page Up and Page Down move. */
const PAGE = 5;

/** `area` is the part that is on show, if that is not all of it. */
type Board = () => { size: Size; last?: string; area?: Area };

/** Makes a board one tab stop, in which the arrow keys move focus. */
export class BoardKeys {
  readonly #host: LitElement;
  readonly #board: Board;
  #lastFocused?: Point;

  constructor(host: LitElement, board: Board) {
    this.#host = host;
    this.#board = board;
  }

  /** Where focus last was. Before that it is the first square, or on a large board the last move or the centre. */
  get tabStop(): Point {
    const { size, last } = this.#board();
    if (this.#lastFocused && isIn(this.#area, this.#lastFocused)) return this.#lastFocused;
    const centre = { row: size.rows >> 1, col: size.columns >> 1 };
    return nearestIn(this.#area, locate(size, isLarge(size) ? (last ?? centre) : 0));
  }

  get #area(): Area {
    const { size, area } = this.#board();
    return area ?? wholeBoard(size);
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
    const point = squareOf(event) && destination(event, this.tabStop);
    if (point) this.focus(nearestIn(this.#area, point));
    else if (!handleOtherKey?.()) return;
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The square on which an event happened, if any. */
export function squareOf({ target }: Event): string | null {
  return (target as Element).getAttribute('square');
}

/** Where a key leads from a square. That may be past the edge. */
function destination({ key, ctrlKey }: KeyboardEvent, { row, col }: Point): Point | undefined {
  const points: Record<string, Point | false | undefined> = {
    ArrowLeft: { row, col: col - 1 },
    ArrowRight: { row, col: col + 1 },
    ArrowUp: { row: row - 1, col },
    ArrowDown: { row: row + 1, col },
    // With Control, these two change the browser's tab.
    PageUp: !ctrlKey && { row: row - PAGE, col },
    PageDown: !ctrlKey && { row: row + PAGE, col },
    Home: { row: ctrlKey ? 0 : row, col: 0 },
    End: { row: ctrlKey ? Infinity : row, col: Infinity },
  };
  return points[key] || undefined;
}

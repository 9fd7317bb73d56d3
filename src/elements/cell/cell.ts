import { html, LitElement, type TemplateResult } from 'lit';
import type { Player } from '../../game/types.js';
import { mark } from '../shared/drawings.js';
import { CellClickEvent } from '../shared/events.js';
import { isPress } from '../shared/keys.js';
import { portableRoot } from '../shared/portable-root.js';
import { drawingStyles } from '../shared/styles.js';
import { cellStyles } from './cell.styles.js';

/**
 * One square of the board. It shows the mark it is given and reports clicks; it decides nothing.
 *
 * @tag tic-tac-toe-cell
 * @fires {CellClickEvent} cell-click - The cell was clicked or tapped, or got Enter or Space.
 */
export class TicTacToeCell extends LitElement {
  static override styles = [drawingStyles, cellStyles];

  static override properties = { square: {}, mark: {} };

  /** The name of the square, such as `b2`. */
  declare square: string;

  /** Whose mark it shows; `null` when empty. */
  declare mark: Player | null;

  constructor() {
    super();
    this.square = '';
    this.mark = null;
    this.addEventListener('click', () => this.dispatchEvent(new CellClickEvent(this.square)));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!isPress(event)) return;
    event.preventDefault();
    if (!event.repeat) this.dispatchEvent(new CellClickEvent(this.square));
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override render(): TemplateResult {
    // An empty cell holds both previews and lets CSS choose, so a change of turn does not touch it.
    return this.mark
      ? mark(this.mark, 'placed')
      : html`${mark('x', 'preview')}${mark('o', 'preview')}`;
  }
}

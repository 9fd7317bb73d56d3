import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Player } from '../../game/types.js';
import { mark } from '../theme/drawings.js';
import { CellClickEvent } from '../events/events.js';
import { isPress } from '../events/is-press.js';
import { portableRoot } from '../theme/portable-root.js';
import { drawingStyles } from '../theme/drawing.styles.js';
import { cellStyles } from './cell.styles.js';

/**
 * One square of the board. It shows the mark it is given and reports clicks; it decides nothing.
 *
 * @tag tic-tac-toe-cell
 * @fires {CellClickEvent} cell-click - The cell was clicked or tapped, or got Enter or Space.
 */
export class TicTacToeCell extends LitElement {
  static override styles = [drawingStyles, cellStyles];

  static override properties = {
    square: {},
    mark: {},
    ghost: {},
    number: {},
    slotted: { type: Boolean },
  };

  /** The name of the square, such as `b2`. */
  declare square: string;

  /** Whose mark it shows; `null` when empty. */
  declare mark: Player | null;

  /** A faint mark, for one that is not yet on the board. */
  declare ghost: Player | null;

  /** The move number to show. */
  declare number: string | null;

  /** Whether it shows its children, in place of a preview of the next mark. */
  declare slotted: boolean;

  /** Safari's click says `mouse` for a finger too, so the kind of pointer is noted as it goes down. */
  #pointer = '';
  /** Whether the mark was there when the board was first drawn. Such a mark is not animated. */
  #isInitial = true;

  constructor() {
    super();
    this.square = '';
    this.mark = null;
    this.ghost = null;
    this.number = null;
    this.addEventListener('pointerdown', ({ pointerType }) => (this.#pointer = pointerType));
    this.addEventListener('pointercancel', () => (this.#pointer = ''));
    this.addEventListener('click', (event) => this.#handleClick(event));
    this.addEventListener('keydown', (event) => this.#handleKeyDown(event));
  }

  #handleClick({ pointerType, detail }: Partial<PointerEvent>): void {
    const pointer = this.#pointer || pointerType || (detail ? 'mouse' : '');
    this.#pointer = '';
    this.dispatchEvent(new CellClickEvent(this.square, pointer));
  }

  #handleKeyDown(event: KeyboardEvent): void {
    if (!isPress(event) || event.target !== this) return;
    event.preventDefault();
    if (!event.repeat) this.dispatchEvent(new CellClickEvent(this.square));
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#isInitial = !this.hasAttribute('data-added');
    else if (changed.has('mark')) this.#isInitial = false;
  }

  protected override render(): TemplateResult {
    const shown = this.mark ?? this.ghost;
    // An empty cell holds both previews and lets CSS choose, so a change of turn does not touch it.
    const previews = this.slotted ? nothing : [mark('x', 'preview'), mark('o', 'preview')];
    const placed = this.#isInitial ? 'placed initial' : 'placed';
    const marks = shown ? mark(shown, this.mark ? placed : 'ghost') : previews;
    const number = this.number && html`<b aria-hidden="true" .textContent=${this.number}></b>`;
    return html`${marks}${number || nothing}${this.slotted ? html`<slot></slot>` : nothing}`;
  }
}

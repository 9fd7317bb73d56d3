import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { GameError } from '../../game/error.js';
import type { Marks, MoveList, Player, Square } from '../../game/types.js';
import { CellClickEvent, GameErrorEvent, type Listen } from '../events/events.js';
import { inMicrotask } from '../events/in-microtask.js';
import { sizeOf } from '../picture/area.js';
import { describe, describeCrop } from '../picture/describe.js';
import type { Look } from '../picture/look.js';
import { takenPoints, type BoardMessages, type Picture } from '../picture/picture.js';
import { readPicture } from '../picture/read-picture.js';
import { portableRoot } from '../theme/portable-root.js';
import { BoardKeys } from './board-keys.js';
import { renderBoard, type CellDecoration } from './board.js';
import { highlightDecorations, renderHighlights, highlightStyles } from './highlights.js';
import { labelDecorations, labelStyles } from './labels.js';
import { allBoardStyles } from './styles.js';
import { boardTagStyles } from './tic-tac-toe-board.styles.js';

export interface TicTacToeBoardEventMap extends HTMLElementEventMap {
  'cell-click': CellClickEvent;
  'game-error': GameErrorEvent;
}

/**
 * A board with no rules: it shows what it is given, and decides nothing. It has the game's parts and
 * custom properties for the board.
 *
 * @tag tic-tac-toe-board
 *
 * @fires {CellClickEvent} cell-click - A square of an interactive board was pressed.
 * @fires {GameErrorEvent} game-error - A value cannot be drawn.
 *
 * @slot a1 - What is drawn over that square. Each square has a slot of its own name.
 *
 * @csspart board - The grid of squares.
 * @csspart cell - Each square.
 * @csspart cell-x - A square marked by X.
 * @csspart cell-o - A square marked by O.
 * @csspart cell-last - The last move.
 * @csspart cell-winning - A square in the line.
 * @csspart line - The stroke through the line.
 * @csspart grid - The lines of a large board, or of one with stones. It is SVG: style its `color`.
 * @csspart label - Each label.
 * @csspart highlight - A highlighted square. It is SVG: style its `color`.
 * @csspart arrow - An arrow. It is SVG: style its `color`.
 */
export class TicTacToeBoard extends LitElement {
  static override styles = [allBoardStyles, highlightStyles, labelStyles, boardTagStyles];

  static override properties = {
    position: {},
    size: {},
    moves: {},
    first: {},
    numbers: { type: Boolean },
    labels: {},
    crop: {},
    look: {},
    last: {},
    line: {},
    highlights: {},
    coordinates: { type: Boolean },
    interactive: { type: Boolean },
    messages: { attribute: false },
  };

  /** A diagram such as `xo./.x./..o`, a list such as `x: h8 i9, o: h9`, or rows as in `game.board`. */
  declare position: string | Marks | null | undefined;

  /** For an empty board or a list: `4`, or columns by rows such as `7x6`. */
  declare size: number | string | null | undefined;

  /** Squares, as text or an array, that are marked in turn on top of `position`. */
  declare moves: MoveList | null | undefined;

  /** Who makes the first of `moves`. By default it is X. */
  declare first: Player | null | undefined;

  /** Shows the number of each of `moves`. */
  declare numbers: boolean;

  /** Up to three characters on a square, or `triangle`, `square`, `circle` or `cross`: `h8:A i9:12`. */
  declare labels: string | Readonly<Record<string, string | number>> | null | undefined;

  /** The part to show: two opposite corners such as `f6:k11`, or `auto` for all that is drawn. */
  declare crop: string | null | undefined;

  /** `marks`, or `stones` for black and white stones on a wooden board. X is Black. */
  declare look: Look | null | undefined;

  /** The last move. */
  declare last: Square | null | undefined;

  /** The winning squares, as text or an array. */
  declare line: string | readonly Square[] | null | undefined;

  /** Squares and arrows, each with an optional CSS colour: `b2 a1:gold a1>c3:#08f`. */
  declare highlights: string | null | undefined;

  /** Shows letters and numbers along the edges. */
  declare coordinates: boolean;

  /** Makes it a grid that takes presses and keys. Without it, it is a picture. */
  declare interactive: boolean;

  /** Overrides any of its messages, which are English. */
  declare messages: Partial<BoardMessages> | null | undefined;

  readonly #boardKeys = new BoardKeys(this, () => this.#picture);
  #picture!: Picture;
  #errors: readonly GameError[] = [];
  /** The messages of the errors that have been dispatched, and still apply. */
  #reported: readonly string[] = [];
  /** The line of the first drawing, for as long as it stays. It is not animated. */
  #firstLine?: string;
  #black: Player = 'x';
  #decorations: readonly CellDecoration[] = [];

  constructor() {
    super();
    this.numbers = false;
    this.coordinates = false;
    this.interactive = false;
  }

  /** Resolves when the board is drawn. */
  get settled(): Promise<void> {
    return this.#whenDrawn();
  }

  /**
   * For a tag that shows a game on this board, in which O may have the black stones.
   * @internal
   */
  set blackSide(black: Player) {
    this.#black = black;
    this.requestUpdate();
  }

  /**
   * For a tag that marks squares of its own, such as a hint.
   * @internal
   */
  set decorations(decorations: readonly CellDecoration[]) {
    this.#decorations = decorations;
    this.requestUpdate();
  }

  /** Moves focus to an interactive board. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    // The squares may not have been drawn yet.
    this.performUpdate();
    this.#boardKeys.focus(undefined, options);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0 || !this.hasUpdated)
      ({ picture: this.#picture, errors: this.#errors } = readPicture(this));
    const line = this.#picture.line.join();
    this.#firstLine = !this.hasUpdated || line === this.#firstLine ? line : undefined;
  }

  protected override render(): TemplateResult {
    const picture = { ...this.#picture, black: this.#picture.black && this.#black };
    const { size, area, highlights, line, messages } = picture;
    const squares = renderBoard({
      ...picture,
      isWon: line.length > 0,
      decorations: [
        ...labelDecorations(picture),
        ...highlightDecorations(highlights, messages),
        ...this.#decorations,
      ],
      hasCoordinates: this.coordinates,
      hasSlots: true,
      wasDrawn: this.hasUpdated,
      ...(this.interactive
        ? { tabStop: this.#boardKeys.tabStop, description: describeCrop(picture) }
        : { description: describe(picture) }),
      overlays: renderHighlights(highlights, size, area, takenPoints(picture)),
    });
    return html`<div
      class="frame"
      data-columns=${sizeOf(area).columns}
      data-rows=${sizeOf(area).rows}
      data-black=${picture.black ?? nothing}
      ?data-first-line=${this.#firstLine}
      @cell-click=${this.#handleCellClick}
      @keydown=${this.#handleKeyDown}
      @focusin=${this.#handleFocusIn}
    >
      ${squares}
    </div>`;
  }

  protected override updated(): void {
    const fresh = this.#errors.filter(({ message }) => !this.#reported.includes(message));
    this.#reported = this.#errors.map(({ message }) => message);
    for (const error of fresh) {
      console.warn(`<tic-tac-toe-board>: ${error.message}`);
      // A listener may set a property, which Lit would take for a fault in the middle of an update.
      inMicrotask(() => this.dispatchEvent(new GameErrorEvent(error)));
    }
  }

  /** Lit may never update an element that is not connected. The cells update before this resolves. */
  async #whenDrawn(): Promise<void> {
    do if (this.isConnected) await this.updateComplete;
    while (this.isConnected && this.isUpdatePending);
  }

  /** The cell's own event stays in the shadow root. This one reaches the page. */
  #handleCellClick({ target, detail, pointer }: CellClickEvent): void {
    if (this.interactive && this.#isInShadowRoot(target))
      this.dispatchEvent(new CellClickEvent(detail.square, pointer, true));
  }

  #handleFocusIn(event: FocusEvent): void {
    if (!this.#isInShadowRoot(event.target)) return;
    this.#boardKeys.rememberFocus(event);
    this.requestUpdate();
  }

  #handleKeyDown(event: KeyboardEvent): void {
    if (this.#isInShadowRoot(event.target)) this.#boardKeys.handleKeyDown(event);
  }

  /** Events from the page's slotted content pass through the board too. */
  #isInShadowRoot(target: EventTarget | null): boolean {
    return this.renderRoot.contains(target as Node);
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeBoardEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeBoardEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import type { Player } from '../../game/types.js';
import { icon, ICONS, mark } from '../theme/drawings.js';
import { ModalEvent } from '../events/events.js';
import { ENGLISH, type AllMessages, type Messages } from '../locales/messages.js';
import { directionOf } from '../locales/direction.js';
import { renderSentence, sentenceStyles } from '../locales/sentence.js';
import { isPress } from '../events/is-press.js';
import { portableRoot } from '../theme/portable-root.js';
import { drawingStyles } from '../theme/drawing.styles.js';
import { buttonStyles } from '../theme/button.styles.js';
import { modalStyles } from './modal.styles.js';

/**
 * Shows a result, and offers Play again, Review and Close. It is not a `<dialog>` opened with
 * `showModal()`, which would block the whole page and any other game on it.
 *
 * @tag tic-tac-toe-modal
 * @fires {ModalEvent} modal-play-again - Play again was pressed.
 * @fires {ModalEvent} modal-review - Review was pressed.
 * @fires {ModalEvent} modal-close - Close was pressed.
 * @csspart play-again - The Play again button.
 * @csspart review - The Review button.
 * @csspart close - The Close button.
 */
export class TicTacToeModal extends LitElement {
  static override styles = [drawingStyles, buttonStyles, modalStyles, sentenceStyles];

  static override properties = {
    open: { type: Boolean, reflect: true },
    result: {},
    reason: {},
    winner: {},
    disabled: { type: Boolean },
    noReview: { type: Boolean, attribute: 'no-review' },
    messages: { attribute: false },
  };

  /** Whether it is showing. */
  declare open: boolean;

  /** The result, in words. */
  declare result: string;

  /** Why the game ended, if the board does not show it, and anything else that the modal covers. */
  declare reason: string;

  /** Whose mark to show beside the result; `null` for a tie. */
  declare winner: Player | null;

  /** Turns Play again and Review off. Close always works. */
  declare disabled: boolean;

  /** Leaves Review out. */
  declare noReview: boolean;

  /** The messages of the buttons and of the dialog's label. */
  get messages(): AllMessages {
    return this.#messages;
  }

  set messages(messages: Messages) {
    this.#messages = { ...ENGLISH, ...messages };
  }

  #messages: AllMessages = ENGLISH;

  constructor() {
    super();
    this.open = false;
    this.result = '';
    this.reason = '';
    this.winner = null;
    this.disabled = false;
    this.noReview = false;
  }

  /** Moves focus to the first button that works. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    // The buttons may not have been drawn yet.
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('button:not([disabled])')?.focus(options);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.open) return nothing;
    const { gameOver, playAgain, review, close, win } = this.messages;
    const reviewButton = html`<button
      type="button"
      part="review"
      title=${review}
      ?disabled=${this.disabled}
      @click=${() => this.dispatchEvent(new ModalEvent('modal-review'))}
    >
      ${icon(ICONS.review)}<span .textContent=${review}></span>
    </button>`;
    // A screen reader reads a dialog's name before the button that has focus, so the result is in it.
    return html`
      <div
        role="dialog"
        aria-label="${gameOver}. ${this.result}"
        aria-description=${this.reason || nothing}
        @keydown=${ignoreHeldKey}
      >
        ${this.winner ? mark(this.winner) : nothing}
        ${renderSentence(this.result ?? '', this.messages, [win])}
        ${this.reason ? html`<small dir=${directionOf(this.reason, this.messages)} .textContent=${this.reason}></small>` : nothing}
        <button
          type="button"
          part="play-again"
          ?disabled=${this.disabled}
          @click=${() => this.dispatchEvent(new ModalEvent('modal-play-again'))}
          .textContent=${playAgain}
        ></button>
        ${this.noReview ? nothing : reviewButton}
        <button
          type="button"
          part="close"
          aria-label=${close}
          title=${close}
          @click=${() => this.dispatchEvent(new ModalEvent('modal-close'))}
        >
          ${icon(ICONS.close)}
        </button>
      </div>
    `;
  }
}

/** The key that made the winning move may still be down when focus arrives here. */
function ignoreHeldKey(event: KeyboardEvent): void {
  if (event.repeat && isPress(event)) event.preventDefault();
}

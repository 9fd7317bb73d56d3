import { css, html, type LitElement, type TemplateResult } from 'lit';
import { locate } from '../../../game/squares.js';
import type { Game, Point } from '../../../game/types.js';
import type { CellClickEvent } from '../../events/events.js';
import { format } from '../../locales/format.js';
import type { View } from '../../panel/view.js';
import type { Confirm } from '../../settings/shared-settings.js';

/** A fingertip covers a square that is narrower than this on the screen, in pixels. */
const SMALL_SQUARE = 32;

/** Shows a first press as a preview, where the `confirm` setting asks for a second. */
export class ConfirmationController {
  readonly #host: LitElement;
  /** A preview applies only to the position in which it was made. */
  #preview?: { game: Game; square: string };

  constructor(host: LitElement) {
    this.#host = host;
  }

  /** Takes a press on a free square. Returns true if that only shows a preview, and false if it is a move. */
  previews(view: View, event: CellClickEvent): boolean {
    const { square } = event.detail;
    const isFirstPress =
      needsTwoPresses(view.settings.confirm, event.pointer, event.target as Element) &&
      this.#previewedSquare(view) !== square;
    this.#preview = isFirstPress ? { game: view.game, square } : undefined;
    this.#host.requestUpdate();
    return isFirstPress;
  }

  cancel(): void {
    this.#preview = undefined;
    this.#host.requestUpdate();
  }

  /** Escape cancels a preview. Returns whether it did. */
  handleKey({ key }: KeyboardEvent, view: View): boolean {
    if (key !== 'Escape' || !this.#previewedSquare(view)) return false;
    this.cancel();
    return true;
  }

  addTo(view: View): View {
    const square = this.#previewedSquare(view);
    if (!square) return view;
    const { game, messages, decorations, overlays = [] } = view;
    return {
      ...view,
      note: format(messages.confirm, { square }),
      decorations: [
        ...decorations,
        { square, part: 'preview', ghost: game.currentPlayer, isLit: true },
      ],
      overlays: [...overlays, renderCrosshair(game, locate(game, square))],
    };
  }

  #previewedSquare({ game, isPlayable }: View): string | undefined {
    return isPlayable && this.#preview?.game === game ? this.#preview.square : undefined;
  }
}

/** Whether a press by this kind of pointer on this cell has to be confirmed. A key never has. */
export function needsTwoPresses(confirm: Confirm, pointer: string, cell: Element): boolean {
  if (confirm === 'always') return pointer !== '';
  if (confirm !== 'small' || pointer !== 'touch') return false;
  return cell.getBoundingClientRect().width < SMALL_SQUARE;
}

/** A finger hides the square that it is on, so its row and column are lit out to the coordinates. */
function renderCrosshair({ columns, rows }: Game, { row, col }: Point): TemplateResult {
  return html`<div class="overlay">
    <svg class="crosshair" viewBox="0 0 ${columns} ${rows}" aria-hidden="true">
      <path d="M0 ${row + 0.5}H${columns}M${col + 0.5} 0V${rows}" />
    </svg>
  </div>`;
}

export const confirmationStyles = css`
  .crosshair {
    stroke: var(--_accent);
    stroke-linecap: butt;
    opacity: 0.22;
  }
`;

import { css, html, type TemplateResult } from 'lit';
import { readKeyword } from '../../../game/read.js';
import { locate } from '../../../game/squares.js';
import type { Game, Point } from '../../../game/types.js';
import type { Look } from '../../board/board.js';
import { format } from '../../locales/format.js';
import type { CellClickEvent } from '../../events/events.js';
import type { OrDefault } from '../../settings/properties.js';
import { Feature } from '../../table/feature.js';
import type { View } from '../../panel/view.js';

export type Confirm = 'always' | 'small' | 'never';

const TEXTS = {
  confirm: 'Press {square} again to play there.',
};

declare module '../../table/feature.js' {
  interface SharedMembers {
    /** When a mark takes two presses: `always`, `never`, or `small` for touch on small squares. */
    get confirm(): Confirm;
    set confirm(value: OrDefault<Confirm>);
  }
}

declare module '../../locales/messages.js' {
  interface AllMessages extends Readonly<typeof TEXTS> {}
}

/** A fingertip covers a square that is narrower than this on the screen, in pixels. */
const SMALL_SQUARE = 32;

/** Holds a first press back as a preview, where the `confirm` setting asks for a second. */
export class Confirmation extends Feature {
  static override readonly settings = {
    confirm: {
      initial: 'never',
      read: (value: unknown): Confirm =>
        readKeyword('confirm', value, ['always', 'small', 'never']),
    },
  };
  static override readonly texts = TEXTS;
  static override readonly styles = css`
    .bands {
      stroke: var(--_accent);
      stroke-linecap: butt;
      opacity: 0.22;
    }
  `;

  /** A preview belongs to one position, and goes with it. */
  #preview?: { game: Game; square: string };

  override press(
    { detail: { square }, pointer, target }: CellClickEvent,
    isMove: boolean,
    view: View,
  ): boolean {
    const { confirm } = this.table.own;
    const isSmall = (): boolean => (target as Element).getBoundingClientRect().width < SMALL_SQUARE;
    const isWanted =
      confirm === 'always'
        ? pointer !== ''
        : confirm === 'small' && pointer === 'touch' && isSmall();
    const isFirst = isMove && isWanted && this.#squareIn(view) !== square;
    this.#show(isFirst ? { game: view.game, square } : undefined);
    return isMove && !isFirst;
  }

  override view(view: View): View {
    const square = this.#squareIn(view);
    if (!square) return view;
    const overlays = [...(view.overlays ?? []), crosshair(view.game, locate(view.game, square))];
    return { ...view, overlays, note: format(view.messages.confirm, { square }) };
  }

  override looks(view: View): Look[] {
    const square = this.#squareIn(view);
    return square ? [{ square, part: 'preview', ghost: view.game.currentPlayer, isLit: true }] : [];
  }

  override key({ key }: KeyboardEvent, view: View): boolean {
    const isUsed = key === 'Escape' && this.#squareIn(view) !== undefined;
    if (isUsed) this.#show(undefined);
    return isUsed;
  }

  #squareIn({ game, isPlayable }: View): string | undefined {
    return isPlayable && this.#preview?.game === game ? this.#preview.square : undefined;
  }

  #show(preview?: { game: Game; square: string }): void {
    this.#preview = preview;
    this.host.requestUpdate();
  }
}

/** A finger hides the square that it is on, so its row and column are lit out to the coordinates. */
function crosshair({ columns, rows }: Game, { row, col }: Point): TemplateResult {
  return html`<div class="overlay">
    <svg class="bands" viewBox="0 0 ${columns} ${rows}" aria-hidden="true">
      <path d="M0 ${row + 0.5}H${columns}M${col + 0.5} 0V${rows}" />
    </svg>
  </div>`;
}

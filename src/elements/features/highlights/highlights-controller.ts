import type { GameError } from '../../../game/error.js';
import type { Look } from '../../board/board.js';
import {
  HIGHLIGHT_TEXTS,
  highlightLooks,
  highlightsOverlay,
  highlightStyles,
  readHighlights,
  type Highlight,
} from '../../board/highlights.js';
import { text } from '../../settings/shared-settings.js';
import type { OrDefault } from '../../settings/properties.js';
import { Feature } from '../../table/feature.js';
import type { View } from '../../panel/view.js';

declare module '../../table/feature.js' {
  /**
   * @csspart highlight - A highlighted square. It is SVG: style its `color`.
   * @csspart arrow - An arrow. It is SVG: style its `color`.
   */
  interface SharedMembers {
    /** Squares and arrows, each with an optional CSS colour: `b2 a1:gold a1>c3:#08f`. */
    get highlights(): string | null;
    set highlights(value: OrDefault<string>);
  }
}

declare module '../../locales/messages.js' {
  interface AllMessages extends Readonly<typeof HIGHLIGHT_TEXTS> {}
}

/** Draws the page's own squares and arrows over the board. */
export class Highlights extends Feature {
  static override readonly settings = { highlights: text('highlights') };
  static override readonly texts = HIGHLIGHT_TEXTS;
  static override readonly styles = highlightStyles;

  #reported?: string;

  override view(view: View): View {
    const overlay = highlightsOverlay(this.#read(view).highlights, view.game);
    return { ...view, overlays: [overlay, ...(view.overlays ?? [])] };
  }

  override looks(view: View): Look[] {
    return view.showing ? [] : highlightLooks(this.#read(view).highlights, view.messages);
  }

  /** Whether a square is on the board depends on the game, so it cannot be checked as the setting is made. */
  override announce(view: View): void {
    const { error } = this.#read(view);
    if (error && error.message !== this.#reported) this.table.report(error);
    this.#reported = error?.message;
  }

  #read({ game }: View): { highlights: Highlight[]; error?: GameError } {
    return readHighlights(this.table.own.highlights ?? '', game);
  }
}

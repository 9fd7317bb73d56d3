import type { GameError } from '../../../game/error.js';
import { pointsOf } from '../../../game/set-up.js';
import { highlightDecorations, renderHighlights } from '../../board/highlights.js';
import type { View } from '../../panel/view.js';
import { wholeBoard } from '../../picture/area.js';
import { readHighlights } from '../../picture/highlights.js';

/** Draws the page's own squares and arrows over the board. */
export class HighlightsController {
  readonly #report: (error: GameError) => void;
  #lastError?: string;

  constructor(report: (error: GameError) => void) {
    this.#report = report;
  }

  addTo(view: View): View {
    const { game, settings, messages, decorations, overlays = [] } = view;
    const { highlights } = readHighlights(settings.highlights ?? '', game);
    if (highlights.length === 0) return view;
    const drawing = renderHighlights(highlights, game, wholeBoard(game), pointsOf(game.board));
    return {
      ...view,
      decorations: [...decorations, ...highlightDecorations(highlights, messages)],
      overlays: [...overlays, drawing],
    };
  }

  /** Whether a square is on the board depends on the game, so it cannot be checked when the setting is made. */
  reportErrors({ game, settings }: View): void {
    const { error } = readHighlights(settings.highlights ?? '', game);
    if (error && error.message !== this.#lastError) this.#report(error);
    this.#lastError = error?.message;
  }
}

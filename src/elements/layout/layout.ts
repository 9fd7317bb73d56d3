import { html, type TemplateResult } from 'lit';
import type { Size } from '../../game/types.js';
import type { View } from '../panel/view.js';

export function isWide({ columns, rows }: Size): boolean {
  return columns > 1.1 * rows;
}

/** The boxes between `.frame` and a game's rows. layout.styles.ts says what each one is for. */
export function renderLayout(
  { language, isReviewing }: View,
  rows: TemplateResult,
): TemplateResult {
  // The language is set inside the frame, whose `all: initial` would undo its choice of glyphs.
  return html`
    <div class="height-spacer"><div></div></div>
    <div class="size-container" lang=${language}>
      <div class="orientation-query">
        <div>
          <div class="game" ?data-reviewing=${isReviewing}>${rows}</div>
        </div>
      </div>
    </div>
  `;
}

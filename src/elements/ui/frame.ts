import { html, nothing, type TemplateResult } from 'lit';
import { liveRegion } from '../announcements/live-region.js';
import { headline } from '../panel/status.js';
import { buttonStyles, drawingStyles } from '../theme/common.styles.js';
import { controls } from '../panel/buttons.js';
import { themeStyles } from '../theme/theme.styles.js';
import { board } from '../board/board.js';
import { boardStyles } from '../board/board.styles.js';
import { largeBoardStyles } from '../board/large-board.styles.js';
import { besideStyles } from '../layout/beside.styles.js';
import { naturalHeightStyles } from '../layout/natural-height.styles.js';
import { layoutStyles } from '../layout/layout.styles.js';
import { moveList } from '../review/move-list.js';
import { reviewStyles } from '../review/review.styles.js';
import { panelStyles } from '../panel/panel.styles.js';
import { scoreboard } from '../panel/score.js';
import { sideStyles } from '../board/sides.styles.js';
import type { View } from '../view/view.js';

export const gameStyles = [
  drawingStyles,
  buttonStyles,
  sideStyles,
  themeStyles,
  panelStyles,
  boardStyles,
  largeBoardStyles,
  layoutStyles,
  naturalHeightStyles,
  besideStyles,
  reviewStyles,
];

interface Listeners {
  readonly onKey: (event: KeyboardEvent) => void;
  readonly onFocus: (event: FocusEvent) => void;
}

/**
 * The whole game. Every text in the views is bound to `textContent`: a page translator swaps text
 * nodes for its own, and Lit would go on writing to the ones that had gone.
 */
export function frame(view: View, { onKey, onFocus }: Listeners): TemplateResult {
  const { game, language, review } = view;
  // The language is set inside the frame, whose `all: initial` would undo its choice of glyphs.
  // layout.styles.ts says what each of the other boxes is for.
  return html`
    <div
      class="frame"
      data-columns=${game.columns}
      data-rows=${game.rows}
      ?data-wide=${game.columns > 1.1 * game.rows}
      @keydown=${onKey}
      @focusin=${onFocus}
      @focusout=${onFocus}
    >
      <div class="natural"><div></div></div>
      <div class="room" lang=${language}>
        <div class="gauge">
          <div>
            <div class="game" ?data-review=${Boolean(review)}>
              ${scoreboard(view)} ${review ? moveList(review, view.messages) : nothing}
              ${headline(view)} ${board(view)} ${controls(view)} ${liveRegion(view.speech)}
            </div>
          </div>
        </div>
      </div>
    </div>
  `;
}

import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { format } from '../language/format.js';
import { buttonStyles, drawingStyles } from '../theme/common.styles.js';
import { controls } from '../panel/buttons.js';
import { themeStyles } from '../theme/theme.styles.js';
import { board } from '../board/board.js';
import { boardStyles } from '../board/board.styles.js';
import { largeBoardStyles } from '../board/large-board.styles.js';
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
  reviewStyles,
  layoutStyles,
];

/**
 * The whole game. Every text in the views is bound to `textContent`: a page translator swaps text
 * nodes for its own, and Lit would go on writing to the ones that had gone.
 */
export function frame(view: View): TemplateResult {
  const { game, language, review } = view;
  // The language is set inside the frame, whose `all: initial` would undo its choice of glyphs.
  // layout.styles.ts says what each of the other boxes is for.
  return html`
    <div class="frame" data-columns=${game.columns} data-rows=${game.rows}>
      <div class="width" lang=${language}>
        <div class="space">
          <div class="gauge">
            <div class="centre">
              <div class="game" ?data-review=${Boolean(review)}>
                ${scoreboard(view)} ${review ? moveList(review, view.messages) : nothing}
                ${headline(view)} ${board(view)} ${controls(view)} ${announcement(view.speech)}
              </div>
            </div>
          </div>
        </div>
      </div>
    </div>
  `;
}

function headline(view: View): TemplateResult {
  const { game, status, note, winner, messages, isModalOpen, isDisabled } = view;
  return html`
    <div class="headline" ?data-covered=${isModalOpen}>
      <p part="status" .textContent=${status}></p>
      <p
        class=${note ? 'note' : 'goal'}
        .textContent=${note || format(messages.goal, { count: game.inARow })}
      ></p>
      <tic-tac-toe-modal
        part="modal"
        exportparts="play-again, review, close"
        ?open=${isModalOpen}
        ?disabled=${isDisabled}
        .result=${isModalOpen ? status : ''}
        winner=${winner ?? nothing}
        .messages=${messages}
      ></tic-tac-toe-modal>
    </div>
  `;
}

/** A new node each time makes a screen reader speak all the words, and not just those that changed. */
function announcement(text: string): TemplateResult {
  return html`<div class="announcer" role="status" aria-live="polite">
    ${keyed(text, html`<span>${text}</span>`)}
  </div>`;
}

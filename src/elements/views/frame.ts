import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { format } from '../language/messages.js';
import { buttonStyles, drawingStyles } from '../shared/styles.js';
import { controls } from './controls.js';
import { frameStyles } from './frame.styles.js';
import { grid } from './grid.js';
import { gridStyles } from './grid.styles.js';
import { panelStyles } from './panel.styles.js';
import { scoreboard } from './score.js';
import { sideStyles } from './sides.styles.js';
import type { Speech, View } from './view.js';

export const gameStyles = [
  drawingStyles,
  buttonStyles,
  sideStyles,
  frameStyles,
  panelStyles,
  gridStyles,
];

/**
 * The whole game. Every text in the views is bound to `textContent`: a page translator swaps text
 * nodes for its own, and Lit would go on writing to the ones that had gone.
 */
export function frame(view: View): TemplateResult {
  const { game, language } = view;
  // The language is set inside the frame, whose `all: initial` would undo its choice of glyphs.
  return html`
    <div class="frame" data-columns=${game.columns} data-rows=${game.rows}>
      <div class="container" lang=${language}>
        <div class="game">
          ${scoreboard(view)} ${headline(view)} ${grid(view)} ${controls(view)}
          ${announcement(view.speech)}
        </div>
      </div>
    </div>
  `;
}

function headline({ game, status, messages, isModalOpen, isDisabled }: View): TemplateResult {
  return html`
    <div class="headline" ?data-covered=${isModalOpen}>
      <p part="status" .textContent=${status}></p>
      <p class="goal" .textContent=${format(messages.goal, { count: game.inARow })}></p>
      <tic-tac-toe-modal
        part="modal"
        exportparts="play-again, close"
        ?open=${isModalOpen}
        ?disabled=${isDisabled}
        .result=${isModalOpen ? status : ''}
        winner=${game.winner ?? nothing}
        .messages=${messages}
      ></tic-tac-toe-modal>
    </div>
  `;
}

/** A new node each time makes a screen reader speak even when the words are the same. */
function announcement({ id, text }: Speech): TemplateResult {
  return html`<div class="announcer" role="status" aria-live="polite">
    ${keyed(id, html`<span>${text}</span>`)}
  </div>`;
}

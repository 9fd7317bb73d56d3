import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../locales/format.js';
import type { View } from './view.js';

/** The status, the line under it, and the modal that covers them both. */
export function headline(view: View): TemplateResult {
  const { game, status, note, winner, messages, isModalOpen, isDisabled } = view;
  const goal = view.goal ?? format(messages.goal, { count: game.inARow });
  return html`
    <div class="headline" ?data-covered=${isModalOpen} ?data-question=${view.isQuestion}>
      <p part="status" .textContent=${status}></p>
      ${view.aside}
      <p class=${note ? 'note' : 'goal'} .textContent=${note || goal}></p>
      <div class="cover">
        <tic-tac-toe-modal
          part="modal"
          exportparts="play-again, review, close"
          ?open=${isModalOpen}
          ?disabled=${isDisabled}
          ?no-review=${!view.onReview}
          .result=${isModalOpen ? status : ''}
          .reason=${(isModalOpen && note) || ''}
          winner=${winner ?? nothing}
          .messages=${messages}
        ></tic-tac-toe-modal>
      </div>
    </div>
  `;
}

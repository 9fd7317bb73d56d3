import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../language/format.js';
import { goalText } from '../language/rule-texts.js';
import type { View } from '../view/view.js';

/** The status, the line under it, and the modal that covers them both. */
export function headline(view: View): TemplateResult {
  const { game, status, note, winner, messages, isModalOpen, isDisabled } = view;
  const line = view.review?.line.join(', ');
  const aside = line ? format(messages.winningLine, { line }) : goalText(game, messages);
  return html`
    <div class="headline" ?data-covered=${isModalOpen} ?data-question=${view.isQuestion}>
      <p part="status" .textContent=${status}></p>
      ${view.watchers ? html`<span part="watchers" .textContent=${view.watchers}></span>` : nothing}
      <p class=${note || line ? 'note' : 'goal'} .textContent=${note || aside}></p>
      <div class="cover">
        <tic-tac-toe-modal
          part="modal"
          exportparts="play-again, review, close"
          ?open=${isModalOpen}
          ?disabled=${isDisabled}
          ?no-review=${!view.offersReview}
          .result=${isModalOpen ? status : ''}
          .reason=${(isModalOpen && note) || ''}
          winner=${winner ?? nothing}
          .messages=${messages}
        ></tic-tac-toe-modal>
      </div>
    </div>
  `;
}

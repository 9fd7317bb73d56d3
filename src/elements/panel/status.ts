import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../language/format.js';
import type { View } from '../view/view.js';

/** The status, the line under it, and the modal that covers them both. */
export function headline(view: View): TemplateResult {
  const { game, status, note, winner, messages, isModalOpen, isDisabled } = view;
  return html`
    <div class="headline" ?data-covered=${isModalOpen}>
      <p part="status" .textContent=${status}></p>
      <p
        class=${note ? 'note' : 'goal'}
        .textContent=${note || format(messages.goal, { count: game.inARow })}
      ></p>
      <div class="cover">
        <tic-tac-toe-modal
          part="modal"
          exportparts="play-again, review, close"
          ?open=${isModalOpen}
          ?disabled=${isDisabled}
          ?no-review=${!view.offersReview}
          .result=${isModalOpen ? status : ''}
          winner=${winner ?? nothing}
          .messages=${messages}
        ></tic-tac-toe-modal>
      </div>
    </div>
  `;
}

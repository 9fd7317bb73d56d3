import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../language/format.js';
import type { AllMessages } from '../language/messages.js';
import type { ReviewView } from '../view/view.js';

/** The moves of a game under review, with its mistakes marked. It is one tab stop, like the grid. */
export function moveList(review: ReviewView, messages: AllMessages): TemplateResult {
  const { moves, current, isExamining, go } = review;
  if (isExamining) {
    return html`<progress
      aria-label=${messages.review}
      max=${moves.length}
      value=${current}
    ></progress>`;
  }
  const entries = moves.map(({ square, player, isMistake }, move) => {
    const label = `${move + 1}. ${format(messages.markedSquare, { square, mark: player.toUpperCase() })}`;
    return html`<li>
      <button
        type="button"
        part="move"
        class=${player}
        tabindex=${move === current ? 0 : -1}
        aria-current=${move === current ? 'step' : nothing}
        aria-label=${isMistake ? format(messages.mistakeSquare, { label }) : label}
        ?data-mistake=${isMistake}
        @click=${() => go(move)}
      >
        <small .textContent=${move + 1}></small> <span .textContent=${square}></span>
      </button>
    </li>`;
  });
  return html`<ol part="moves" aria-label=${messages.moves}>
    ${entries}
  </ol>`;
}

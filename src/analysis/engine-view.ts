// The evaluation and the best lines.
import { html, nothing, type TemplateResult } from 'lit';
import { directionOf } from '../elements/locales/direction.js';
import { mark } from '../elements/theme/drawings.js';
import { chanceForX } from '../game/analysis/position-chance.js';
import { isSolvable } from '../game/computer/solver.js';
import type { AnalysedMove } from '../game/index.js';
import { keyOf, ratedMovesIn } from './findings.js';
import { evaluationText, turnText, verdictOf } from './sentences.js';
import type { AnalysisView } from './view.js';

/** Whose turn it is, and if there is an engine, how the position stands. */
export function renderStatus(view: AnalysisView): TemplateResult {
  const { game, messages, hasEngine } = view;
  const turn = turnText(view);
  const side = game.currentPlayer ?? game.winner;
  return html`<div class="status">
    <p class="turn" dir=${directionOf(turn, messages)}>
      ${side ? mark(side) : nothing}<span .textContent=${turn}></span>
    </p>
    ${hasEngine ? renderEvaluation(view) : nothing}
  </div>`;
}

function renderEvaluation(view: AnalysisView): TemplateResult {
  const { snapshot, game, messages } = view;
  const text = evaluationText(view);
  const best = ratedMovesIn(snapshot.context)?.at(0);
  // Until the search answers, the graph's estimate keeps the bar from going back to the middle.
  const share = best
    ? chanceForX(game, best.chance)
    : (snapshot.context.chances.get(keyOf(game)) ?? chanceForX(game));
  const bar = html`<div class="bar" aria-hidden="true">
    ${mark('x')}
    <svg class="shares">
      <rect class="o" width="100%" height="100%" />
      <rect class="x" width="${100 * share}%" height="100%" />
      <line class="edge" x1="${100 * share}%" x2="${100 * share}%" y2="100%" />
    </svg>
    ${mark('o')}
  </div>`;
  return html`<div
    part="evaluation"
    role="group"
    aria-label=${messages.evaluation}
    ?data-busy=${snapshot.matches({ engine: 'ratingPosition' })}
  >
    <p dir=${directionOf(text, messages)} .textContent=${text}></p>
    ${isSolvable(game) ? nothing : bar}
  </div>`;
}

/** A small board says all of this on its squares. */
export function renderLines({ snapshot, game, messages, send }: AnalysisView): unknown {
  if (isSolvable(game)) return nothing;
  const { noLines } = messages;
  if (!game.currentPlayer)
    return html`<p part="lines" dir=${directionOf(noLines, messages)}>
      <span .textContent=${noLines}></span>
    </p>`;
  const row = (move: AnalysedMove): TemplateResult =>
    html`<li>
      <button
        type="button"
        title=${messages.playLine}
        @click=${() => send({ type: 'playOut', squares: move.line })}
      >
        <bdi
          data-outcome=${move.outcome ?? nothing}
          .textContent=${verdictOf(move, messages)}
        ></bdi>
        <span
          ><b .textContent=${move.square}></b
          ><span .textContent=${['', ...move.line.slice(1)].join(' ')}></span
        ></span>
      </button>
    </li>`;
  return html`<ol part="lines" aria-label=${messages.lines}>
    ${ratedMovesIn(snapshot.context)?.map(row)}
  </ol>`;
}

import { html, type TemplateResult } from 'lit';
import type { Player } from '../../game/types.js';
import { sideNames } from '../picture/look.js';
import { mark } from '../theme/drawings.js';
import type { View } from './view.js';

export function renderScore({
  game,
  score,
  cardNames,
  black,
  letteredSide,
  winner,
  isOver,
  messages,
}: View): TemplateResult {
  const active = isOver ? winner : game.currentPlayer;
  const tally = (name: string, points: number): TemplateResult =>
    html`<span class="name" .textContent=${name}></span> <b .textContent=${points}></b>`;
  const side = (player: Player): TemplateResult => html`
    <div class="side ${player}" ?data-active=${player === active}>
      ${mark(player)}
      ${tally(cardNames[player] + (player === letteredSide ? ` (${sideNames(black, messages)[player]})` : ''), score[player])}
    </div>
  `;
  return html`
    <div part="score" role="group" aria-label=${messages.score}>
      ${side('x')}
      <div class="ties">${tally(messages.ties, score.tie)}</div>
      ${side('o')}
    </div>
  `;
}

import { html, type TemplateResult } from 'lit';
import 'tic-tac-toe-element/board';
import { diagramOf, type LookChoice } from '../choices/looks.js';
import { currentLanguage } from '../language/language.js';
import { gameOf, type KeptGame } from '../play/series.js';

export function dateText(date: number): string {
  return new Date(date).toLocaleString(currentLanguage(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

/** What an entry of a list of games holds: its last position, a title, who it was against, and its date. */
export function gameCard(
  game: Pick<KeptGame, 'options' | 'date'>,
  title: string,
  choice: LookChoice,
  opponent = '',
): TemplateResult {
  const { size, position, first, moves, line, look } = diagramOf(gameOf(game), choice);
  return html`
    <tic-tac-toe-board
      aria-hidden="true"
      .size=${size}
      .position=${position}
      .first=${first}
      .moves=${moves}
      .line=${line}
      .look=${look}
    ></tic-tac-toe-board>
    <b>${title}</b> <bdi>${opponent}</bdi>
    <time datetime=${new Date(game.date).toISOString()}>${dateText(game.date)}</time>
  `;
}

import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { storeForTab } from '../browser/storage.js';
import type { LookChoice } from '../choices/looks.js';
import { addressOfPast } from '../links/link.js';
import { dateText, gameCard } from '../lists/game-card.js';
import { isUnfinished, type KeptGame, type Series } from '../play/series.js';
import { allSeries } from '../play/stored-series.js';
import { opponentText, resultText } from './past-messages.js';
import type { PastGame } from './stored-games.js';

type Action = (series: Series, kept: KeptGame) => void;

export function finishedList(games: readonly PastGame[], look: LookChoice): TemplateResult {
  const entry = (past: PastGame): TemplateResult =>
    html`<li>
      <a href=${addressOfPast(past.date)} @click=${notePlace}
        >${gameCard(past, resultText(past, look), look, opponentText(past))}</a
      >
    </li>`;
  return html`<ul id="past-list" class="games">
    ${repeat(games, ({ date }) => date, entry)}
  </ul>`;
}

/** Every game that a person has moved in and not finished, on any board and from any link or file. */
export function unfinishedList(
  look: LookChoice,
  onResume: Action,
  onDelete: Action,
): TemplateResult | typeof nothing {
  const games = allSeries()
    .flatMap((series) => series.games.filter(isUnfinished).map((kept) => ({ series, kept })))
    .sort((one, other) => other.kept.date - one.kept.date);
  if (games.length === 0) return nothing;
  const entry = ({ series, kept }: (typeof games)[number]): TemplateResult =>
    html`<li>
      <button class="resume" @click=${() => onResume(series, kept)}>
        ${gameCard(kept, msg('Play on'), look, opponentText(kept))}
      </button>
      <button
        class="delete"
        aria-label="${msg('Delete')}: ${dateText(kept.date)}"
        @click=${() => onDelete(series, kept)}
      >
        ×
      </button>
    </li>`;
  return html`<details id="unfinished">
    <summary>${msg(str`Unfinished games: ${games.length}`)}</summary>
    <ul id="unfinished-list" class="games">
      ${repeat(games, ({ kept }) => kept.id, entry)}
    </ul>
  </details>`;
}

/** Notes how far down the screen a game stands, for Back from its replay. */
function notePlace({ currentTarget }: Event): void {
  storeForTab('list-place', String((currentTarget as Element).getBoundingClientRect().top));
}

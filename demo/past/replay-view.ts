import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { writeRecord } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/replay';
import { analyseButton } from '../analysis/analyse-button.js';
import { FRIEND } from '../choices/choices.js';
import { lookFor } from '../choices/looks.js';
import type { Preferences } from '../choices/preferences.js';
import { savePicture, saveRecord } from '../files/save-file.js';
import '../links/copy-link.js';
import { choicesFor, newGuest } from '../links/guest.js';
import { addressOfPast, linkTo } from '../links/link.js';
import { dateText } from '../lists/game-card.js';
import { gameOf } from '../play/series.js';
import type { Send } from './past-events.js';
import { endingOf, namesOf, pastEndingText } from './past-messages.js';
import type { PastGame } from './stored-games.js';

/** One past game, and what can be done with it. */
export function replayView(
  past: PastGame,
  preferences: Preferences,
  send: Send,
  onDelete: () => unknown,
): TemplateResult {
  const { date, options, opponent, strength, result } = past;
  const game = gameOf(past);
  const look = lookFor(options, preferences.look);
  const choices = choicesFor(game, opponent === 'online' ? FRIEND : { opponent, strength });
  const shared = { game, choices, names: namesOf(past), result, ending: endingOf(past), look };
  const endingText = pastEndingText(past, look);
  function saveShown(): void {
    const shown = document.querySelector('tic-tac-toe-replay')?.game ?? game;
    void savePicture(send, { ...shared, game: shown, date }, preferences);
  }
  return html`
    <div class="row">
      <h2 tabindex="-1">${dateText(date)}</h2>
      <a id="all-games" href=${addressOfPast()}>${msg('Past games')}</a>
    </div>
    ${endingText ? html`<p id="ending">${endingText}</p>` : nothing}
    <tic-tac-toe-replay
      .record=${writeRecord(game, { names: shared.names, result })}
      look=${look}
      ?numbers=${preferences.numbers}
    ></tic-tac-toe-replay>
    <div class="row actions">
      <button
        id="review-past"
        class="primary"
        @click=${() => send({ type: 'reviewPast', guest: newGuest(shared, 'past') })}
      >
        ${msg('Review')}
      </button>
      ${analyseButton(shared, send)}
      <button id="save-past" @click=${() => saveRecord(send, { ...shared, date })}>
        ${msg('Save')}
      </button>
      <button id="save-past-picture" @click=${saveShown}>${msg('Save picture')}</button>
      <button id="delete-past" @click=${onDelete}>${msg('Delete')}</button>
      <copy-link
        .label=${msg('Copy link')}
        .address=${linkTo(shared)}
        .help=${msg('A friend who opens it sees how this game ended, and can review it.')}
      ></copy-link>
    </div>
  `;
}

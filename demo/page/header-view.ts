import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { languageView } from '../language/language-view.js';
import { inviteTo } from '../links/link.js';
import { mostUrgent, waitingText } from '../online/room-messages.js';
import { otherRoomsIn, type Page } from './page.js';

export function headerView(page: Page): TemplateResult {
  return html`
    <header>
      <h1>
        <img src="icon.svg" alt="" width="28" height="28" /><span>${msg('Tic-tac-toe')}</span>
      </h1>
      <div id="room-news" aria-live="polite">${waitingGame(page)}</div>
      <a href="#embed" @click=${jumpToDevelopers}>${msg('For developers')}</a>
      ${languageView((error) => page.send(error ? { type: 'problem', error } : { type: 'clearError' }))}
    </header>
  `;
}

/**
 * A link to an online game that waits for this visitor, or has ended without them. It is in the header, where it is in view
 * and shifts nothing.
 */
function waitingGame({ snapshot }: Page): TemplateResult | typeof nothing {
  const waiting = mostUrgent(otherRoomsIn(snapshot));
  return waiting
    ? html`<a id="waiting" href=${inviteTo(waiting.room)}>${waitingText(waiting)}</a>`
    : nothing;
}

/**
 * Scrolls by script, since a jump to a fragment would replace the address of an imported game or a
 * room.
 */
function jumpToDevelopers(event: Event): void {
  event.preventDefault();
  document.getElementById('embed-title')?.focus();
  document.getElementById('embed')?.scrollIntoView();
}

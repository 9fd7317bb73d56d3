import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { LookChoice } from '../choices/looks.js';
import { inviteTo } from '../links/link.js';
import type { RoomEvent } from './online.js';
import { roomDetails, roomStatus, roomTitle, waitingText } from './room-messages.js';
import type { KnownRoom } from './rooms.js';

/** The rooms to go back to, with what is going on in each. Each is a link, which the page opens like any invite. */
export function roomListView(
  rooms: readonly KnownRoom[],
  look: LookChoice,
  send: (event: RoomEvent) => void,
): TemplateResult | typeof nothing {
  if (rooms.length === 0) return nothing;
  function forget(room: string): void {
    send({ type: 'forgetRoom', room });
    // The focused button is about to be removed, so focus moves to More.
    document.querySelector<HTMLElement>('#more summary')?.focus();
  }
  function row(known: KnownRoom): TemplateResult {
    const details = roomDetails(known, rooms);
    const title = [roomTitle(known), details].filter(Boolean).join(' · ');
    return html`<li>
      <a href=${inviteTo(known.room, known.isHost)} class=${waitingText(known) ? 'yours' : ''}>
        <bdi>${roomTitle(known)}</bdi> <span>${roomStatus(known, look)}</span>
        <small>${details}</small>
      </a>
      <button aria-label=${msg(str`Forget ${title}`)} @click=${() => forget(known.room)}>×</button>
    </li>`;
  }
  const list = (id: string, title: string, listed: KnownRoom[]): TemplateResult | typeof nothing =>
    listed.length === 0
      ? nothing
      : html`<h2 id="${id}-title">${title}</h2>
          <ul id=${id} class="rooms" aria-labelledby="${id}-title">
            ${repeat(listed, ({ room }) => room, row)}
          </ul>`;
  return html`<div id="room-list">
    ${list(
      'rooms',
      msg('Unfinished online games'),
      rooms.filter(({ result }) => !result),
    )}
    ${list(
      'finished-rooms',
      msg('Rooms to play in again'),
      rooms.filter(({ result }) => result),
    )}
  </div>`;
}

import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import '../links/copy-link.js';
import { inviteTo } from '../model/link.js';
import type { Page, PageSnapshot } from '../machine/page.js';

/** Whether the invite is what matters most, and so stands above the game. Otherwise it is among the choices. */
export function isInviting(snapshot: PageSnapshot): boolean {
  return snapshot.matches({ room: 'joined' })
    ? isWaiting(snapshot)
    : Boolean(snapshot.context.visit?.isNew);
}

/** The ways to send the invite. */
export function inviteView({ snapshot }: Page): TemplateResult | typeof nothing {
  const { visit } = snapshot.context;
  const isHopeless =
    snapshot.matches({ room: 'gone' }) || snapshot.matches({ room: 'unreachable' });
  if (!visit || visit.role === 'watcher' || isHopeless) return nothing;

  const invite = snapshot.matches({ room: 'joined' }) && visit.room ? inviteTo(visit.room) : null;
  return html`
    <div id="invite" class="row ${isWaiting(snapshot) ? 'waiting' : ''}">
      <copy-link
        .label=${msg('Copy invite')}
        .address=${invite}
        .help=${helpFor(snapshot)}
      ></copy-link>
      <button
        id="share"
        ?hidden=${!('share' in navigator)}
        ?disabled=${!invite}
        @click=${() => share(invite)}
      >
        ${msg('Share')}
      </button>
      <button id="show-qr" popovertarget="qr" ?disabled=${!invite}>${msg('QR code')}</button>
      <div id="qr" popover>
        <img
          alt=${msg('The invite, as a QR code')}
          width="240"
          height="240"
          src=${guard([invite], () => (invite ? until(qrCodeOf(invite), nothing) : nothing))}
        />
        <button popovertarget="qr" popovertargetaction="hide">${msg('OK')}</button>
      </div>
    </div>
  `;
}

/** Whether the room has a seat that nobody has taken. */
export function isWaiting(snapshot: PageSnapshot): boolean {
  const seats = snapshot.context.room?.seats;
  return snapshot.matches({ room: 'joined' }) && !(seats?.x && seats.o);
}

function helpFor(snapshot: PageSnapshot): string {
  const { visit, room } = snapshot.context;
  if (room?.connection === 'offline' && !navigator.onLine)
    return msg('Playing online needs a network.');
  if (!snapshot.matches({ room: 'joined' })) return msg('Connecting…');
  if (!isWaiting(snapshot)) return msg('Both seats are taken. Anyone else who opens it watches.');
  if (/^(localhost$|127\.|\[::1\])/.test(location.hostname))
    return msg('It works only on this computer. For others, start the server with --host.');
  return visit?.role === 'host'
    ? msg('Send it to both players. The first two who open it sit down.')
    : msg('Send it to a friend. Whoever opens it first plays you.');
}

function share(url: string | null): void {
  const invite = { title: msg('Tic-tac-toe'), text: msg('Come and play!'), url: url ?? '' };
  // It rejects when the sheet is closed, which is no fault.
  navigator.share(invite).catch(() => undefined);
}

async function qrCodeOf(address: string): Promise<string> {
  const { renderSVG } = await import('./qr-code.js');
  return `data:image/svg+xml,${encodeURIComponent(renderSVG(address, { border: 2 }))}`;
}

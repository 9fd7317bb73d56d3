import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import '../links/copy-link.js';
import { inviteTo } from '../links/link.js';
import { loadPart } from '../offline/load-part.js';
import { isWaiting, type Online } from './online.js';

/** Whether the invite is what matters most, and so stands above the game. Otherwise it is among the choices. */
export function isInviting(online: Online): boolean {
  return online.stage === 'joined' ? isWaiting(online) : online.visit.isNew;
}

/** The ways to send the invite. */
export function inviteView(online: Online): TemplateResult | typeof nothing {
  const { stage, visit } = online;
  if (visit.role === 'watcher' || stage === 'gone' || stage === 'unreachable') return nothing;

  const invite = stage === 'joined' && visit.room ? inviteTo(visit.room) : null;
  return html`
    <div id="invite" class="row ${isWaiting(online) ? 'waiting' : ''}">
      <copy-link
        .label=${msg('Copy invite')}
        .address=${invite}
        .help=${helpFor(online)}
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

function helpFor(online: Online): string {
  const { stage, visit, report } = online;
  if (report?.room.connection === 'offline' && !navigator.onLine)
    return msg('Playing online needs a network.');
  if (stage !== 'joined') return msg('Connecting…');
  if (!isWaiting(online)) return msg('Both seats are taken. Anyone else who opens it watches.');
  if (/^(localhost$|127\.|\[::1\])/.test(location.hostname))
    return msg('It works only on this computer. For others, start the server with --host.');
  return visit.role === 'host'
    ? msg('Send it to both players. The first two who open it sit down.')
    : msg('Send it to a friend. Whoever opens it first plays you.');
}

function share(url: string | null): void {
  const invite = { title: msg('Tic-tac-toe'), text: msg('Come and play!'), url: url ?? '' };
  // It rejects when the sheet is closed, which is no fault.
  navigator.share(invite).catch(() => undefined);
}

async function qrCodeOf(address: string): Promise<string> {
  const { renderSVG } = await loadPart(() => import('./qr-code.js'));
  return `data:image/svg+xml,${encodeURIComponent(renderSVG(address, { border: 2 }))}`;
}

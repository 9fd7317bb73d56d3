import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { ChoiceEvent } from '../choices/choices-view.js';
import '../links/copy-link.js';
import { inviteTo } from '../links/link.js';
import type { Online } from './online.js';

/** What there is to set in a room, beside its board. */
export function roomToolsView(
  { stage, visit }: Online,
  name: string,
  send: (event: ChoiceEvent) => void,
): TemplateResult {
  const room = stage === 'joined' ? visit.room : null;
  const rename = ({ target }: Event): void =>
    send({ type: 'prefer', change: { name: (target as HTMLInputElement).value } });
  return html`
    <div class="row">
      <label class="name" ?hidden=${visit.role !== 'player'}>
        ${msg('Your name')}
        <input
          id="name"
          type="text"
          maxlength="40"
          autocomplete="nickname"
          .value=${name}
          @change=${rename}
        />
      </label>
      <button
        id="new-room"
        @click=${() => send({ type: 'invite', role: visit.role === 'host' ? 'host' : 'player' })}
      >
        ${msg('New invite')}
      </button>
    </div>
    <div class="row share">
      <copy-link
        name="watch-link"
        .label=${msg('Copy watch link')}
        .address=${room ? inviteTo(room, true) : null}
        .help=${msg('Whoever opens it only watches.')}
      ></copy-link>
    </div>
  `;
}

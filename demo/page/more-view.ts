import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { openButton, pasteForm } from '../files/file-view.js';
import { savePicture, saveRecord } from '../files/save-file.js';
import { isOnlineOffered } from '../online/server.js';
import { opponentOnShow, scoresAgainst } from '../play/series.js';
import { gameToSave, preferencesIn, type Page } from './page.js';

/** The More section: the settings and actions that are not needed to start playing. */
export function moreView({ snapshot, send }: Page): TemplateResult {
  const { series, choices } = snapshot.context;
  const preferences = preferencesIn(snapshot);
  const isInRoom = snapshot.matches('room');
  const hasClearedScore =
    !isInRoom && scoresAgainst(series, opponentOnShow(series, choices)).length > 1;
  const saved = gameToSave(snapshot);
  const flag = (name: 'sound' | 'numbers', label: string): TemplateResult =>
    html`<label class="flag"
      ><input
        type="checkbox"
        id=${name}
        .checked=${preferences[name]}
        @change=${({ target }: Event) =>
          send({ type: 'prefer', change: { [name]: (target as HTMLInputElement).checked } })}
      />${label}</label
    >`;

  return html`
    <details id="more">
      <summary>${msg('More')}</summary>
      <div class="row">${flag('sound', msg('Sound'))} ${flag('numbers', msg('Move numbers'))}</div>
      <div class="row">
        ${openButton(send)}
        <button id="save-file" @click=${() => saved && saveRecord(send, saved)}>
          ${msg('Save')}
        </button>
        <button id="save-picture" @click=${() => saved && savePicture(send, saved, preferences)}>
          ${msg('Save picture')}
        </button>
        <button id="clear-score" ?hidden=${isInRoom} @click=${() => send({ type: 'clearScore' })}>
          ${msg('Clear score')}
        </button>
        <button
          id="restore-score"
          ?hidden=${!hasClearedScore}
          @click=${() => send({ type: 'restoreScore' })}
        >
          ${msg('Restore score')}
        </button>
        <p id="file-help" class="help">
          ${msg('SGF, Piskvork, RIF or a list of moves. You can paste or drop one too.')}
        </p>
      </div>
      ${pasteForm(send)}
      <div class="row" ?hidden=${!isOnlineOffered}>
        <button
          id="host"
          aria-describedby="host-help"
          @click=${() => send({ type: 'invite', role: 'host' })}
        >
          ${msg('Set up a table')}
        </button>
        <p id="host-help" class="help">
          ${msg('Two others play, and you watch. Handy for a teacher.')}
        </p>
      </div>
    </details>
  `;
}

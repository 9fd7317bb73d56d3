import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { openFile, openText, saveFile, savePicture } from '../files/files.js';
import { localBoardOf, lookChoiceIn, type Page } from '../machine/page.js';
import { addressOfPast } from '../model/link.js';
import { isOnlineOffered } from '../model/server.js';
import { roomToolsView } from '../online/room-tools-view.js';
import { NO_SCORE, setScore } from '../model/scores.js';

/** The More section: the settings and actions that are not needed to start playing. */
export function moreView(page: Page): TemplateResult {
  const { snapshot, send } = page;
  const { game, preferences } = snapshot.context;
  const isInRoom = snapshot.matches('room');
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
    ${isInRoom ? roomToolsView(page) : nothing}
    <a id="past" href=${addressOfPast()}>${msg('Past games')}</a>
    <details id="more">
      <summary>${msg('More')}</summary>
      <div class="row">${flag('sound', msg('Sound'))} ${flag('numbers', msg('Move numbers'))}</div>
      <div class="row">
        <button id="open-file" aria-describedby="file-help" @click=${pickFile}>
          ${msg('Open a game')}
        </button>
        <button id="save-file" @click=${() => saveFile(page)}>${msg('Save')}</button>
        <button
          id="save-picture"
          @click=${() => savePicture(send, game, { ...preferences, look: lookChoiceIn(snapshot) })}
        >
          ${msg('Save picture')}
        </button>
        <button id="clear-score" ?hidden=${isInRoom} @click=${() => clearScore(page)}>
          ${msg('Clear score')}
        </button>
        <input type="file" id="file" hidden @change=${(event: Event) => onPicked(page, event)} />
        <p id="file-help" class="help">
          ${msg('SGF, Piskvork, RIF or a list of moves. You can paste or drop one too.')}
        </p>
      </div>
      <form class="row" @submit=${(event: SubmitEvent) => onPasted(page, event)}>
        <input
          id="pasted"
          type="text"
          required
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-label=${msg('Paste an invite or a link')}
          placeholder=${msg('Paste an invite or a link')}
        />
        <button id="open-pasted">${msg('Open')}</button>
      </form>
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

/** An installed app has no address bar, and a phone can paste only into a field. */
function onPasted(page: Page, event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  event.preventDefault();
  openText(page, (form.elements[0] as HTMLInputElement).value);
  form.reset();
}

function pickFile(): void {
  document.getElementById('file')?.click();
}

async function onPicked(page: Page, { target }: Event): Promise<void> {
  const picker = target as HTMLInputElement;
  if (picker.files?.[0]) await openFile(page, picker.files[0]);
  // The value is cleared, so that picking the same file again fires `change`.
  picker.value = '';
}

function clearScore(page: Page): void {
  const board = localBoardOf(page);
  if (!board) return;
  page.send({ type: 'notify', notice: { kind: 'cleared', score: board.score } });
  setScore(board, NO_SCORE);
}

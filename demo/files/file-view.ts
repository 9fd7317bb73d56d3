import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Game, Rule } from 'tic-tac-toe-element/game';
import { OPTIONS, RULED_SIZE } from '../choices/choices.js';
import { sideName, type LookChoice } from '../choices/looks.js';
import { ruleName } from '../choices/rule-messages.js';
import { currentLanguage } from '../language/language.js';
import type { About, Ending } from '../play/series.js';
import { errorIn, type OpenedFile } from './last-file.js';
import { openFile, openText, type Send } from './open-file.js';

/** Who played, who won and how, as far as the game's file or link says. */
export function recordText(
  { game, names, result, ending }: About & { game: Game },
  look: LookChoice,
): string {
  const x = names?.x ?? sideName('x', game, look);
  const o = names?.o ?? sideName('o', game, look);
  const winner = result === 'x' ? x : o;
  const players = (names?.x ?? names?.o) && msg(str`${x} against ${o}.`);
  const how = result && ending && endingText(ending, result === 'x' ? o : x);
  const outcome = result && (result === 'tie' ? msg('It was a tie.') : msg(str`${winner} won.`));
  return [players, how, ending !== 'agreed' && outcome].filter(Boolean).join(' ');
}

export function endingText(ending: Ending, loser: string): string {
  if (ending === 'agreed') return msg('A draw was agreed.');
  if (ending === 'unknown') return msg(str`${loser} resigned or ran out of time.`);
  return ending === 'time' ? msg(str`${loser} ran out of time.`) : msg(str`${loser} resigned.`);
}

/** Lists to pick one of a file's games from, and the board and the rule where it states none. */
export function filePickers(file: OpenedFile, look: LookChoice, send: Send): TemplateResult {
  const gameCount = file.games ? file.games.length : file.gameCount;
  const needsRule = file.rule ?? errorIn(file)?.reason === 'no-rule';
  return html`${gameCount > 1 ? gamePicker(file, look, send) : nothing} ${sizePicker(file, send)}
  ${needsRule ? rulePicker(file, send) : nothing}`;
}

function gamePicker(file: OpenedFile, look: LookChoice, send: Send): TemplateResult {
  if (!file.games) return html`<select aria-label=${msg('Game')} disabled></select>`;
  const pick = ({ target }: Event): void =>
    send({
      type: 'openFile',
      file: { ...file, index: (target as HTMLSelectElement).selectedIndex },
    });
  // There may be thousands, so they are not drawn again at each move.
  const options = guard([file.games, currentLanguage(), look], () =>
    file.games.map((one, index) => {
      const text = 'game' in one ? recordText(one, look) : msg('That game cannot be opened.');
      return new Option(`${index + 1}. ${text}`, String(index + 1), false, index === file.index);
    }),
  );
  return html`<select id="pick-game" aria-label=${msg('Game')} @change=${pick}>
    ${options}
  </select>`;
}

/** The rules are for five in a row, so a small board takes the rule back to freestyle. */
function sizePicker(
  { source, index, sizes, rule }: OpenedFile,
  send: Send,
): TemplateResult | typeof nothing {
  if (!sizes) return nothing;
  const pick = ({ target }: Event): void => {
    const size = Number((target as HTMLSelectElement).value);
    void openFile(
      send,
      source,
      { size, rule: rule && size < Number(RULED_SIZE) ? 'free' : rule },
      index,
    );
  };
  return html`<select id="pick-size" aria-label=${msg('Board')} @change=${pick}>
    ${sizes.offered.map((size) => html`<option value=${size} .selected=${live(size === sizes.assumed)}>${`\u2066${size}×${size}\u2069`}</option>`)}
  </select>`;
}

function rulePicker(
  { source, index, sizes, rule = 'free' }: OpenedFile,
  send: Send,
): TemplateResult {
  const pick = ({ target }: Event): void => {
    const rule = (target as HTMLSelectElement).value as Rule;
    const size =
      sizes && (rule === 'free' ? sizes.assumed : Math.max(sizes.assumed, Number(RULED_SIZE)));
    void openFile(send, source, { size, rule }, index);
  };
  return html`<select id="pick-rule" aria-label=${msg('Rule')} @change=${pick}>
    ${OPTIONS.rule.map(
      (one) => html`<option value=${one} .selected=${live(one === rule)}>${ruleName(one)}</option>`,
    )}
  </select>`;
}

/** The button that picks a file. */
export function openButton(send: Send): TemplateResult {
  async function onPicked({ target }: Event): Promise<void> {
    const picker = target as HTMLInputElement;
    if (picker.files?.[0]) await openFile(send, picker.files[0]);
    // The value is cleared, so that picking the same file again fires `change`.
    picker.value = '';
  }
  return html`
    <button
      id="open-file"
      aria-describedby="file-help"
      @click=${() => document.getElementById('file')?.click()}
    >
      ${msg('Open a game')}
    </button>
    <input type="file" id="file" hidden @change=${onPicked} />
  `;
}

/** An installed app has no address bar, and a phone can paste only into a field. */
export function pasteForm(send: Send): TemplateResult {
  async function onSubmit(event: SubmitEvent): Promise<void> {
    const form = event.target as HTMLFormElement;
    event.preventDefault();
    // Text that is refused stays in the field, to be corrected.
    if (await openText(send, (form.elements[0] as HTMLTextAreaElement).value)) form.reset();
  }
  return html`<form class="row" @submit=${onSubmit}>
    <textarea
      id="pasted"
      rows="3"
      enterkeyhint="go"
      dir="auto"
      required
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${msg('Paste an invite or a link')}
      aria-describedby="file-help"
      placeholder=${msg('Paste an invite, a link, moves or a diagram')}
      @keydown=${submitOnEnter}
    ></textarea>
    <button id="open-pasted">${msg('Open')}</button>
  </form>`;
}

/** Enter opens the text, and Shift with Enter starts a new line. */
function submitOnEnter(event: KeyboardEvent): void {
  const field = event.target as HTMLTextAreaElement;
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  field.form?.requestSubmit();
}

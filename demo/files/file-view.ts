import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { GameRecord, Rule } from 'tic-tac-toe-element/game';
import { OPTIONS } from '../model/choices.js';
import { ruleName } from '../model/rule-messages.js';
import { currentLanguage } from '../language/language.js';
import { statedResult, type Guest } from '../model/link.js';
import { sideName, type LookChoice } from '../model/looks.js';
import type { Page } from '../machine/page.js';
import { openFile } from './files.js';
import type { GameFile } from '../model/read-file.js';

/** Who played and who won, as far as the game's file says. */
export function recordText(guest: Guest, look: LookChoice): string {
  return guest.record
    ? describe({ ...guest.record, game: guest.game, result: statedResult(guest) }, look)
    : '';
}

function describe({ game, names, result }: GameRecord, look: LookChoice): string {
  const x = names.x ?? sideName('x', game, look);
  const o = names.o ?? sideName('o', game, look);
  const winner = result === 'x' ? x : o;
  const players = (names.x ?? names.o) && msg(str`${x} against ${o}.`);
  const outcome = result && (result === 'tie' ? msg('It was a tie.') : msg(str`${winner} won.`));
  return [players, outcome].filter(Boolean).join(' ');
}

/** Lists to pick one of a file's games from, and a rule where it states none and one is needed. */
export function filePickers(page: Page): TemplateResult | typeof nothing {
  const { file } = page.snapshot.context;
  if (!file) return nothing;
  const picked = file.games[file.index];
  const needsRule = file.rule ?? ('error' in picked && picked.error.reason === 'no-rule');
  return html`${file.games.length > 1 ? gamePicker(page, file) : nothing}
  ${needsRule ? rulePicker(page, file) : nothing}`;
}

function gamePicker({ snapshot, send }: Page, file: GameFile): TemplateResult {
  const { look } = snapshot.context.preferences;
  const pick = ({ target }: Event): void =>
    send({
      type: 'openFile',
      file: { ...file, index: (target as HTMLSelectElement).selectedIndex },
    });
  // There may be thousands, so they are not drawn again at each move.
  const options = guard([file.games, currentLanguage(), look], () =>
    file.games.map((one, index) => {
      const text = 'game' in one ? describe(one, look) : msg('That game cannot be opened.');
      return new Option(`${index + 1}. ${text}`, String(index + 1), false, index === file.index);
    }),
  );
  return html`<select id="pick-game" aria-label=${msg('Game')} @change=${pick}>
    ${options}
  </select>`;
}

function rulePicker(page: Page, { source, rule = 'free' }: GameFile): TemplateResult {
  const pick = ({ target }: Event): Promise<void> =>
    openFile(page, source, (target as HTMLSelectElement).value as Rule);
  return html`<select id="pick-rule" aria-label=${msg('Rule')} @change=${pick}>
    ${OPTIONS.rule.map(
      (one) => html`<option value=${one} .selected=${one === rule}>${ruleName(one)}</option>`,
    )}
  </select>`;
}

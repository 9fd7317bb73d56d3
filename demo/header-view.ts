import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { chooseLanguage, currentLanguage, LANGUAGES } from './language/language.js';

export function headerView(): TemplateResult {
  return html`
    <header>
      <h1><img src="icon.svg" alt="" width="28" height="28" />${msg('Tic-tac-toe')}</h1>
      <a href="#embed" @click=${jumpToDevelopers}>${msg('For developers')}</a>
      <select id="language" aria-label=${msg('Language')} @change=${onLanguage}>
        ${Object.entries(LANGUAGES).map(
          ([code, name]) =>
            html`<option value=${code} lang=${code} ?selected=${code === currentLanguage()}>
              ${name}
            </option>`,
        )}
      </select>
    </header>
  `;
}

/** A jump by script leaves the address alone, and with it a guest game or a room. */
function jumpToDevelopers(event: Event): void {
  event.preventDefault();
  document.getElementById('embed-title')?.focus();
  document.getElementById('embed')?.scrollIntoView();
}

async function onLanguage(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement;
  select.setCustomValidity('');
  if (await chooseLanguage(select.value)) return;
  select.value = currentLanguage();
  select.setCustomValidity(msg('That language needs a network the first time.'));
  select.reportValidity();
  select.addEventListener('blur', () => select.setCustomValidity(''), { once: true });
}

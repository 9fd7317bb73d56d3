import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { chooseLanguage, currentLanguage, LANGUAGES } from './language.js';

/** It is not a `<select>`: Orca jumps to one that a script has just drawn, and skips the page. */
export function languageView(onChosen: (error?: Error) => void): TemplateResult {
  async function choose(code: string): Promise<void> {
    if (await chooseLanguage(code)) onChosen();
    else onChosen(new Error(msg('That language needs a network the first time.')));
  }
  const current = LANGUAGES[currentLanguage()];
  return html`
    <button id="language" popovertarget="languages" aria-label="${msg('Language')}: ${current}">
      <svg viewBox="0 0 20 20" width="16" height="16" aria-hidden="true">
        <circle cx="10" cy="10" r="8.5"></circle>
        <ellipse cx="10" cy="10" rx="3.5" ry="8.5"></ellipse>
        <path d="M1.5 10h17"></path>
      </svg>
      ${current}
    </button>
    <div id="languages" popover>
      ${Object.entries(LANGUAGES).map(
        ([code, name]) =>
          html`<button
            lang=${code}
            aria-current=${name === current ? 'true' : 'false'}
            popovertarget="languages"
            popovertargetaction="hide"
            @click=${() => choose(code)}
          >
            ${name}
          </button>`,
      )}
    </div>
  `;
}

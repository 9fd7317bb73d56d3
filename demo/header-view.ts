import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { languageView } from './language/language-view.js';
import type { Page } from './machine/page.js';

export function headerView(page: Page): TemplateResult {
  return html`
    <header>
      <h1><img src="icon.svg" alt="" width="28" height="28" />${msg('Tic-tac-toe')}</h1>
      <a href="#embed" @click=${jumpToDevelopers}>${msg('For developers')}</a>
      ${languageView(page)}
    </header>
  `;
}

/** A jump by script leaves the address alone, and with it a guest game or a room. */
function jumpToDevelopers(event: Event): void {
  event.preventDefault();
  document.getElementById('embed-title')?.focus();
  document.getElementById('embed')?.scrollIntoView();
}

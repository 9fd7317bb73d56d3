import { html, type TemplateResult } from 'lit';
import { LightElement } from '../language/light-element.js';
import arcade from './themes/arcade.css';
import notebook from './themes/notebook.css';
import sweets from './themes/sweets.css';

const THEMES = { Notebook: notebook, Arcade: arcade, Sweets: sweets };

/** Each theme is shown with the very text that styles it. */
export class ThemeGallery extends LightElement {
  protected override render(): TemplateResult {
    return html`<div class="gallery">
      ${Object.entries(THEMES).map(
        ([name, css]) =>
          html`<article>
            <h3>${name}</h3>
            <style .textContent=${css}></style>
            <tic-tac-toe class=${name.toLowerCase()} moves="b2 a3 c1 a1"></tic-tac-toe>
            <details>
              <summary>The CSS of ${name}</summary>
              <pre .textContent=${css}></pre>
            </details>
          </article>`,
      )}
    </div>`;
  }
}

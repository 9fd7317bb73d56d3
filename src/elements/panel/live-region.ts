import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

/**
 * A live region. Each text gets a new node, which makes a screen reader speak all of it and not just
 * the changed words.
 */
export function liveRegion(text: string): TemplateResult {
  return html`<div class="announcer" role="status" aria-live="polite">
    ${keyed(text, html`<span>${text}</span>`)}
  </div>`;
}

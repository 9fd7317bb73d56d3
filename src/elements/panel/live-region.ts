import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

/** A new node each time makes a screen reader speak all the words, and not just those that changed. */
export function liveRegion(text: string): TemplateResult {
  return html`<div class="announcer" role="status" aria-live="polite">
    ${keyed(text, html`<span>${text}</span>`)}
  </div>`;
}

import { html, type TemplateResult } from 'lit';
import { goalText } from '../locales/rule-messages.js';
import type { View } from './view.js';

/** The status, and under it the note or the goal. */
export function renderStatus({ game, status, note, besideStatus, messages }: View): TemplateResult {
  return html`
    <p part="status" .textContent=${status}></p>
    ${besideStatus}
    <p class=${note ? 'note' : 'goal'} .textContent=${note || goalText(game, messages)}></p>
  `;
}

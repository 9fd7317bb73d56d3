import { html, type TemplateResult } from 'lit';
import { directionOf } from '../locales/direction.js';
import { goalText } from '../locales/rule-messages.js';
import { renderSentence } from '../locales/sentence.js';
import type { View } from './view.js';

/** The status, and under it the note or the goal. */
export function renderStatus(view: View): TemplateResult {
  const { game, status, note, besideStatus, messages } = view;
  const templates = view.isReviewing ? [] : [messages.turn, messages.thinking, messages.win];
  const text = note || goalText(game, messages);
  return html`
    ${renderSentence(status, messages, templates, 'status')} ${besideStatus}
    <p class=${note ? 'note' : 'goal'} dir=${directionOf(text, messages)} .textContent=${text}></p>
  `;
}

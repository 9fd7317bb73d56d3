import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { OpenedFile } from '../files/last-file.js';
import type { GameToSave } from '../files/save-file.js';

/** A game, with the file that it came from if there is one; or the id of a stored analysis. */
export type AnalysisRequest = (GameToSave & { readonly file?: OpenedFile | null }) | string;

export type AnalysisEvent = { type: 'analyse'; analysisRequest: AnalysisRequest };

export function analyseButton(
  analysisRequest: AnalysisRequest,
  send: (event: AnalysisEvent) => void,
): TemplateResult {
  return html`<button id="analyse" @click=${() => send({ type: 'analyse', analysisRequest })}>
    ${msg('Analyse')}
  </button>`;
}

/** The button as it stands among the choices, with a line on what it does. */
export function analyseRow(
  request: Exclude<AnalysisRequest, string>,
  send: (event: AnalysisEvent) => void,
): TemplateResult {
  const help = request.file
    ? msg('Read the file’s comments and variations, and try moves of your own.')
    : msg('Try any move, and see how good it is.');
  return html`<div class="row" id="analyse-row">
    ${analyseButton(request, send)}
    <p class="help">${help}</p>
  </div>`;
}

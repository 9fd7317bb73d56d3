import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../elements/locales/format.js';
import { renderLine, renderSteps, renderVariations } from '../elements/tree/reading-view.js';
import { renderComment, renderEdits, renderSetUp } from './edit-view.js';
import { renderLines, renderStatus } from './engine-view.js';
import { mistakesIn } from './findings.js';
import { renderGraph } from './graph-view.js';
import type { AnalysisView } from './view.js';

/** What stands under the board, or beside it where there is room. */
export function renderPanel(view: AnalysisView): TemplateResult {
  const { snapshot, tree, game, messages, hasEngine } = view;
  const { draft } = snapshot.context;
  if (draft) return renderSetUp(view, draft);
  const mistakes = (hasEngine && mistakesIn(snapshot.context)) || [];
  const describeMistake = (index: number, label: string): string | undefined =>
    mistakes.some(({ move }) => move === index)
      ? format(messages.mistakeSquare, { label })
      : undefined;
  return html`
    ${renderStatus(view)} ${renderSteps(view)} ${renderLine(view, tree, describeMistake)}
    ${renderVariations(view, game)} ${hasEngine ? [renderLines(view), renderGraph(view)] : nothing}
    ${renderComment(view)} ${renderEdits(view)}
  `;
}

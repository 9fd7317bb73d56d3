// The controls that change the tree: the comment, the row of edits, and the panel for setting marks up.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { renderCardButton } from '../elements/panel/buttons.js';
import { blackIn } from '../elements/panel/card-look.js';
import { sideNames } from '../elements/picture/look.js';
import { icon, ICONS, mark } from '../elements/theme/drawings.js';
import { nodeIn } from '../elements/tree/reading.js';
import { emptyMarks } from '../game/diagram.js';
import type { Player } from '../game/index.js';
import type { Draft } from './context.js';
import type { AnalysisView } from './view.js';

const DELETE = 'M5 7h14M10 7V4.5h4V7M7 7l1 12.5h8L17 7';
const PROMOTE = 'M6 4.5h12M12 20V9m-4.5 4.5L12 9l4.5 4.5';
const SET_UP = 'm5 19 1-4.5L16 4.5 19.5 8l-10 10zM13.5 7 17 10.5';
const ERASE = 'M9 19h10M9 19l-4.5-4.5L14 5l5.5 5.5-8.5 8.5M9 10l5.5 5.5';
const DONE = 'm5 12.5 4.5 4.5L19 7.5';

export function renderComment({ snapshot, messages, send }: AnalysisView): TemplateResult {
  const comment = nodeIn(snapshot.context)?.comment ?? '';
  return html`<textarea
    part="comment"
    dir="auto"
    aria-label=${messages.comment}
    placeholder=${messages.comment}
    .defaultValue=${comment}
    .value=${live(comment)}
    @input=${({ target }: Event) => send({ type: 'comment', text: (target as HTMLTextAreaElement).value })}
  ></textarea>`;
}

export function renderEdits({
  snapshot,
  game,
  naming,
  messages,
  send,
}: AnalysisView): TemplateResult {
  const button = (
    type: 'undo' | 'redo' | 'delete' | 'promote',
    path: string,
    isBrief = false,
  ): TemplateResult =>
    renderCardButton(
      { part: type, path, label: messages[type], isBrief, isEnabled: snapshot.can({ type }) },
      () => send({ type }),
    );
  const setUp = (): void => send({ type: 'setUp', hasStones: blackIn(game, naming.look) !== null });
  return html`<div class="edits">
    ${button('undo', ICONS.undo, true)} ${button('redo', ICONS.redo, true)}
    ${renderCardButton({ part: 'edit', path: SET_UP, label: messages.setUp }, setUp)}
    ${button('delete', DELETE)} ${button('promote', PROMOTE)}
  </div>`;
}

export function renderSetUp(view: AnalysisView, draft: Draft): TemplateResult {
  const { snapshot, game, naming, messages, send } = view;
  const names = sideNames(blackIn(game, naming.look) && 'x', messages);
  const option = (field: 'brush' | 'first', side: Player | null): TemplateResult =>
    html`<label>
      <input
        type="radio"
        name=${field}
        value=${side ?? ''}
        .checked=${live(draft[field] === side)}
        @change=${() => send({ type: 'draft', change: { [field]: side } })}
      />
      ${side ? mark(side) : icon(ERASE)}<span
        .textContent=${side ? names[side] : messages.erase}
      ></span>
    </label>`;
  const canFinish = snapshot.can({ type: 'finish' });
  const clear = (): void => send({ type: 'draft', change: { marks: emptyMarks(game) } });
  return html`<div class="set-up" role="group" aria-label=${messages.setUp}>
    <fieldset>
      <legend .textContent=${messages.place}></legend>
      ${option('brush', 'x')} ${option('brush', 'o')} ${option('brush', null)}
    </fieldset>
    <fieldset>
      <legend .textContent=${messages.toMove}></legend>
      ${option('first', 'x')} ${option('first', 'o')}
    </fieldset>
    <div class="edits">
      ${renderCardButton({ part: 'clear', path: DELETE, label: messages.clear }, clear)}
      ${renderCardButton({ part: 'cancel', path: ICONS.close, label: messages.cancel }, () => send({ type: 'cancel' }))}
      ${renderCardButton({ part: 'done', path: DONE, label: messages.done, isEnabled: canFinish }, () => send({ type: 'finish' }))}
    </div>
    <p class="help" .textContent=${messages.setUpHelp}></p>
    ${canFinish ? nothing : html`<p part="error" role="alert" .textContent=${messages.twoWinners}></p>`}
  </div>`;
}

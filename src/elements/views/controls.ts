import { html, type TemplateResult } from 'lit';
import { icon } from '../shared/drawings.js';
import type { View } from './view.js';

/**
 * Disabling the button that has focus would drop the keyboard's place, as on the last Undo. So
 * that one is only marked as disabled, until focus leaves it.
 */
export function controls({ controls, focusedPart }: View): TemplateResult {
  const buttons = controls.map(
    ({ part, label, isEnabled, isBusy = false, press }) => html`
      <button
        type="button"
        part=${part}
        title=${label}
        aria-disabled=${!isEnabled}
        aria-busy=${isBusy}
        ?disabled=${!isEnabled && focusedPart !== part}
        @click=${() => isEnabled && press()}
      >
        ${icon(part)}<span .textContent=${label}></span>
      </button>
    `,
  );
  return html`<div part="controls">${buttons}</div>`;
}

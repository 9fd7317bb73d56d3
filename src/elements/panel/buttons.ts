import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from '../theme/drawings.js';
import type { Button, View } from './view.js';

/**
 * Disabling the button that has focus would drop the keyboard's place, as on the last Undo. So
 * that one is only marked as disabled, until focus leaves it.
 */
export function controls({ controls }: View, focusedPart?: string | null): TemplateResult {
  const button = ({
    part,
    label,
    isEnabled,
    isBusy,
    isHidden,
    isRepeated,
    press,
    icon: path,
  }: Button): TemplateResult => html`
    <button
      type="button"
      part=${part}
      title=${label}
      aria-disabled=${!isEnabled}
      aria-busy=${isBusy ?? false}
      aria-hidden=${isRepeated ? 'true' : nothing}
      tabindex=${isRepeated ? -1 : nothing}
      ?hidden=${isHidden}
      ?disabled=${!isEnabled && focusedPart !== part}
      @click=${() => isEnabled && press()}
    >
      ${icon(path)}<span .textContent=${label}></span>
    </button>
  `;
  // Keyed, so that a button never turns into another one under a finger or the keyboard's focus.
  const buttons = controls.map((control) => keyed(control.part, button(control)));
  return html`<div part="controls">${buttons}</div>`;
}

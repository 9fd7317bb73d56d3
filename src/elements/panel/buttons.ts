import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from '../theme/drawings.js';

export interface Button {
  readonly part: string;
  /** An SVG path in a box of 24 by 24. */
  readonly icon: string;
  readonly label: string;
  readonly ariaLabel?: string;
  readonly isLabelHidden?: boolean;
  readonly isEnabled: boolean;
  /** Whether it is only marked as disabled. A button that is really disabled loses focus. */
  readonly staysFocusable?: boolean;
  readonly isBusy?: boolean;
  readonly isHidden?: boolean;
  /** Whether the modal has the same button just now, so that a screen reader needs only that one. */
  readonly isRepeated?: boolean;
  readonly press: () => unknown;
}

function renderButton(button: Button): TemplateResult {
  const { label, isEnabled, isRepeated } = button;
  return html`<button
    type="button"
    part=${button.part}
    title=${label}
    aria-label=${button.ariaLabel ?? nothing}
    aria-disabled=${!isEnabled}
    aria-busy=${button.isBusy ?? false}
    aria-hidden=${isRepeated ? 'true' : nothing}
    tabindex=${isRepeated ? -1 : nothing}
    ?hidden=${button.isHidden}
    ?disabled=${!isEnabled && !button.staysFocusable}
    @click=${() => isEnabled && button.press()}
  >
    ${icon(button.icon)}<span ?hidden=${button.isLabelHidden} .textContent=${label}></span>
  </button>`;
}

/** The game's row of buttons. The focused one stays focusable, so that the last Undo keeps the keyboard's place. */
export function renderButtons(
  buttons: readonly Button[],
  focusedPart?: string | null,
): TemplateResult {
  // Keyed, so that a button never turns into another one under a finger or the keyboard's focus.
  const rendered = buttons.map((button) =>
    keyed(button.part, renderButton({ ...button, staysFocusable: button.part === focusedPart })),
  );
  return html`<div part="controls">${rendered}</div>`;
}

interface CardButton {
  part: string;
  path: string;
  label: string;
  isEnabled?: boolean;
  isBrief?: boolean;
}

/** A button for a `.card`. It stays focusable when it is disabled. Its label shows unless it `isBrief`. */
export function renderCardButton(
  { part, path, label, isEnabled = true, isBrief }: CardButton,
  press: () => unknown,
): TemplateResult {
  return renderButton({
    part,
    icon: path,
    label,
    ariaLabel: label,
    isLabelHidden: isBrief,
    isEnabled,
    staysFocusable: true,
    press,
  });
}

import { msg } from '@lit/localize';
import { html, type PropertyValues, type TemplateResult } from 'lit';
import { LightElement } from '../language/light-element.js';
import { copy } from '../browser/clipboard.js';

/** A button that copies an address, with a line that says what its receiver gets. */
export class CopyLink extends LightElement {
  static override properties = {
    name: {},
    label: {},
    help: {},
    address: {},
    outcome: { state: true },
  };

  /** What its parts' ids are made from. */
  name = 'link';
  label = '';
  help = '';
  /** `null` while there is nothing to copy yet. */
  address: string | null = null;
  outcome: 'copied' | 'refused' | null = null;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('address') || changed.has('help')) this.outcome = null;
  }

  protected override render(): TemplateResult {
    const { name, outcome } = this;
    const said = outcome === 'copied' ? msg('Link copied.') : msg('Copy the link from here.');
    return html`
      <button
        id="copy-${name}"
        aria-describedby="${name}-status"
        ?disabled=${!this.address}
        @click=${this.#copy}
        .textContent=${this.label}
      ></button>
      <p id="${name}-status" class="help">
        <b role="status" .textContent=${outcome ? said : ''}></b>
        <span .textContent=${this.help}></span>
      </p>
      <input
        id=${name}
        type="text"
        dir="ltr"
        readonly
        aria-label=${msg('Link')}
        .value=${this.address ?? ''}
        ?hidden=${outcome !== 'refused'}
      />
    `;
  }

  async #copy(): Promise<void> {
    // Emptied first, so that a second press is announced too.
    this.outcome = null;
    this.outcome = (await copy(this.address ?? '')) ? 'copied' : 'refused';
    await this.updateComplete;
    if (this.outcome === 'refused') this.querySelector('input')?.select();
  }
}

customElements.define('copy-link', CopyLink);

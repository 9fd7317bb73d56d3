import { updateWhenLocaleChanges } from '@lit/localize';
import { LitElement } from 'lit';

/** The page is one document with one style sheet, so its elements have no shadow roots. */
export class LightElement extends LitElement {
  constructor() {
    super();
    updateWhenLocaleChanges(this);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/**
 * Defines a tag unless it is defined already. A page may load a script twice, or two scripts that share
 * a tag.
 */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

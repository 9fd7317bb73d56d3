/** A page may load a script twice, or two that share a tag. The first keeps it. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

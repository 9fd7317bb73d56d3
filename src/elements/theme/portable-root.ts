import {
  adoptStyles,
  supportsAdoptingStyleSheets,
  type CSSResultOrNative,
  type LitElement,
} from 'lit';

const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

/**
 * A render root that keeps its styles in any document. A constructed style sheet belongs to the
 * document that made it, so Lit's own are dropped on a move into an iframe. A strict content security
 * policy refuses a `<style>` element, so this makes a sheet for each document.
 */
export function portableRoot(host: LitElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = host.constructor as typeof LitElement;
  const root = host.shadowRoot ?? host.attachShadow(shadowRootOptions);
  // A server may have drawn this already, but without the saved game or the page's language.
  root.replaceChildren();

  let adopted: Document | undefined;
  const hostConnected = (): void => {
    const view = host.ownerDocument.defaultView;
    if (!view || (adopted === view.document && root.adoptedStyleSheets.length > 0)) return;
    adopted = view.document;
    root.adoptedStyleSheets = elementStyles.map((style) => sheetFor(view, style));
  };
  if (supportsAdoptingStyleSheets) host.addController({ hostConnected });
  else adoptStyles(root, elementStyles);
  return root;
}

function sheetFor(view: Window & typeof globalThis, style: CSSResultOrNative): CSSStyleSheet {
  if (style instanceof view.CSSStyleSheet) return style;
  const sheets = sheetsByDocument.get(view.document) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  let sheet = sheets.get(style);
  if (!sheet) {
    const rules = 'cssText' in style ? [style] : Array.from((style as CSSStyleSheet).cssRules);
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
    sheetsByDocument.set(view.document, sheets.set(style, sheet));
  }
  return sheet;
}

import type { LitElement, ReactiveController } from 'lit';

/** Messages by primary language tag, such as `pt`. */
export type Translations = Readonly<Record<string, object>>;

export interface Localized<Messages> {
  /** The language that `messages` are in. */
  readonly language: string;
  readonly messages: Messages;
}

// One observer serves every tag. With one each, any change to the page would cost a call per tag.
const hosts = new Set<LitElement>();
let observer: MutationObserver | undefined;

/** Gives a tag its messages in the `lang` of the tag or its nearest ancestor, through shadow roots. */
export class MessagesController<Messages extends object> implements ReactiveController {
  readonly #host: LitElement;
  readonly #english: Messages;
  readonly #translations: readonly Translations[];
  #last?: { tag: string; overrides: unknown; result: Localized<Messages> };

  constructor(host: LitElement, english: Messages, ...translations: Translations[]) {
    this.#host = host;
    this.#english = english;
    this.#translations = translations;
    host.addController(this);
  }

  hostConnected(): void {
    observer ??= new MutationObserver(() => hosts.forEach((host) => host.requestUpdate()));
    for (const element of selfAndHosts(this.#host)) {
      observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
    hosts.add(this.#host);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    hosts.delete(this.#host);
    if (hosts.size === 0) observer?.disconnect();
  }

  /**
   * Each message is the page's override, or else a translation, or else English. The result is the
   * same object until a message changes, so that a template can skip work by comparing it.
   */
  resolve(overrides?: Partial<Messages> | null): Localized<Messages> {
    const tag = inheritedLanguage(this.#host);
    if (this.#last?.tag === tag && this.#last.overrides === overrides) return this.#last.result;

    const [primary] = tag.trim().toLowerCase().split(/[-_]/);
    const translated = this.#translations
      .filter((byLanguage) => Object.hasOwn(byLanguage, primary))
      .map((byLanguage) => byLanguage[primary]);
    // A page's `win` is for every winner, unless it gives `youWin` too.
    const youWin = (overrides as { win?: string } | null | undefined)?.win;
    const sources = [overrides ?? {}, { youWin }, ...translated.reverse(), this.#english];
    const entries = Object.keys(this.#english).map((key) => {
      const candidates = sources.map((source) => (source as Record<string, unknown>)[key]);
      return [key, candidates.find((text) => typeof text === 'string')];
    });

    // Overrides on a page whose language has no translation are taken to be in that language.
    const isInPageLanguage = primary === 'en' || translated.length > 0 || (overrides && primary);
    const result = {
      language: isInPageLanguage ? tag : 'en',
      messages: Object.fromEntries(entries) as Messages,
    };
    this.#last = { tag, overrides, result };
    return result;
  }
}

/** The whole language tag, such as `pt-BR`. It is empty if the page states none. */
function inheritedLanguage(host: Element): string {
  // An element that a server is rendering has no ancestors to ask.
  if (!host.ownerDocument) return host.getAttribute('lang') ?? '';
  for (const element of selfAndHosts(host)) {
    const tag = element.closest('[lang]')?.getAttribute('lang');
    if (tag != null) return tag;
  }
  return '';
}

/** An element, then the host of each shadow root that it is inside. */
function* selfAndHosts(element: Element): Generator<Element> {
  yield element;
  const root = element.getRootNode();
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE && 'host' in root) {
    yield* selfAndHosts(root.host as Element);
  }
}

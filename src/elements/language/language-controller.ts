import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { AllMessages } from './messages.js';

type Host = ReactiveControllerHost & HTMLElement;

/** By primary language tag. There has to be `en`. */
export type Translations<Texts> = Readonly<Record<string, Texts>>;

interface Wording<Texts> {
  /** The language of `messages`. */
  readonly language: string;
  readonly messages: Texts;
}

// One observer serves every game. With one each, any change to the page would cost a call per game.
const hosts = new Set<Host>();
let observer: MutationObserver | undefined;

/** Follows the `lang` of the host or its nearest ancestor, through shadow roots. */
export class LanguageController<Texts extends AllMessages> implements ReactiveController {
  readonly #host: Host;
  readonly #translations: Translations<Texts>;
  readonly #overrides: () => Partial<Texts> | null;
  #inputs: unknown[] = [];
  #current?: Wording<Texts>;

  constructor(
    host: Host,
    translations: Translations<Texts>,
    overrides: () => Partial<Texts> | null,
  ) {
    this.#translations = translations;
    this.#host = host;
    this.#overrides = overrides;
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

  /** The same object until a text changes, so that a template can skip work by comparing it. */
  get current(): Wording<Texts> {
    const tag = inheritedLanguage(this.#host);
    const overrides = this.#overrides();
    if (this.#current && tag === this.#inputs[0] && overrides === this.#inputs[1])
      return this.#current;
    this.#inputs = [tag, overrides];

    const [primary] = tag.trim().toLowerCase().split(/[-_]/);
    const isKnown = Object.hasOwn(this.#translations, primary);
    // Overrides on a page in another language are taken to be in that language.
    const language = isKnown || (overrides && primary) ? tag : 'en';
    const messages = { ...this.#translations[isKnown ? primary : 'en'], ...overrides };
    return (this.#current = { language, messages });
  }
}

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

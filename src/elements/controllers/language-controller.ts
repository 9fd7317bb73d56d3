import type { ReactiveController, ReactiveControllerHost } from 'lit';

type Host = ReactiveControllerHost & HTMLElement;

// One observer serves every game. With one each, any change to the page would cost a call per game.
const hosts = new Set<Host>();
let observer: MutationObserver | undefined;

/** Follows the `lang` of the host or its nearest ancestor, through shadow roots. */
export class LanguageController implements ReactiveController {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** The whole language tag, such as `pt-BR`. It is empty if the page states none. */
  get tag(): string {
    return inheritedLanguage(this.#host);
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

import type { LitElement, ReactiveController } from 'lit';

/** Updates its host when the page starts or stops being printed. */
export class PrintController implements ReactiveController {
  isPrinting = false;

  readonly #host: LitElement;
  #stopListening?: () => void;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** A browser that prints sends the two events. One that only shows the print styles changes the media. */
  hostConnected(): void {
    const window = this.#host.ownerDocument.defaultView;
    // jsdom has no matchMedia().
    const media = window?.matchMedia?.('print');
    if (!window || !media) return;
    const listening = new window.AbortController();
    const { signal } = listening;
    window.addEventListener('beforeprint', () => this.#set(true), { signal });
    window.addEventListener('afterprint', () => this.#set(false), { signal });
    media.addEventListener('change', () => this.#set(media.matches), { signal });
    this.#stopListening = (): void => listening.abort();
    this.isPrinting = media.matches;
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }

  #set(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    this.#host.requestUpdate();
  }
}

import type { LitElement } from 'lit';
import { fit, elementsToObserve, type Boxes } from './fit.js';

type DocumentWindow = Window & typeof globalThis;

const layouts = new WeakMap<Document, PageLayout>();

/** Fits all the games of one document together, before it is painted, whenever any needs it. */
export class PageLayout {
  readonly #window: DocumentWindow;
  readonly #hosts = new Set<LitElement>();
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  /** Each observed element's size at the last fit. It is used only to decide whether to fit again. */
  #sizes = new Map<Element, string>();
  #isStale = false;
  #isPaused = false;

  /** Returns `undefined` where there is no layout, as in jsdom. */
  static of(document: Document): PageLayout | undefined {
    const window = document.defaultView;
    if (window?.ResizeObserver && !layouts.has(document))
      layouts.set(document, new PageLayout(window));
    return layouts.get(document);
  }

  private constructor(window: DocumentWindow) {
    this.#window = window;
    this.#resizes = new window.ResizeObserver((entries) => this.#onResize(entries));
    this.#mutations = new window.MutationObserver(this.request);
  }

  add(host: LitElement): void {
    this.#hosts.add(host);
    this.#window.addEventListener('resize', this.request);
  }

  delete(host: LitElement): void {
    this.#hosts.delete(host);
    this.request();
    if (this.#hosts.size > 0) return;
    this.#window.removeEventListener('resize', this.request);
    this.fitNow();
  }

  /** Fits the games before the next paint. */
  readonly request = (): void => {
    if (this.#isStale) return;
    this.#isStale = true;
    this.#window.requestAnimationFrame(() => this.fitNow());
    // In the middle of a frame, only an observer is still called before that frame is painted.
    this.#observe();
  };

  /** Fits them now, if that has been requested. */
  fitNow(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const games = [...this.#hosts].flatMap((host): Boxes[] => {
      // A subclass may draw something else altogether.
      const frame = host.renderRoot.querySelector<HTMLElement>('.frame');
      return frame?.querySelector('.height-spacer') ? [{ host, frame, window: this.#window }] : [];
    });
    const triedParents = new Set<Element>();
    let steps = games.map((boxes) => fit(boxes, triedParents));
    while (steps.length > 0) steps = steps.filter((step) => !step.next().done);

    const watched = games.map(elementsToObserve);
    this.#sizes = new Map(watched.flatMap(({ sized }) => sized.map((box) => [box, sizeOf(box)])));
    this.#observe();
    this.#mutations.disconnect();
    const styled = new Set(watched.flatMap(({ styled }) => styled));
    for (const box of styled) this.#mutations.observe(box, { attributes: true, childList: true });
    const { head } = this.#window.document;
    if (styled.size > 0 && head) this.#mutations.observe(head, { childList: true, subtree: true });
  }

  #observe(): void {
    this.#resizes.disconnect();
    if (this.#isPaused) return;
    for (const box of this.#sizes.keys()) this.#resizes.observe(box, { box: 'border-box' });
  }

  /**
   * Observing pauses until the next frame, since observing again in this one raises a ResizeObserver
   * loop error.
   */
  #onResize(entries: ResizeObserverEntry[]): void {
    this.#isStale ||= entries.some(({ target }) => sizeOf(target) !== this.#sizes.get(target));
    if (!this.#isStale) return;
    this.#isPaused = true;
    this.fitNow();
    this.#window.requestAnimationFrame(() => {
      this.#isPaused = false;
      this.#observe();
    });
  }
}

function sizeOf({ clientWidth, clientHeight, offsetHeight }: Partial<HTMLElement>): string {
  return [clientWidth, clientHeight, offsetHeight].join();
}

import type { LitElement, ReactiveController } from 'lit';
import { soon } from '../timing/soon.js';

const NATURAL = 'data-natural-height';

/** No page asks for a game in less height than this, in pixels: it is what was left over. */
const LEFT_OVER = 120;

/** Measures what layout.styles.ts cannot. The game fits its box without it, only less well. */
export class LayoutController implements ReactiveController {
  readonly #host: LitElement;
  #observer?: ResizeObserver;
  #window: (Window & typeof globalThis) | null = null;
  #frameRequest = 0;
  #isStale = false;
  #content = '';
  /** What the last arrangement was made for. */
  #screen = '';
  #sizes = '';

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const window = this.#host.ownerDocument.defaultView;
    // jsdom lays nothing out.
    if (!window?.ResizeObserver) return;
    this.#window = window;
    this.#observer = new window.ResizeObserver(this.#onResize);
    window.addEventListener('resize', this.#onResize);
    this.#content = '';
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#window?.removeEventListener('resize', this.#onResize);
    this.#window?.cancelAnimationFrame(this.#frameRequest);
    this.#window = null;
  }

  /** Call it with all that can change the size of a row. A move does not, and so measures nothing. */
  follow(content: string): void {
    if (content === this.#content) return;
    this.#content = content;
    this.#isStale = true;
  }

  hostUpdated(): void {
    if (this.#isStale) soon(() => this.flush());
  }

  /** Catches up now, and not at the next frame. */
  flush(): void {
    const [host, window] = [this.#host, this.#window];
    if (!window || !host.hasUpdated) return;
    const screen = [window.innerWidth, window.innerHeight, window.devicePixelRatio].join();
    const frame = this.#find('.frame');
    // A subclass may draw something else altogether.
    if (!frame || (!this.#isStale && screen === this.#screen)) return;
    for (const box of [host, host.parentElement, this.#find('.field')]) {
      if (box) this.#observer?.observe(box);
    }
    if (frame.offsetWidth && (screen !== this.#screen || this.#measure(frame) !== this.#sizes)) {
      this.#arrange(frame, window);
    }
    [this.#isStale, this.#screen, this.#sizes] = [false, screen, this.#measure(frame)];
  }

  /** Changing a size inside the observer's callback would raise an error in the page. */
  readonly #onResize = (): void => {
    this.#isStale = true;
    this.#window?.cancelAnimationFrame(this.#frameRequest);
    this.#frameRequest = this.#window?.requestAnimationFrame(() => this.flush()) ?? 0;
  };

  #measure(frame: HTMLElement): string {
    const host = this.#host;
    const boxes = [frame, this.#find('.field'), host.hasAttribute(NATURAL) && host.parentElement];
    const sizes = boxes.map((box) => box && [box.offsetWidth, box.offsetHeight]);
    return [...sizes, frame.dataset.columns, frame.dataset.rows].join();
  }

  /** Tries the panel above and below the board, and then beside it. The larger board stays. */
  #arrange(frame: HTMLElement, window: Window): void {
    const attempt = (isBeside: boolean): number => {
      frame.toggleAttribute('data-beside', isBeside);
      if (!isBeside) frame.style.setProperty('--_panel', `${this.#panelHeight(window)}px`);
      this.#host.removeAttribute(NATURAL);
      this.#host.toggleAttribute(NATURAL, this.#isHeightAccidental(frame, window));
      return this.#find('.sheet')?.offsetWidth ?? 0;
    };
    frame.toggleAttribute('data-measured', true);
    const stacked = attempt(false);
    // The panel takes 180 px or more, so beside it the board could not be larger than this.
    if (stacked < frame.offsetWidth - 180 && attempt(true) <= stacked) attempt(false);

    // Lines that are a whole number of the screen's pixels wide all come out alike.
    const scale = frame.getBoundingClientRect().width / frame.offsetWidth || 1;
    const ratio = window.devicePixelRatio * (Math.abs(scale - 1) < 0.01 ? 1 : scale);
    frame.style.setProperty('--_line', `${Math.max(1, Math.floor(ratio)) / ratio}px`);
  }

  #panelHeight(window: Window): number {
    const { gridTemplateRows } = window.getComputedStyle(this.#find('.game') as Element);
    const [score, headline, , controls] = gridTemplateRows.split(' ').map(parseFloat);
    return score + headline + controls;
  }

  /** Whether the tag is stretched by a long neighbour, or squeezed by one, and not given a box. */
  #isHeightAccidental(frame: HTMLElement, window: Window): boolean {
    const natural = this.#find('.natural') as HTMLElement;
    const [given, wanted] = [frame.offsetHeight, natural.scrollHeight];
    if (given > wanted + 1) return given > window.innerHeight;
    if (given >= wanted - 1) return false;
    // A box that the page meant, such as `flex: 1`, is there whatever is in it.
    const before = this.#host.offsetHeight;
    natural.hidden = true;
    const empty = this.#host.offsetHeight;
    natural.hidden = false;
    return empty !== before || given < LEFT_OVER;
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }
}

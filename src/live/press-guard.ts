import type { LitElement, ReactiveController } from 'lit';
import { isPress } from '../elements/events/is-press.js';
import { isConfirmation } from './context.js';

/** As long as a double click, and longer than it takes to stop a finger that is on its way. */
const PAUSE = 500;

/**
 * Ignores presses for a moment after the buttons change, since the person meant the earlier button. The
 * other player can change the buttons at any instant, and so can the first half of a double click.
 */
export class PressGuard implements ReactiveController {
  readonly #host: LitElement;
  readonly #question: () => string;
  #lastButtons = '';
  #asked = { question: '', until: -Infinity };
  #focused?: Element | null;
  #isHovered = false;
  #pointerBlockedUntil = 0;
  #keysBlockedUntil = 0;

  /** `question` gives what Accept or a second press would agree to, or empty text. */
  constructor(host: LitElement, question: () => string) {
    this.#host = host;
    this.#question = question;
    host.addController(this);
  }

  get #row(): HTMLElement | null | undefined {
    return (this.#host.renderRoot as ParentNode | undefined)?.querySelector<HTMLElement>(
      "[part='controls']",
    );
  }

  /** Listens for clicks and keys in the capture phase. Events from scripts are never ignored. */
  watch(root: ShadowRoot): ShadowRoot {
    for (const type of ['click', 'keydown']) root.addEventListener(type, this, { capture: true });
    return root;
  }

  handleEvent(event: MouseEvent | KeyboardEvent): void {
    // Tab or an arrow key shows that the person has chosen a button since the change, so keys work
    // again.
    if ('key' in event && /^(Tab|Arrow)/.test(event.key)) this.#keysBlockedUntil = 0;
    const isOnButton = this.#row?.contains(event.target as Node);
    const isAccidental =
      'key' in event
        ? isPress(event) && (event.repeat || performance.now() < this.#keysBlockedUntil)
        : isOnButton && event.detail > 0 && performance.now() < this.#pointerBlockedUntil;
    if (!event.isTrusted || !isAccidental) return;
    event.preventDefault();
    event.stopPropagation();
  }

  hostUpdate(): void {
    this.#focused = this.#row?.querySelector(':focus');
    this.#isHovered = this.#row?.matches(':hover') ?? false;
  }

  hostUpdated(): void {
    const row = this.#row;
    const question = this.#question();
    const now = performance.now();
    // A review's buttons change only when they are pressed, and risk nothing until a friend asks something.
    const isReview = !question && row?.querySelector("[part='close-review']");
    const buttons = `${row?.textContent} ${question}`;
    const before = this.#lastButtons;
    this.#lastButtons = isReview ? 'review' : buttons;
    if (!row || !before || isReview || buttons === before) return;

    const isOffer = question !== '' && !isConfirmation(question);
    const isSwapped = isOffer && question !== this.#asked.question && now < this.#asked.until;
    if (isOffer) this.#asked = { question, until: Infinity };
    else this.#asked.until = Math.min(this.#asked.until, now + PAUSE);
    if (isSwapped || this.#focused?.isConnected === false) this.#keysBlockedUntil = now + PAUSE;

    // A touch screen has no hover to show that a finger is about to press, so there the pause always
    // applies.
    const isTouch = this.#host.ownerDocument.defaultView?.matchMedia?.('(hover: none)').matches;
    if (!isSwapped && !this.#isHovered && !isTouch) return;
    this.#pointerBlockedUntil = now + PAUSE;
    // The animation shows people that the buttons are new, and Playwright and Puppeteer wait until it
    // ends.
    const resting = { opacity: 1, translate: '0 0', pointerEvents: 'none' };
    row.animate?.([{ ...resting, opacity: 0.5, translate: '0 2px' }, resting], PAUSE);
  }
}

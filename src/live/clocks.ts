import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { playNotes } from '../elements/features/sound/play-notes.js';
import { format } from '../elements/locales/format.js';
import type { Names } from '../elements/panel/view.js';
import { mark } from '../elements/theme/drawings.js';
import type { LiveContext } from './context.js';
import type { AllLiveMessages } from './messages.js';
import { timeLeftNow } from './clock-snapshot.js';

const SIDES = ['x', 'o'] as const;
/** Below this, a clock shows tenths and stands out. */
const LOW = 10_000;
/** The seconds at which a screen reader is told, once in a game. */
const WARNINGS = [10, 30, 60];
/** Three notes, in hertz, that sound when one's own time becomes low. */
const ALARM = [880, 880, 880];
/** The alarm can sound again once increments have raised the clock above this. */
const SAFE = 15_000;

/** The two clocks. `ClockController` writes their digits. */
export function renderClocks(cardNames: Names, messages: AllLiveMessages): TemplateResult {
  return html`<div class="clocks">
    ${SIDES.map(
      (side) =>
        html`<div
          part="clock"
          class=${side}
          role="timer"
          aria-label=${format(messages.clock, { name: cardNames[side] })}
        >
          ${mark(side)}<span dir="ltr" translate="no"></span>
        </div>`,
    )}
  </div>`;
}

/** It rounds up, so that 0.0 shows only when the time is gone. */
function digitsOf(left: number): string {
  const tenths = Math.ceil(left / 100);
  if (tenths < LOW / 100) return `0:0${(tenths / 10).toFixed(1)}`;
  const seconds = Math.ceil(left / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

interface Options {
  readonly context: () => LiveContext;
  readonly sayTimeLeft: (seconds: number) => void;
  readonly hasSound: () => boolean;
}

/** Writes the digits as they change, and warns when time is short. A tick does not go through the tag's template. */
export class ClockController implements ReactiveController {
  readonly #host: LitElement;
  readonly #options: Options;
  #timer?: ReturnType<typeof setTimeout>;
  /** The game, and the least that the player's own clock has shown in it. */
  #least = { game: '', left: 0 };
  /** The game in which the alarm has sounded. */
  #alarmedGame = '';

  constructor(host: LitElement, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostUpdated(): void {
    this.#tick();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  #tick(): void {
    clearTimeout(this.#timer);
    const { clockSnapshot, room, side } = this.#options.context();
    if (!clockSnapshot || !this.#host.isConnected) return;
    const left = timeLeftNow(clockSnapshot);
    const { running } = clockSnapshot;
    for (const [at, clock] of this.#host.renderRoot.querySelectorAll("[part='clock']").entries()) {
      const digits = clock.lastElementChild as Element;
      const text = digitsOf(left[SIDES[at]]);
      if (digits.textContent !== text) digits.textContent = text;
      clock.toggleAttribute('data-running', running === SIDES[at]);
      clock.toggleAttribute('data-low', left[SIDES[at]] <= LOW);
    }
    if (running && running === side) this.#warnOf(left[side], `${room?.created} ${room?.round}`);
    if (!running || left[running] === 0) return;
    const step = left[running] > LOW ? 1000 : 100;
    this.#timer = setTimeout(() => this.#tick(), (left[running] % step || step) + 1);
  }

  #warnOf(left: number, game: string): void {
    const least = this.#least.game === game ? this.#least.left : left;
    this.#least = { game, left: Math.min(least, left) };
    const passed = WARNINGS.some((seconds) => left <= seconds * 1000 && least > seconds * 1000);
    if (passed && left > 0) queueMicrotask(() => this.#options.sayTimeLeft(Math.ceil(left / 1000)));

    if (left > SAFE) this.#alarmedGame = '';
    if (left > LOW || left === 0 || this.#alarmedGame === game) return;
    this.#alarmedGame = game;
    if (this.#options.hasSound()) playNotes(ALARM);
  }
}

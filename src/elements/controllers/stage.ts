import { html, type LitElement, type TemplateResult } from 'lit';
import { isOnBoard } from '../../game/squares.js';
import type { Game } from '../../game/types.js';
import { LanguageController } from '../language/language-controller.js';
import type { Messages } from '../language/messages.js';
import type { Presentation } from '../settings/settings.js';
import type { CellClickEvent } from '../shared/events.js';
import { isPress } from '../shared/keys.js';
import type { Pulse } from '../shared/pulse.js';
import { frame } from '../views/frame.js';
import type { Scene } from '../views/view.js';
import { FocusController } from './focus-controller.js';
import { destination, squareOf } from './keys.js';
import { SpeechController } from './speech-controller.js';

/** What a tag does for its stage. */
export interface Director {
  presentation(): Presentation;
  game(): Game;
  /** A person has chosen a square. */
  pick(square: string): void;
  playAgain(): void;
  /** Closes the modal. */
  dismiss(): void;
}

/** Puts the views and their controllers together, so that a tag only has to describe its scene. */
export class Stage {
  readonly focus: FocusController;
  readonly speech: SpeechController;

  readonly #host: LitElement;
  readonly #director: Director;
  readonly #language: LanguageController;

  constructor(host: LitElement, director: Director) {
    this.#host = host;
    this.#director = director;
    this.#language = new LanguageController(host, () => director.presentation().messages);
    this.focus = new FocusController(host, () => director.game());
    this.speech = new SpeechController(host);
  }

  get messages(): Messages {
    return this.#language.current.messages;
  }

  render(scene: Scene): TemplateResult {
    const { tabStop, focusedPart } = this.focus;
    const { speech } = this.speech;
    return html`<div
      class="stage"
      @cell-click=${({ detail }: CellClickEvent) => this.#director.pick(detail.square)}
      @modal-play-again=${() => this.#director.playAgain()}
      @modal-close=${() => this.#director.dismiss()}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, scene)}
      @focusin=${this.focus}
      @focusout=${this.focus}
    >
      ${frame({ ...scene, ...this.#language.current, speech, tabStop, focusedPart })}
    </div>`;
  }

  /**
   * Resolves once the machine is idle and the DOM shows it. The cells and the modal need no waiting
   * for: their updates are queued during the host's, and so run before its promise resolves.
   */
  async settle(
    { pulse, settings }: { pulse: Pulse; settings: { flush(): void } },
    isBusy: () => boolean,
  ): Promise<void> {
    const host = this.#host;
    do {
      // Changes that are already queued go first: events, a new `lang`, another game's save.
      await Promise.resolve();
      await pulse.outlast(isBusy);
      settings.flush();
      // Off the page, Lit may never draw.
      if (host.isConnected) await host.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
  }

  /** A key that the game uses stops here, so that it does not also turn a slide or close a dialog. */
  #onKeyDown(event: KeyboardEvent, { game, isModalOpen }: Scene): void {
    if (isPress(event)) return event.stopPropagation();
    const point = squareOf(event) && destination(event, this.focus.tabStop, game);
    if (point) {
      if (isOnBoard(game, point)) this.focus.focusSquare(point);
    } else if (event.key === 'Escape' && isModalOpen) {
      this.#director.dismiss();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}

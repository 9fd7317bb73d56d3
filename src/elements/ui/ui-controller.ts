import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import type { Mistake } from '../../game/computer/review.js';
import type { GameError } from '../../game/error.js';
import { locate } from '../../game/squares.js';
import type { Game } from '../../game/types.js';
import { LanguageController, type Translations } from '../language/language-controller.js';
import { format } from '../language/format.js';
import type { Messages } from '../language/messages.js';
import type { Presentation } from '../settings/common-settings.js';
import { ICONS } from '../theme/drawings.js';
import type { CellClickEvent } from '../events/events.js';
import { overtakable, type Pulse } from '../timing/waiter.js';
import { frame } from './frame.js';
import type { Control, Scene, View } from '../view/view.js';
import { changeText, hintText, lessonText } from '../announcements/sentences.js';
import { ConfirmController } from '../board/confirm-controller.js';
import { FocusController } from '../keyboard/focus-controller.js';
import { onKeyDown } from '../keyboard/shortcuts.js';
import { lessonScene } from '../review/review-view.js';
import { ReviewController } from '../review/review-controller.js';
import { sound } from '../announcements/sound.js';
import { SpeechController } from '../announcements/speech-controller.js';

/** What a tag does for its stage. */
export interface Director<Texts extends Messages> {
  presentation(): Presentation<Texts>;
  game(): Game;
  scene(messages: Texts): Scene;
  /** A person has chosen a square. */
  pick(square: string): void;
  playAgain(): void;
  /** Closes the modal. */
  dismiss(): void;
  /** Goes back to the position before a move, where the tag can. */
  readonly tryAgain?: (move: number) => void;
  report(error: GameError): void;
}

/** Puts the views and their controllers together, so that a tag only has to describe its scene. */
export class Stage<Texts extends Messages> implements ReactiveController {
  readonly focus: FocusController;

  readonly #host: LitElement;
  readonly #director: Director<Texts>;
  readonly #language: LanguageController<Texts>;
  readonly #speech: SpeechController;
  readonly #confirm: ConfirmController;
  readonly #review: ReviewController;

  constructor(host: LitElement, translations: Translations<Texts>, director: Director<Texts>) {
    this.#host = host;
    this.#director = director;
    this.#language = new LanguageController(
      host,
      translations,
      () => director.presentation().messages,
    );
    this.#speech = new SpeechController(host);
    this.#confirm = new ConfirmController(host);
    this.#review = new ReviewController(
      host,
      () => director.game(),
      (error) => director.report(error),
    );
    this.focus = new FocusController(host, () => director.game());
    host.addController(this);
  }

  review(): Promise<Mistake[]> {
    this.#director.dismiss();
    return overtakable(this.#review.open());
  }

  closeReview(): void {
    this.#review.close();
  }

  /** Speaks and sounds what is new, in time for the render. */
  hostUpdate(): void {
    const [view, speech] = [this.#view(), this.#speech];
    const { lastChange, hint, note, lesson, messages } = view;
    if (speech.isNews('game', lastChange) && lastChange) {
      speech.say(changeText(lastChange, view, messages));
      const isPlayed = lastChange.cause === 'play' || lastChange.cause === 'resign';
      if (isPlayed && this.#director.presentation().sound) sound(view);
    }
    if (speech.isNews('note', note) && note) speech.say(note);
    if (speech.isNews('hint', hint) && hint) speech.say(hintText(hint, messages));
    if (speech.isNews('lesson', lesson && view.status) && lesson)
      speech.say(lessonText(view, lesson, messages));
  }

  render(): TemplateResult {
    const keys = {
      focus: this.focus,
      say: (text: string) => this.#speech.say(text),
      escape: () => this.#escape(),
    };
    return html`<div
      class="stage"
      @cell-click=${(event: CellClickEvent) => this.#onCellClick(event)}
      @modal-play-again=${() => this.#director.playAgain()}
      @modal-review=${() => this.review()}
      @modal-close=${() => this.#director.dismiss()}
      @keydown=${(event: KeyboardEvent) => onKeyDown(event, this.#view(), keys)}
      @focusin=${this.focus}
      @focusout=${this.focus}
    >
      ${frame(this.#view())}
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
      await this.#review.idle();
      settings.flush();
      // Off the page, Lit may never draw.
      if (host.isConnected) await host.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
  }

  #view(): View {
    const { language, messages } = this.#language.current;
    const { tabStop, focusedPart } = this.focus;
    const { snapshot, go, close } = this.#review;
    const played = this.#director.scene(messages);
    const scene = snapshot
      ? lessonScene(played, snapshot, messages, { go, close, tryAgain: this.#director.tryAgain })
      : { ...played, controls: this.#controlsOf(played, messages) };
    const preview = scene.isPlayable ? this.#confirm.previewIn(scene.game) : undefined;
    return {
      ...scene,
      language,
      messages,
      tabStop,
      focusedPart,
      speech: this.#speech.speech,
      numbers: this.#director.presentation().numbers,
      preview,
      note: preview ? format(messages.confirm, { square: preview }) : scene.note,
    };
  }

  /** Review takes the place of the last button once the game is over. Hint says a known hint again. */
  #controlsOf({ controls, hint, isOver, isDisabled }: Scene, messages: Messages): Control[] {
    const own = controls.map((control) =>
      control.part === 'hint' && hint
        ? { ...control, press: () => this.#speech.say(hintText(hint, messages)) }
        : control,
    );
    const review = { part: 'review', icon: ICONS.review, label: messages.review };
    return isOver
      ? [...own, { ...review, isEnabled: !isDisabled, press: () => this.review() }]
      : own;
  }

  #onCellClick(event: CellClickEvent): void {
    const { square } = event.detail;
    const { game, status, messages, lesson, isPlayable, isOver, isDisabled } = this.#view();
    const { row, col } = locate(game, square);
    if (isDisabled || lesson) return;
    if (!isPlayable) {
      this.#speech.say(`${isOver ? `${messages.gameOver}.` : messages.wait} ${status}`);
    } else if (game.board[row][col]) {
      this.#confirm.cancel();
      this.#speech.say(format(messages.taken, { square }));
    } else if (!this.#confirm.holdsBack(event, game, this.#director.presentation().confirm)) {
      this.#director.pick(square);
    }
  }

  #escape(): boolean {
    const { lesson, preview, isModalOpen } = this.#view();
    if (lesson) this.closeReview();
    else if (preview) this.#confirm.cancel();
    else if (isModalOpen) this.#director.dismiss();
    return Boolean(lesson ?? preview ?? isModalOpen);
  }
}

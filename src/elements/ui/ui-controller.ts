import type { LitElement, ReactiveController, TemplateResult } from 'lit';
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
import { cancellable, type Waiter } from '../timing/waiter.js';
import { LayoutController } from '../layout/layout-controller.js';
import { frame } from './frame.js';
import type { Button, GameView, View } from '../view/view.js';
import { changeText, hintText, reviewText } from '../announcements/sentences.js';
import { ConfirmController } from '../board/confirm-controller.js';
import { FocusController } from '../keyboard/focus-controller.js';
import { onKeyDown } from '../keyboard/shortcuts.js';
import { reviewView } from '../review/review-view.js';
import { ReviewController } from '../review/review-controller.js';
import { sound } from '../announcements/sound.js';
import { SpeechController } from '../announcements/speech-controller.js';

/** What the controller asks of its tag. */
export interface UiOptions<Texts extends Messages> {
  presentation(): Presentation<Texts>;
  game(): Game;
  view(messages: Texts): GameView;
  /** Closes the modal. */
  dismiss(): void;
  /** Goes back to the position before a move, where the tag can. */
  readonly tryAgain?: (move: number) => void;
  report(error: GameError): void;
}

/** Puts the views and their controllers together, so that a tag only has to describe its view. */
export class UiController<Texts extends Messages> implements ReactiveController {
  readonly focus: FocusController;

  readonly #host: LitElement;
  readonly #tag: UiOptions<Texts>;
  readonly #language: LanguageController<Texts>;
  readonly #speech: SpeechController;
  readonly #confirm: ConfirmController;
  readonly #review: ReviewController;
  readonly #layout: LayoutController;

  constructor(host: LitElement, translations: Translations<Texts>, tag: UiOptions<Texts>) {
    this.#host = host;
    this.#tag = tag;
    this.#language = new LanguageController(host, translations, () => tag.presentation().messages);
    this.#speech = new SpeechController(host);
    this.#confirm = new ConfirmController(host);
    this.#review = new ReviewController(
      host,
      () => tag.game(),
      (error) => tag.report(error),
    );
    this.#layout = new LayoutController(host);
    this.focus = new FocusController(host, () => tag.game());
    host.addController(this);
  }

  review(): Promise<Mistake[]> {
    this.#tag.dismiss();
    return cancellable(this.#review.open());
  }

  /** Whether a press is a move. If it is not, this says why, or shows it as a preview. */
  isMove(event: CellClickEvent): boolean {
    const { square } = event.detail;
    const { game, status, messages, review, isPlayable, isOver, isDisabled } = this.#view();
    const { row, col } = locate(game, square);
    if (isDisabled || review) return false;
    if (!isPlayable) {
      this.#speech.say(`${isOver ? `${messages.gameOver}.` : messages.wait} ${status}`);
      return false;
    }
    if (game.board[row][col]) {
      this.#confirm.cancel();
      this.#speech.say(format(messages.taken, { square }));
      return false;
    }
    return !this.#confirm.holdsBack(event, game, this.#tag.presentation().confirm);
  }

  closeReview(): void {
    this.#review.close();
  }

  /** Speaks and sounds what is new, in time for the render. */
  hostUpdate(): void {
    const [view, speech] = [this.#view(), this.#speech];
    const { lastChange, hint, note, review, messages } = view;
    const { columns, rows } = view.game;
    this.#layout.follow([columns, rows, note, review && view.status, view.controls.length].join());
    if (speech.isNews('game', lastChange) && lastChange) {
      speech.say(changeText(lastChange, view, messages));
      const isPlayed = lastChange.cause === 'play' || lastChange.cause === 'resign';
      if (isPlayed && this.#tag.presentation().sound) sound(view);
    }
    if (speech.isNews('note', note) && note) speech.say(note);
    if (speech.isNews('hint', hint) && hint) speech.say(hintText(hint, messages));
    if (speech.isNews('review', review && view.status) && review)
      speech.say(reviewText(view, review, messages));
  }

  render(): TemplateResult {
    const keys = {
      focus: this.focus,
      say: (text: string) => this.#speech.say(text),
      escape: () => this.#escape(),
    };
    const onKey = (event: KeyboardEvent): void => onKeyDown(event, this.#view(), keys);
    return frame(this.#view(), { onKey, onFocus: this.focus });
  }

  /**
   * Resolves once the machine is idle and the DOM shows it. The cells and the modal need no waiting
   * for: their updates are queued during the host's, and so run before its promise resolves.
   */
  async settle(
    { waiter, settings }: { waiter: Waiter; settings: { flush(): void } },
    isBusy: () => boolean,
  ): Promise<void> {
    const host = this.#host;
    do {
      // Changes that are already queued go first: events, a new `lang`, another game's save.
      await Promise.resolve();
      await waiter.waitWhile(isBusy);
      await this.#review.idle();
      settings.flush();
      // Off the page, Lit may never draw.
      if (host.isConnected) await host.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
    this.#layout.flush();
  }

  #view(): View {
    const { language, messages } = this.#language.current;
    const { tabStop, focusedPart } = this.focus;
    const { snapshot, go, close } = this.#review;
    const played = this.#tag.view(messages);
    const view = snapshot
      ? reviewView(played, snapshot, messages, { go, close, tryAgain: this.#tag.tryAgain })
      : { ...played, controls: this.#controlsOf(played, messages) };
    const preview = view.isPlayable ? this.#confirm.previewIn(view.game) : undefined;
    return {
      ...view,
      language,
      messages,
      tabStop,
      focusedPart,
      speech: this.#speech.speech,
      numbers: this.#tag.presentation().numbers,
      preview,
      note: preview ? format(messages.confirm, { square: preview }) : view.note,
    };
  }

  /** Review takes the place of the last button once the game is over. Hint says a known hint again. */
  #controlsOf({ controls, hint, isOver, isDisabled }: GameView, messages: Messages): Button[] {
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

  #escape(): boolean {
    const { review, preview, isModalOpen } = this.#view();
    if (review) this.closeReview();
    else if (preview) this.#confirm.cancel();
    else if (isModalOpen) this.#tag.dismiss();
    return Boolean(review ?? preview ?? isModalOpen);
  }
}

import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import type { Mistake } from '../../game/computer/review.js';
import type { GameError } from '../../game/error.js';
import { avoidableFoul } from '../../game/forbidden.js';
import { locate } from '../../game/squares.js';
import type { Game } from '../../game/types.js';
import { LanguageController, type Translations } from '../language/language-controller.js';
import { foulText, rulingText } from '../language/rule-texts.js';
import { format } from '../language/format.js';
import type { AllMessages } from '../language/messages.js';
import type { Presentation } from '../settings/common-settings.js';
import { ICONS } from '../theme/drawings.js';
import type { CellClickEvent } from '../events/events.js';
import { cancellable, type Waiter } from '../timing/waiter.js';
import { LayoutController } from '../layout/layout-controller.js';
import { isHiddenByPage } from '../panel/hidden-buttons.js';
import { frame } from './frame.js';
import type { Button, GameView, View } from '../view/view.js';
import { changeText, hintText } from '../announcements/sentences.js';
import { ConfirmController } from '../board/confirm-controller.js';
import { FocusController } from '../keyboard/focus-controller.js';
import { onKeyDown } from '../keyboard/shortcuts.js';
import { reviewView } from '../review/review-view.js';
import { ReviewController } from '../review/review-controller.js';
import { sound } from '../announcements/sound.js';
import { SpeechController } from '../announcements/speech-controller.js';

/** What the controller asks of its tag. */
export interface UiOptions<Texts extends AllMessages> {
  presentation(): Presentation<Texts>;
  game(): Game;
  view(messages: Texts): GameView;
  review(): unknown;
  /** Closes the modal. */
  dismiss(): void;
  /** Goes back to the position before a move, where the tag can. */
  readonly tryAgain?: (move: number) => void;
  report(error: GameError): void;
}

/** Puts the views and their controllers together, so that a tag only has to describe its view. */
export class UiController<Texts extends AllMessages> implements ReactiveController {
  readonly focus: FocusController;

  readonly #host: LitElement;
  readonly #tag: UiOptions<Texts>;
  readonly #language: LanguageController<Texts>;
  readonly #speech: SpeechController;
  readonly #confirm: ConfirmController;
  readonly #review: ReviewController;
  readonly #layout: LayoutController;
  /** Looked up as focus arrives, since to ask at every move would restyle the page each time. */
  #isHintHidden = false;
  /** Why the last press was refused. It shows until the position changes. */
  #refusal?: { game: Game; text: string };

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
    const { game, status, note, messages, review, isPlayable, isOver, isDisabled } = this.#view();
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
    const foul = avoidableFoul(game, square);
    const text = foul && format(messages.forbidden, { square, foul: foulText(foul, messages) });
    // A new note is spoken by itself.
    if (text && text === note) this.#speech.say(text);
    this.#refusal = text ? { game, text } : undefined;
    if (text) this.#confirm.cancel();
    return !text && !this.#confirm.holdsBack(event, game, this.#tag.presentation().confirm);
  }

  closeReview(): void {
    this.#review.close();
  }

  /** Speaks and sounds what is new, in time for the render. */
  hostUpdate(): void {
    const [view, speech] = [this.#view(), this.#speech];
    const { lastChange, hint, note, review, messages } = view;
    const { columns, rows } = view.game;
    const labels = view.controls.map(({ label }) => label);
    this.#layout.follow(
      columns,
      rows,
      labels,
      note,
      note && view.isModalOpen,
      review && view.status,
    );
    if (speech.isNews('game', lastChange) && lastChange) {
      const canUndo = lastChange.cause === 'reset' && this.#canPress('undo', view);
      speech.say(changeText(lastChange, view, messages, canUndo));
      const isPlayed = lastChange.cause === 'play' || lastChange.cause === 'resign';
      if (isPlayed && this.#tag.presentation().sound) sound(view);
    }
    if (speech.isNews('note', note) && note) speech.say(note);
    if (speech.isNews('hint', hint) && hint) speech.say(hintText(hint, messages));
    if (speech.isNews('review', review && view.status)) speech.say(view.status);
  }

  render(): TemplateResult {
    const keys = {
      focus: this.focus,
      say: (text: string) => this.#speech.say(text),
      offersHint: () => this.#hasButton('hint', this.#view()) && this.#isShown('hint'),
      escape: () => this.#escape(),
    };
    const onKey = (event: KeyboardEvent): void => onKeyDown(event, this.#view(), keys);
    const onFocus = (event: FocusEvent): void => {
      if (
        event.type === 'focusin' &&
        !this.#host.renderRoot.contains(event.relatedTarget as Node | null)
      )
        this.#isHintHidden = !this.#isShown('hint');
      this.focus.handleEvent(event);
    };
    return frame(this.#view(), { onKey, onFocus });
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
    const { snapshot, go, toggleLine, close } = this.#review;
    const played = this.#tag.view(messages);
    const { numbers, noUndo, noReview } = this.#tag.presentation();
    const tryAgain = snapshot && !noUndo && this.#isShown('undo') ? this.#tag.tryAgain : undefined;
    const view = snapshot
      ? reviewView(played, snapshot, messages, { go, toggleLine, close, tryAgain })
      : { ...played, controls: this.#controlsOf(played, messages) };
    const preview = view.isPlayable ? this.#confirm.previewIn(view.game) : undefined;
    const refusal = this.#refusal?.game === view.game ? this.#refusal.text : undefined;
    const note = snapshot
      ? undefined
      : (refusal ?? view.note ?? rulingText(view.game, view.names, messages));
    return {
      ...view,
      language,
      messages,
      tabStop,
      focusedPart,
      speech: this.#speech.speech,
      numbers,
      offersHint: this.#hasButton('hint', played) && !this.#isHintHidden,
      offersReview: !noReview && (!view.isModalOpen || this.#isShown('review')),
      onEarlyPress: () => this.#speech.say(`${messages.wait} ${view.status}`),
      preview,
      note: preview ? format(messages.confirm, { square: preview }) : note,
    };
  }

  /** Review takes the place of the last button once the game is over. Hint says a known hint again. */
  #controlsOf(view: GameView, messages: AllMessages): Button[] {
    const { controls, hint, isOver, isDisabled, isModalOpen } = view;
    const own = controls.map((button) => {
      if (button.part !== 'hint' || !hint) return button;
      const press = (): unknown => (this.#speech.say(hintText(hint, messages)), button.press());
      return { ...button, press };
    });
    if (!isOver || this.#tag.presentation().noReview) return own;
    const review = { part: 'review', icon: ICONS.review, label: messages.review };
    const press = (): unknown => this.#tag.review();
    return [...own, { ...review, isEnabled: !isDisabled, isRepeated: isModalOpen, press }];
  }

  /** A button that the page has hidden takes its other routes with it. */
  #isShown(part: string): boolean {
    return !isHiddenByPage(this.#host.renderRoot, part);
  }

  #hasButton(part: string, { controls }: GameView): boolean {
    return controls.some((button) => button.part === part);
  }

  #canPress(part: string, { controls }: GameView): boolean {
    return (
      controls.some((button) => button.part === part && button.isEnabled) && this.#isShown(part)
    );
  }

  #escape(): boolean {
    const { review, preview, isModalOpen } = this.#view();
    if (review) this.closeReview();
    else if (preview) this.#confirm.cancel();
    else if (isModalOpen) this.#tag.dismiss();
    return Boolean(review ?? preview ?? isModalOpen);
  }
}

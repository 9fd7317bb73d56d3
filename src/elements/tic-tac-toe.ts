import { html, LitElement, type TemplateResult } from 'lit';
import type { Mistake } from '../game/computer/review.js';
import { GameError, quote } from '../game/error.js';
import { gameOver, play } from '../game/game.js';
import type { Game, Square } from '../game/types.js';
import type { Score } from '../machine/match.js';
import { callMethod } from './ui/call-method.js';
import { UiController } from './ui/ui-controller.js';
import type { AllMessages } from './language/messages.js';
import { TRANSLATIONS } from './language/translations.js';
import { GameController, isThinking, type GameActor } from './local/game-controller.js';
import { viewOf } from './local/local-view.js';
import { PROPERTIES, type TicTacToeSettings } from './local/local-settings.js';
import { defineAccessors } from './settings/properties.js';
import {
  BeforeMoveEvent,
  type CellClickEvent,
  type Listen,
  type TicTacToeEventMap,
} from './events/events.js';
import { portableRoot } from './theme/portable-root.js';
import { cancellable, cancelled } from './timing/waiter.js';
import { gameStyles } from './ui/frame.js';

export interface TicTacToe extends TicTacToeSettings {}

/**
 * A game of tic-tac-toe, on any board from 3x3 to 20x20, for two people or against the computer.
 *
 * @tag tic-tac-toe
 *
 * @fires {BeforeMoveEvent} before-move - A person picked a free square. Cancelable.
 * @fires {PlayerMoveEvent} player-move - A mark was placed.
 * @fires {PlayerWinEvent} player-win - The last mark won the game.
 * @fires {TieEvent} tie - The last mark filled the board without a win.
 * @fires {GameChangeEvent} game-change - Last, after any move, undo, redo, reset or load.
 * @fires {GameErrorEvent} game-error - Something was refused, or failed.
 *
 * @csspart board - The grid of squares.
 * @csspart cell - Each square.
 * @csspart cell-x - A square marked by X.
 * @csspart cell-o - A square marked by O.
 * @csspart cell-last - The square marked last.
 * @csspart cell-winning - A square in the winning line.
 * @csspart cell-hinted - The square that a hint points to.
 * @csspart cell-preview - A square that has been pressed once, and waits for a second press.
 * @csspart cell-forbidden - A square on which the side on move would make a foul.
 * @csspart line - The stroke through the winning line.
 * @csspart status - The line that says whose turn it is, or the result.
 * @csspart score - The score.
 * @csspart controls - The row of buttons.
 * @csspart new-game - The New game button.
 * @csspart undo - The Undo button.
 * @csspart redo - The Redo button.
 * @csspart hint - The Hint button.
 * @csspart review - The Review button, among the controls and on the modal.
 * @csspart moves - A review's list of moves.
 * @csspart move - Each entry in that list.
 * @csspart previous - A review's Back button.
 * @csspart next - A review's Next button.
 * @csspart try-again - A review's Try again button.
 * @csspart show-win - A review's button that plays the winning line out, or pauses it.
 * @csspart close-review - A review's Close button.
 * @csspart modal - The card that announces the result.
 * @csspart play-again - The modal's Play again button.
 * @csspart close - The modal's Close button.
 *
 * @cssprop --ttt-x-color - X's marks.
 * @cssprop --ttt-o-color - O's marks.
 * @cssprop --ttt-accent-color - The focus ring and the hint.
 * @cssprop --ttt-cell-background - The fill of squares, score cards and buttons.
 * @cssprop --ttt-modal-background - The modal's fill.
 * @cssprop --ttt-modal-color - The modal's text.
 * @cssprop --ttt-gap - The space between squares, as a length.
 * @cssprop --ttt-radius - The rounding of corners, as a length.
 * @cssprop --ttt-stroke-width - The thickness of marks, in hundredths of a square.
 * @cssprop --ttt-duration - How long a mark takes to draw itself.
 * @cssprop --ttt-max-width - How wide the game may grow.
 */
export class TicTacToe extends LitElement {
  static override styles = gameStyles;
  static override properties = PROPERTIES;

  static {
    defineAccessors(this, (tag) => tag.#machine.settings);
  }

  readonly #machine = new GameController(this);

  readonly #ui: UiController<AllMessages> = new UiController(this, TRANSLATIONS, {
    presentation: () => this.#machine.settings.own,
    game: () => this.game,
    view: (messages) =>
      viewOf(this.#machine.snapshot, this.#machine.settings.own, messages, {
        'new-game': () => this.#pressNewGame(),
        undo: () => callMethod(this, 'undo'),
        redo: () => callMethod(this, 'redo'),
        hint: () => callMethod(this, 'hint'),
      }),
    review: () => callMethod(this, 'review'),
    tryAgain: (moves) => this.#machine.send({ type: 'rewind', moves }),
    report: (error) => this.#machine.settings.report(error),
    dismiss: () => this.#machine.send({ type: 'dismiss' }),
  });

  /** Whether `reset()` is being called for a person's press on New game, which Undo can take back. */
  #isNewGamePressed = false;

  /** The current game. */
  get game(): Game {
    return this.#machine.snapshot.context.game;
  }

  /** Games won by each side, and ties. */
  get score(): Score {
    return this.#machine.snapshot.context.score;
  }

  /** Whether the computer is on move. */
  get thinking(): boolean {
    return isThinking(this.#machine.snapshot);
  }

  /** The XState actor. Stopping it, or removing the element from the page, makes a new one. */
  get actor(): GameActor {
    return this.#machine.actor;
  }

  /** Resolves when the computer has replied and everything shows the current state. */
  get settled(): Promise<void> {
    return this.#ui.settle(this.#machine, () => this.#isHinting || this.#isWaiting);
  }

  /** Plays for the side on move and returns the new game, or throws a `GameError`. */
  play(square: Square): Game {
    this.#machine.settings.flush();
    if (this.thinking) throw computerTurn(`${quote(square)} cannot be played`);
    // The machine would ignore a bad move; the rules say what is wrong with it.
    play(this.game, square);
    return this.#machine.send({ type: 'play', square, source: 'script' });
  }

  /** Steps back to a person's last turn. Returns whether there was one. */
  undo(): boolean {
    return this.game !== this.#machine.send({ type: 'undo' });
  }

  /** Steps forward again. Returns whether there was anything to redo. */
  redo(): boolean {
    return this.game !== this.#machine.send({ type: 'redo' });
  }

  /** Starts a new game. `score: true` clears the score too. */
  reset(): void;
  reset(options?: { score?: boolean }): void;
  reset(options?: { score?: boolean }): void {
    const undoable = this.#isNewGamePressed;
    this.#isNewGamePressed = false;
    this.#machine.send({ type: 'reset', score: options?.score, undoable });
  }

  /** Finds the best square and highlights it. Rejects with an `AbortError` if play moves on first. */
  hint(): Promise<string> {
    const refusal = 'There is no hint to give';
    if (this.thinking) return Promise.reject(computerTurn(refusal));
    if (!this.game.currentPlayer) return Promise.reject(gameOver(this.game, refusal));
    return cancellable(this.#awaitHint(this.#machine.send({ type: 'hint' })));
  }

  /** Opens the review, once the computer has replied, and finds the game's mistakes. */
  review(): Promise<Mistake[]> {
    if (!this.#isWaiting) return this.#ui.review();
    const reply = this.#machine.waiter.waitWhile(() => this.#isWaiting);
    return cancellable(reply.then(() => this.#ui.review()));
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#ui.focus.focusSquare(undefined, options);
  }

  /** Off the page, the computer does not move. */
  get #isWaiting(): boolean {
    return this.thinking && this.isConnected;
  }

  get #isHinting(): boolean {
    return this.#machine.snapshot.context.hint?.status === 'searching';
  }

  async #awaitHint(game: Game): Promise<string> {
    const before = this.#machine.snapshot.context.problems;
    await this.#machine.waiter.waitWhile(() => this.game === game && this.#isHinting);
    const { hint, problems } = this.#machine.snapshot.context;
    if (this.game === game && hint?.status === 'found') return hint.square;
    throw problems !== before && problems[0]?.code === 'failed' ? problems[0] : cancelled('hint');
  }

  /** It is a field and not an option, because a subclass's `reset()` may not pass its options on. */
  #pressNewGame(): void {
    this.#isNewGamePressed = true;
    try {
      callMethod(this, 'reset');
    } finally {
      this.#isNewGamePressed = false;
    }
  }

  #onCellClick(event: CellClickEvent): void {
    if (!this.#ui.isMove(event)) return;
    const { square } = event.detail;
    const { game } = this;
    if (!game.currentPlayer) return;
    const isAllowed = this.dispatchEvent(new BeforeMoveEvent(game.currentPlayer, square));
    // A listener may have played or reset, and then this click belongs to a position that is gone.
    if (isAllowed && this.game === game)
      this.#machine.send({ type: 'play', square, source: 'person' });
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#machine.settings.isNews(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override performUpdate(): void {
    this.#machine.settings.prepareUpdate();
    super.performUpdate();
  }

  protected override render(): TemplateResult {
    return html`<div
      class="events"
      @cell-click=${this.#onCellClick}
      @modal-play-again=${() => callMethod(this, 'reset')}
      @modal-review=${() => callMethod(this, 'review')}
      @modal-close=${() => this.#machine.send({ type: 'dismiss' })}
    >
      ${this.#ui.render()}
    </div>`;
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

function computerTurn(refusal: string): GameError {
  return new GameError(
    'computer-turn',
    `${refusal}: the computer is on move. Await settled first.`,
  );
}

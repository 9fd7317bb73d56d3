import {
  html,
  LitElement,
  nothing,
  type CSSResult,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import type { Actor } from 'xstate';
import type { Mistake } from '../game/computer/review.js';
import { failure, GameError, quote } from '../game/error.js';
import { isFree, play } from '../game/game.js';
import { blackOf } from '../game/set-up.js';
import type { Game, Square } from '../game/types.js';
import { isThinking, type GameMachine, type GameSnapshot } from '../machine/chart.js';
import type { Score } from '../machine/match.js';
import { ticTacToeMachine } from '../machine/tic-tac-toe-machine.js';
import type { TicTacToeMachineEvent } from '../machine/types.js';
import { UseMachine } from '../machine/use-machine.js';
import { BoardKeys } from './board/board-keys.js';
import { renderBoard } from './board/board.js';
import { callMethod } from './controllers/call-method.js';
import { FocusController } from './controllers/focus-controller.js';
import { MessagesController } from './controllers/messages-controller.js';
import { SettledController } from './controllers/settled-controller.js';
import { handleShortcut } from './controllers/shortcuts.js';
import { SpeechController } from './controllers/speech-controller.js';
import { EventQueue } from './events/event-queue.js';
import {
  BeforeMoveEvent,
  type CellClickEvent,
  type Listen,
  type TicTacToeEventMap,
} from './events/events.js';
import { inMicrotask } from './events/in-microtask.js';
import { ConfirmationController } from './features/confirmation/confirmation-controller.js';
import { FoulController } from './features/fouls/foul-controller.js';
import { HighlightsController } from './features/highlights/highlights-controller.js';
import { HintController } from './features/hints/hint-controller.js';
import { ReviewController } from './features/review/review-controller.js';
import { SavingController } from './features/saving/saving-controller.js';
import { SoundController } from './features/sound/sound-controller.js';
import { LayoutController } from './layout/layout-controller.js';
import { isWide, renderLayout } from './layout/layout.js';
import { ENGLISH } from './locales/messages.js';
import { GAME_TRANSLATIONS } from './locales/translations.js';
import { renderButtons, type Button } from './panel/buttons.js';
import { boardOf } from './panel/game-board.js';
import { liveRegion } from './panel/live-region.js';
import { renderScore } from './panel/score.js';
import { playerNames, refusedPressText, statusText } from './panel/sentences.js';
import { renderStatus } from './panel/status.js';
import type { View } from './panel/view.js';
import { MachineSettings } from './settings/machine-settings.js';
import { defineAccessors, type Declarations } from './settings/properties.js';
import { SettingsController } from './settings/settings-controller.js';
import { ICONS } from './theme/drawings.js';
import { portableRoot } from './theme/portable-root.js';
import { SETTINGS, type TicTacToeSettings, type ViewSettings } from './tic-tac-toe-settings.js';
import { gameStyles } from './game.styles.js';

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
 * @fires {GameReviewEvent} game-review - A review has found the game's mistakes.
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
 * @csspart highlight - A highlighted square. It is SVG: style its `color`.
 * @csspart arrow - An arrow. It is SVG: style its `color`.
 * @csspart line - The stroke through the winning line.
 * @csspart grid - The lines of a large board, or of one with stones. It is SVG: style its `color`.
 * @csspart status - The line that says whose turn it is, or the result.
 * @csspart score - The score.
 * @csspart controls - The row of buttons.
 * @csspart new-game - The New game button.
 * @csspart undo - The Undo button.
 * @csspart redo - The Redo button.
 * @csspart hint - The Hint button.
 * @csspart review - The Review button, among the controls and on the modal.
 * @csspart modal - The card that announces the result.
 * @csspart play-again - The modal's Play again button.
 * @csspart close - The modal's Close button.
 * @csspart moves - A review's list of moves.
 * @csspart move - Each entry in that list.
 * @csspart previous - A review's Back button.
 * @csspart next - A review's Next button.
 * @csspart try-again - A review's Try again button.
 * @csspart show-win - A review's button that plays the winning line out, or pauses it.
 * @csspart close-review - A review's Close button.
 *
 * @cssprop --ttt-x-color - X's marks.
 * @cssprop --ttt-o-color - O's marks.
 * @cssprop --ttt-x-image - Any CSS image, drawn in place of X's mark or stone.
 * @cssprop --ttt-o-image - Any CSS image, drawn in place of O's mark or stone.
 * @cssprop --ttt-board-background - What is behind the squares: the wood, with stones.
 * @cssprop --ttt-line-color - The board's lines and star points.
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
  static override styles: CSSResult[] = gameStyles;
  static override properties: Declarations = SETTINGS.properties;
  static {
    defineAccessors(this, SETTINGS, (tag) => tag.#settings);
  }

  readonly #events = new EventQueue(this);
  readonly #machine: UseMachine<GameMachine> = new UseMachine(this, {
    machine: ticTacToeMachine,
    needsPage: isThinking,
    onActor: (actor) => this.#subscribeTo(actor),
    onError: (error) => {
      this.#events.addError(failure('The machine', error));
      this.#machine.recover();
    },
  });
  readonly #machineSettings = new MachineSettings(this.#machine, this.#events, (...args) =>
    this.#saving.findMatch(...args),
  );
  readonly #settings = new SettingsController<ViewSettings>(this, SETTINGS, {
    target: this.#machineSettings,
    events: this.#events,
    dispatch: () => this.#saveAndDispatch(),
  });
  readonly #messages = new MessagesController(this, ENGLISH, GAME_TRANSLATIONS);
  readonly #settled = new SettledController(this);
  readonly #speech = new SpeechController(this);
  readonly #hint: HintController = new HintController(this, {
    snapshot: () => this.#snapshot,
    send: (event) => this.#send(event),
    speech: this.#speech,
    settled: this.#settled,
  });
  readonly #saving: SavingController = new SavingController(this, {
    game: () => this.game,
    load: (match) => this.#send({ type: 'load', match, source: 'remote' }),
    report: this.#settings.report,
  });
  readonly #review: ReviewController = new ReviewController(this, {
    game: () => this.game,
    isThinking: () => this.#isAwaitingReply,
    closeModal: () => this.#send({ type: 'dismiss' }),
    rewind: (moves) => this.#send({ type: 'rewind', moves }),
    report: this.#settings.report,
    speech: this.#speech,
    settled: this.#settled,
  });
  readonly #fouls = new FoulController(this, this.#speech);
  readonly #confirmation = new ConfirmationController(this);
  readonly #highlights = new HighlightsController(this.#settings.report);
  readonly #sound = new SoundController();
  readonly #layout = new LayoutController(this);
  readonly #boardKeys = new BoardKeys(this, () => ({
    size: this.game,
    last: this.game.moves.at(-1),
  }));
  readonly #focus = new FocusController(this, this.#boardKeys);

  /** The view of the last update. */
  #view?: View;
  /** Whether `reset()` is being called for a person's press on New game, which Undo can take back. */
  #isNewGamePressed = false;

  /** The current game. */
  get game(): Game {
    return this.#snapshot.context.game;
  }

  /** Games won by each side, and ties. */
  get score(): Score {
    return this.#snapshot.context.score;
  }

  /** Whether the computer is on move. */
  get thinking(): boolean {
    return isThinking(this.#snapshot);
  }

  /** The XState actor. Stopping it, or removing the element from the page, makes a new one. */
  get actor(): Actor<GameMachine> {
    // An actor only queues what it is sent until it starts, and off the page nothing else starts it.
    if (!this.thinking) this.#machine.actor.start();
    return this.#machine.actor;
  }

  /** Resolves when the computer has replied and everything shows the current state. */
  get settled(): Promise<void> {
    const isBusy = (): boolean =>
      this.#isAwaitingReply || this.#hint.isSearching || this.#review.isExamining;
    return this.#settled
      .whenSettled(isBusy, this.#settings.applyAndDispatch)
      .then(() => this.#layout.fitNow());
  }

  /** Plays for the side on move and returns the new game, or throws a `GameError`. */
  play(square: Square): Game {
    this.#settings.applyAndDispatch();
    if (this.thinking) {
      const cause = 'the computer is on move. Await settled first.';
      throw new GameError('computer-turn', `${quote(square)} cannot be played: ${cause}`);
    }
    // The machine would ignore a bad move; the rules say what is wrong with it.
    play(this.game, square);
    return this.#send({ type: 'play', square, source: 'script' });
  }

  /** Steps back to a person's last turn. Returns whether there was one. */
  undo(): boolean {
    return this.game !== this.#send({ type: 'undo' });
  }

  /** Steps forward again. Returns whether there was anything to redo. */
  redo(): boolean {
    return this.game !== this.#send({ type: 'redo' });
  }

  /** Starts a new game. `score: true` clears the score too. */
  reset(): void;
  reset(options?: { score?: boolean }): void;
  reset(options?: { score?: boolean }): void {
    const undoable = this.#isNewGamePressed;
    this.#isNewGamePressed = false;
    this.#send({ type: 'reset', score: options?.score, undoable });
  }

  /** Finds the best square and highlights it. Rejects with an `AbortError` if play moves on first. */
  hint(): Promise<string> {
    return this.#hint.find();
  }

  /** Opens the review and finds the game's mistakes, once the computer has replied. */
  review(): Promise<Mistake[]> {
    return this.#review.open();
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#boardKeys.focus(undefined, options);
  }

  protected override update(changed: PropertyValues): void {
    const view = this.#buildView();
    this.#view = view;
    this.#layout.follow(view);
    this.#speech.announce(view);
    this.#hint.announce(view);
    this.#sound.play(view);
    this.#highlights.reportErrors(view);
    this.#review.follow(view);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    // A server calls render() without update().
    const view = this.#view ?? this.#buildView();
    const { game, isModalOpen } = view;
    const sayWait = (): void => this.#speech.say(refusedPressText(view));
    const rows = html`
      ${renderScore(view)} ${view.moveList}
      <div class="headline" ?data-covered=${isModalOpen}>
        ${renderStatus(view)}
        <div class="modal-container">
          <tic-tac-toe-modal
            part="modal"
            exportparts="play-again, review, close"
            ?open=${isModalOpen}
            ?disabled=${view.isDisabled}
            ?no-review=${view.settings.noReview || this.#review.isButtonHidden}
            winner=${view.winner ?? nothing}
            .result=${isModalOpen ? view.status : ''}
            .reason=${(isModalOpen && view.note) || ''}
            .messages=${view.messages}
            @modal-play-again=${() => callMethod(this, 'reset')}
            @modal-review=${() => callMethod(this, 'review')}
            @modal-close=${view.closeModal}
          ></tic-tac-toe-modal>
        </div>
      </div>
      <div class="board-row">${renderBoard(boardOf(view, this.#boardKeys.tabStop, sayWait))}</div>
      ${renderButtons(view.buttons, this.#focus.focusedPart)} ${liveRegion(this.#speech.text)}
    `;
    return html`
      <div
        class="frame"
        data-columns=${game.columns}
        data-rows=${game.rows}
        data-black=${view.black ?? nothing}
        ?data-wide=${isWide(game)}
        ?data-in-iframe=${this.#layout.isInIframe}
        @cell-click=${this.#handleCellClick}
        @keydown=${this.#handleKeyDown}
        @focusin=${this.#focus}
        @focusout=${this.#focus}
      >
        ${renderLayout(view, rows)}
      </div>
    `;
  }

  /** Turns the machine's state into plain data, and lets each feature add to it. It has no effects. */
  #buildView(): View {
    const snapshot = this.#snapshot;
    const { game, score, lastChange, setup } = snapshot.context;
    const settings = this.#settings.values;
    const { xName, oName, disabled } = settings;
    const { language, messages } = this.#messages.resolve(settings.messages);
    const black = settings.look === 'stones' ? blackOf(game) : null;
    const { names, cardNames } = playerNames(
      { x: xName, o: oName },
      setup.computer,
      black,
      messages,
    );
    const newGame: Button = {
      part: 'new-game',
      icon: ICONS['new-game'],
      label: messages.newGame,
      isEnabled: !disabled,
      press: () => this.#handleNewGame(),
    };
    const undoAndRedo = (['undo', 'redo'] as const).map((type): Button => ({
      part: type,
      icon: ICONS[type],
      label: messages[type],
      isEnabled: !disabled && snapshot.can({ type }),
      press: () => callMethod(this, type),
    }));

    let view: View = {
      settings,
      language,
      messages,
      game,
      score,
      lastChange,
      winner: game.winner,
      black,
      names,
      cardNames,
      status: statusText(game, { names, cardNames }, messages, isThinking(snapshot)),
      buttons: settings.noUndo ? [newGame] : [newGame, ...undoAndRedo],
      decorations: [],
      isOver: !snapshot.matches('playing'),
      isPlayable: !disabled && snapshot.matches('playing') && !isThinking(snapshot),
      isAwaitingTurn: !disabled && isThinking(snapshot),
      isDisabled: disabled,
      isModalOpen: snapshot.hasTag('announcing') && !settings.noModal,
      closeModal: () => this.#send({ type: 'dismiss' }),
    };
    view = this.#hint.addTo(view, !settings.noHint);
    view = this.#fouls.addTo(view);
    view = this.#highlights.addTo(view);
    view = this.#confirmation.addTo(view);
    return this.#review.addTo(view);
  }

  #handleCellClick(event: CellClickEvent): void {
    const { square } = event.detail;
    const view = this.#currentView;
    const { game } = view;
    if (view.isDisabled || view.isReviewing) return;
    const player = view.isPlayable && isFree(game, square) && game.currentPlayer;
    if (!player) this.#speech.say(refusedPressText(view, square));
    if (!player || this.#fouls.refuses(view, square)) return this.#confirmation.cancel();
    if (this.#confirmation.previews(view, event)) return;

    const isAllowed = this.dispatchEvent(new BeforeMoveEvent(player, square));
    // A listener may have played or reset, and then this click belongs to an earlier position.
    if (isAllowed && this.game === game) this.#send({ type: 'play', square, source: 'person' });
  }

  #handleKeyDown(event: KeyboardEvent): void {
    const view = this.#currentView;
    const handleOtherKey = (): boolean =>
      this.#hint.handleKey(event, view, this.#boardKeys) ||
      this.#confirmation.handleKey(event, view) ||
      this.#review.handleKey(event) ||
      handleShortcut(event, view, this.#boardKeys, this.#speech);
    this.#boardKeys.handleKeyDown(event, handleOtherKey);
  }

  /** It sets a field and passes no option, because a subclass's `reset()` may not pass options on. */
  #handleNewGame(): void {
    this.#isNewGamePressed = true;
    try {
      callMethod(this, 'reset');
    } finally {
      this.#isNewGamePressed = false;
    }
  }

  /** Sends an event, and returns the game that it led to, whatever the page's listeners go on to do. */
  #send(event: TicTacToeMachineEvent): Game {
    this.#settings.applyAndDispatch();
    this.#machine.send(event);
    const { game } = this.#machine.snapshot.context;
    this.#saveAndDispatch();
    return game;
  }

  #subscribeTo(actor: Actor<GameMachine>): void {
    const onChange = (): void => {
      this.#settled.recheck();
      // This covers the changes that do not come through #send(), such as the computer's moves.
      inMicrotask(() => this.#saveAndDispatch());
    };
    this.#events.listenTo(actor);
    actor.subscribe({
      next: ({ context }) => {
        this.#settings.reflect(this.#machineSettings.takeChanges(context));
        onChange();
      },
      complete: onChange,
      error: onChange,
    });
  }

  #saveAndDispatch(): void {
    const { context } = this.#machine.snapshot;
    this.#events.addChangeIfNew(context);
    this.#saving.save(context);
    this.#events.dispatch();
  }

  /** The machine's state, with every setting that has been made so far. */
  get #snapshot(): GameSnapshot {
    this.#settings.applyPending();
    return this.#machine.snapshot;
  }

  /** A script may click twice before Lit has updated, and then the last view is out of date. */
  get #currentView(): View {
    return this.#view && !this.isUpdatePending ? this.#view : this.#buildView();
  }

  /** The computer does not move while the tag is off the page. */
  get #isAwaitingReply(): boolean {
    return this.thinking && this.isConnected;
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#settings.hasAttributeChanged(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override performUpdate(): void {
    this.#settings.prepareUpdate();
    // A subclass's shouldUpdate() may skip update(), and the old view must not outlive that.
    this.#view = undefined;
    super.performUpdate();
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

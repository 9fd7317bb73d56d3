import {
  html,
  LitElement,
  nothing,
  type CSSResult,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { BoardKeys } from '../elements/board/board-keys.js';
import { renderBoard } from '../elements/board/board.js';
import { callMethod } from '../elements/controllers/call-method.js';
import { FocusController } from '../elements/controllers/focus-controller.js';
import { MessagesController } from '../elements/controllers/messages-controller.js';
import { cancellable, SettledController } from '../elements/controllers/settled-controller.js';
import { handleShortcut } from '../elements/controllers/shortcuts.js';
import { SpeechController } from '../elements/controllers/speech-controller.js';
import { EventQueue } from '../elements/events/event-queue.js';
import { BeforeMoveEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import { ConfirmationController } from '../elements/features/confirmation/confirmation-controller.js';
import { FoulController } from '../elements/features/fouls/foul-controller.js';
import { HighlightsController } from '../elements/features/highlights/highlights-controller.js';
import { ReviewController } from '../elements/features/review/review-controller.js';
import { SoundController } from '../elements/features/sound/sound-controller.js';
import { gameStyles } from '../elements/game.styles.js';
import { LayoutController } from '../elements/layout/layout-controller.js';
import { isWide, renderLayout } from '../elements/layout/layout.js';
import { format } from '../elements/locales/format.js';
import { GAME_TRANSLATIONS, LIVE_TRANSLATIONS } from '../elements/locales/translations.js';
import { renderButtons } from '../elements/panel/buttons.js';
import { boardOf } from '../elements/panel/game-board.js';
import { liveRegion } from '../elements/panel/live-region.js';
import { renderScore } from '../elements/panel/score.js';
import { refusedPressText } from '../elements/panel/sentences.js';
import { renderStatus } from '../elements/panel/status.js';
import type { View } from '../elements/panel/view.js';
import { defineAccessors, type Declarations } from '../elements/settings/properties.js';
import { SettingsController } from '../elements/settings/settings-controller.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import type { Mistake } from '../game/computer/review.js';
import { GameError, quote } from '../game/error.js';
import { refuseFoul } from '../game/forbidden.js';
import { isFree, play } from '../game/game.js';
import type { Game, Player, Square } from '../game/types.js';
import { NO_SCORE, type Score } from '../machine/match.js';
import type { MoveSource } from '../machine/types.js';
import { ClockController } from './clocks.js';
import { isConfirmation, isOver, resultOf, type LiveContext } from './context.js';
import {
  requestToAnswer,
  toAbort,
  toAccept,
  toDecline,
  toOfferDraw,
  toReset,
  toSit,
  toStand,
  type NextBoard,
} from './intentions.js';
import { fiveButtonStyles } from './five-buttons.styles.js';
import { storedSecret } from './identity.js';
import { PressGuard } from './press-guard.js';
import type { Intention, TimeLeft } from './protocol.js';
import { timeLeftNow } from './clock-snapshot.js';
import { liveStyles } from './live.styles.js';
import type { Connection, Ending, TicTacToeLiveEventMap } from './events.js';
import { LIVE_ENGLISH } from './messages.js';
import { RoomController } from './room-controller.js';
import type { Press } from './live-buttons.js';
import { viewOf } from './live-view.js';
import {
  LIVE_SETTINGS,
  readServer,
  type LiveValues,
  type TicTacToeLiveSettings,
} from './live-settings.js';
import { connectionOf, endingOf, publicGame } from './public-state.js';
import { refuseIfEnded } from './result.js';

export interface TicTacToeLive extends TicTacToeLiveSettings {}

/**
 * A game against a friend who is elsewhere, in a room on a server. It has the parts and the custom
 * properties of `<tic-tac-toe>`, with these buttons in the place of Redo and Hint.
 *
 * @tag tic-tac-toe-live
 *
 * @fires {BeforeMoveEvent} before-move - A person picked a free square. Cancelable.
 * @fires {PlayerMoveEvent} player-move - The server confirmed a mark.
 * @fires {PlayerWinEvent} player-win - The game was won, on the board or off it.
 * @fires {TieEvent} tie - The board is full without a win, or a draw was agreed.
 * @fires {GameChangeEvent} game-change - Last, after any change of the position.
 * @fires {GameReviewEvent} game-review - A review has found the game's mistakes.
 * @fires {GameErrorEvent} game-error - A setting, a join or a press was refused.
 * @fires {RoomChangeEvent} room-change - The connection, a seat, a presence or an offer changed.
 *
 * @csspart resign - The Resign button.
 * @csspart draw - The button that offers a draw.
 * @csspart abort - The button that ends a game before each side has moved.
 * @csspart accept - The button that agrees to an offer.
 * @csspart decline - The button that refuses one.
 * @csspart sit - A watcher's button that takes a seat, or asks for it.
 * @csspart stand - The button that gives up a seat.
 * @csspart clock - Each player's clock, in a room that has one.
 * @csspart watchers - How many are watching.
 */
export class TicTacToeLive extends LitElement {
  static override styles: CSSResult[] = [...gameStyles, liveStyles, fiveButtonStyles];
  static override properties: Declarations = LIVE_SETTINGS.properties;
  static {
    defineAccessors(this, LIVE_SETTINGS, (tag) => tag.#settings);
  }

  /** The secret that this browser has for a server, if any. As `secret`, it keeps its seats when that server moves. */
  static storedSecret(server: string | URL): string | null {
    return storedSecret(readServer(server));
  }

  readonly #events = new EventQueue(this);
  readonly #settled = new SettledController(this);
  readonly #room: RoomController = new RoomController(this, {
    settings: () => this.#settings,
    events: this.#events,
    settled: this.#settled,
  });
  readonly #settings = new SettingsController<LiveValues>(this, LIVE_SETTINGS, {
    target: this.#room,
    events: this.#events,
    dispatch: () => this.#events.dispatch(),
  });
  readonly #messages = new MessagesController(
    this,
    LIVE_ENGLISH,
    GAME_TRANSLATIONS,
    LIVE_TRANSLATIONS,
  );
  readonly #speech = new SpeechController(this);
  readonly #review: ReviewController = new ReviewController(this, {
    game: () => this.#context.game,
    closeModal: () => this.#room.send({ type: 'dismiss' }),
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
  readonly #pressGuard = new PressGuard(this, () => this.#question);

  /** The view of the last update. */
  #view?: View;

  constructor() {
    super();
    new ClockController(this, {
      context: () => this.#context,
      sayTimeLeft: (count): void => {
        const { messages } = this.#messages.resolve(this.#settings.values.messages);
        this.#speech.say(format(messages.secondsLeft, { count }));
      },
      hasSound: () => this.#settings.values.sound,
    });
  }

  /** The game, as the server last confirmed it. */
  get game(): Game {
    return publicGame(this.#context);
  }

  /** Why the game is over, or `null` while it goes on. */
  get ending(): Ending | null {
    return endingOf(this.#context);
  }

  /** Games won by each side in this room, and ties. */
  get score(): Score {
    return Object.freeze(this.#context.room?.score ?? NO_SCORE);
  }

  /** Each side's milliseconds as of now, or `null` in a room with no clock. */
  get timeLeft(): TimeLeft | null {
    const { clockSnapshot } = this.#context;
    return clockSnapshot && { ...timeLeftNow(clockSnapshot) };
  }

  /** The seat that this visitor holds, or `null` for one who watches. */
  get side(): Player | null {
    return this.#context.side;
  }

  /** `connecting`, `online` or `offline`. */
  get connection(): Connection {
    return this.#isJoining ? 'connecting' : connectionOf(this.#room.snapshot);
  }

  /** Resolves when the room is joined or found unreachable, nothing awaits an answer, and all shows. */
  get settled(): Promise<void> {
    const isBusy = (): boolean =>
      this.#isJoining || this.#context.requests.length > 0 || this.#review.isExamining;
    return this.#settled
      .whenSettled(isBusy, this.#settings.applyAndDispatch)
      .then(() => this.#layout.fitNow());
  }

  /** Resolves to the new game once the move is stored, or rejects with a `GameError`. */
  play(square: Square): Promise<Game> {
    return this.#onceJoined(() => this.#play(square, 'script'));
  }

  /** Asks to take back one's last move, or agrees if the other player has asked. */
  undo(): Promise<Game> {
    return this.#request(() => ({ type: 'undo' }));
  }

  /** Asks for a new game, with another board or clock if one is given, or agrees if the other player has asked for the same. */
  reset(): Promise<Game>;
  reset(board?: NextBoard): Promise<Game>;
  reset(board?: NextBoard): Promise<Game> {
    return this.#request((context) => toReset(context, board));
  }

  /** Offers a draw, or agrees if the other player has offered one. */
  offerDraw(): Promise<Game> {
    return this.#request(toOfferDraw);
  }

  /** Ends the game with no score, as long as one side has not moved. An empty board follows. */
  abort(): Promise<Game> {
    return this.#request(toAbort);
  }

  /** Agrees to the offer, or the request for a seat, that is open. */
  accept(): Promise<Game> {
    return this.#request(toAccept);
  }

  /** Takes a free seat, or asks for one whose holder is not connected. */
  sit(): Promise<Game>;
  sit(side?: Player): Promise<Game>;
  sit(side?: Player): Promise<Game> {
    return this.#request((context) => toSit(context, side));
  }

  /** Gives up one's seat, and watches. */
  stand(): Promise<Game> {
    return this.#request(toStand);
  }

  /** Refuses the offer or the request that is open, or takes back one's own. */
  decline(): Promise<Game> {
    return this.#request(toDecline);
  }

  /** Gives the other player the point. */
  resign(): Promise<Game> {
    return this.#request(() => ({ type: 'resign' }));
  }

  /** Opens the review and finds the game's mistakes, once the game is over. */
  review(): Promise<Mistake[]> {
    if (isOver(this.#context)) return this.#review.open();
    return Promise.reject(
      new GameError('not-your-turn', 'A live game cannot be reviewed until it is over.'),
    );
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
      <div class="headline" ?data-covered=${isModalOpen} ?data-question=${view.isQuestion}>
        ${renderStatus(view)}
        <div class="modal-container">
          <tic-tac-toe-modal
            part="modal"
            exportparts="play-again, review, close"
            ?open=${isModalOpen}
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
        ?data-five-buttons=${view.buttons.some(({ part }) => part === 'draw' || part === 'abort')}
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
    const settings = this.#settings.values;
    let view = viewOf(this.#room.snapshot, settings, this.#messages.resolve(settings.messages), {
      press: this.#handleButton,
      closeModal: () => this.#room.send({ type: 'dismiss' }),
    });
    view = this.#fouls.addTo(view);
    view = this.#highlights.addTo(view);
    view = this.#confirmation.addTo(view);
    return this.#review.addTo(view);
  }

  /** A script may click twice before Lit has updated, and then the last view is out of date. */
  get #currentView(): View {
    return this.#view && !this.isUpdatePending ? this.#view : this.#buildView();
  }

  get #context(): LiveContext {
    return this.#room.snapshot.context;
  }

  get #isJoining(): boolean {
    const { snapshot } = this.#room;
    return (
      this.isConnected && (snapshot.matches('closed') || connectionOf(snapshot) === 'connecting')
    );
  }

  /** What Accept, or a second press on Resign or Leave seat, would agree to. */
  get #question(): string {
    const context = this.#context;
    const { room, side, notice } = context;
    const offer = side && room?.offer && room.offer.by !== side ? JSON.stringify(room.offer) : '';
    return requestToAnswer(context) ?? (offer || (isConfirmation(notice) ? notice : ''));
  }

  #onceJoined(act: () => Promise<Game>): Promise<Game> {
    return this.#isJoining ? this.#settled.waitWhile(() => this.#isJoining).then(act) : act();
  }

  /** The server decides. A move that it is sure to refuse is refused here, so that it never shows as pending. */
  async #play(square: Square, source: MoveSource): Promise<Game> {
    const { game, side, connection } = this;
    const isWaiting = this.#context.requests.some(({ intention }) => intention.type === 'play');
    if (
      connection === 'online' &&
      game.currentPlayer &&
      (game.currentPlayer !== side || isWaiting)
    ) {
      const cause = side ? 'it is not your turn' : 'you are only watching';
      throw new GameError('not-your-turn', `${quote(square)} cannot be played: ${cause}.`);
    }
    if (connection === 'online') refuseIfEnded(resultOf(this.#context.room));
    if (connection === 'online') refuseFoul(game, square);
    const name = connection === 'online' ? play(game, square).moves[game.moves.length] : '';
    return this.#room.request({ type: 'play', square: name }, source);
  }

  #handleCellClick(event: CellClickEvent): void {
    const { square } = event.detail;
    const view = this.#currentView;
    const { game, side } = this;
    if (view.isReviewing) return;
    const player = view.isPlayable && isFree(game, square) && side;
    if (!player) this.#speech.say(refusedPressText(view, square));
    if (!player || this.#fouls.refuses(view, square)) return this.#confirmation.cancel();
    if (this.#confirmation.previews(view, event)) return;

    const isAllowed = this.dispatchEvent(new BeforeMoveEvent(player, square));
    if (isAllowed && this.game === game) this.#reportFailure(this.#play(square, 'person'));
  }

  #handleKeyDown(event: KeyboardEvent): void {
    const view = this.#currentView;
    const handleOtherKey = (): boolean =>
      this.#confirmation.handleKey(event, view) ||
      this.#review.handleKey(event) ||
      handleShortcut(event, view, this.#boardKeys, this.#speech);
    this.#boardKeys.handleKeyDown(event, handleOtherKey);
  }

  /** Resigning cannot be taken back, and a seat that is left may be taken. So a person has to press twice. */
  readonly #handleButton: Press = (button, side) => {
    const isMidGame = this.game.moves.length > 0 && !isOver(this.#context);
    const notice =
      button === 'resign' ? 'confirmResign' : button === 'stand' && isMidGame && 'confirmStand';
    if (notice && this.#question !== notice) this.#room.send({ type: 'askToConfirm', notice });
    else if (button === 'sit') void this.sit(side);
    else callMethod(this, button);
  };

  /** Few callers await these requests, so a refusal is also given as an event. */
  #request(intend: (context: LiveContext) => Intention): Promise<Game> {
    const answer = this.#onceJoined(async () =>
      this.#room.request(intend(this.#context), 'script'),
    );
    this.#reportFailure(answer);
    return cancellable(answer);
  }

  #reportFailure(answer: Promise<Game>): void {
    answer.catch(this.#settings.report);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#settings.hasAttributeChanged(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.#pressGuard.watch(portableRoot(this));
  }

  protected override performUpdate(): void {
    this.#settings.prepareUpdate();
    // A subclass's shouldUpdate() may skip update(), and the old view must not outlive that.
    this.#view = undefined;
    super.performUpdate();
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeLiveEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeLiveEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

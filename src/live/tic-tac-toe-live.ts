import { html, LitElement, type TemplateResult } from 'lit';
import { callMethod } from '../elements/ui/call-method.js';
import { UiController } from '../elements/ui/ui-controller.js';
import { defineAccessors } from '../elements/settings/properties.js';
import { BeforeMoveEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import { cancellable } from '../elements/timing/waiter.js';
import { gameStyles } from '../elements/ui/frame.js';
import type { Mistake } from '../game/computer/review.js';
import { GameError, quote } from '../game/error.js';
import { play } from '../game/game.js';
import type { Game, Player, Square } from '../game/types.js';
import { NO_SCORE, type Score } from '../machine/match.js';
import type { MoveSource } from '../machine/types.js';
import { isOver } from './context.js';
import type { Connection, TicTacToeLiveEventMap } from './events.js';
import { LIVE_TRANSLATIONS, type AllLiveMessages } from './messages.js';
import { RoomController } from './room-controller.js';
import { viewOf, type Press } from './live-view.js';
import { PROPERTIES, type TicTacToeLiveSettings } from './live-settings.js';
import { connectionOf, publicGame } from './public-state.js';

export interface TicTacToeLive extends TicTacToeLiveSettings {}

/**
 * A game against a friend who is elsewhere, in a room on a server. It has the parts and the custom
 * properties of `<tic-tac-toe>`, with these buttons in the place of Redo and Hint.
 *
 * @tag tic-tac-toe-live
 *
 * @fires {BeforeMoveEvent} before-move - A person picked a free square. Cancelable.
 * @fires {PlayerMoveEvent} player-move - The server confirmed a mark.
 * @fires {PlayerWinEvent} player-win - The game was won, or resigned.
 * @fires {TieEvent} tie - The last mark filled the board without a win.
 * @fires {GameChangeEvent} game-change - Last, after any change of the position.
 * @fires {GameErrorEvent} game-error - A setting, a join or a press was refused.
 * @fires {RoomChangeEvent} room-change - The connection, a seat, a presence or an offer changed.
 *
 * @csspart resign - The Resign button.
 * @csspart accept - The button that agrees to an offer.
 * @csspart decline - The button that refuses one.
 */
export class TicTacToeLive extends LitElement {
  static override styles = gameStyles;
  static override properties = PROPERTIES;

  static {
    defineAccessors(this, (tag) => tag.#room.settings);
  }

  readonly #room = new RoomController(this);

  readonly #ui: UiController<AllLiveMessages> = new UiController(this, LIVE_TRANSLATIONS, {
    presentation: () => this.#room.settings.own,
    game: () => this.#room.snapshot.context.game,
    view: (messages) => viewOf(this.#room.snapshot, this.#room.settings.own, messages, this.#press),
    review: () => callMethod(this, 'review'),
    dismiss: () => this.#room.send({ type: 'dismiss' }),
    report: (error) => this.#room.settings.report(error),
  });

  /** The game, as the server last confirmed it. */
  get game(): Game {
    return publicGame(this.#room.snapshot.context);
  }

  /** Games won by each side in this room, and ties. */
  get score(): Score {
    return Object.freeze(this.#room.snapshot.context.room?.score ?? NO_SCORE);
  }

  /** `x` for the first browser in the room, `o` for the second, and `null` for those who watch. */
  get side(): Player | null {
    return this.#room.snapshot.context.side;
  }

  /** `connecting`, `online` or `offline`. */
  get connection(): Connection {
    return this.#isJoining ? 'connecting' : connectionOf(this.#room.snapshot);
  }

  /** Resolves when the room is joined or found unreachable, nothing awaits an answer, and all shows. */
  get settled(): Promise<void> {
    return this.#ui.settle(
      this.#room,
      () => this.#isJoining || this.#room.snapshot.context.requests.length > 0,
    );
  }

  /** Resolves to the new game once the move is stored, or rejects with a `GameError`. */
  play(square: Square): Promise<Game> {
    return this.#onceJoined(() => this.#play(square, 'script'));
  }

  /** Asks to take back one's last move, or agrees if the other player has asked. */
  undo(): Promise<Game> {
    return this.#act('undo');
  }

  /** Asks for a new game, or agrees if the other player has asked. */
  reset(): Promise<Game> {
    return this.#act('reset');
  }

  /** Refuses the other player's offer, or takes back one's own. */
  decline(): Promise<Game> {
    return this.#act('decline');
  }

  /** Gives the other player the point. */
  resign(): Promise<Game> {
    return this.#act('resign');
  }

  /** Opens the review of a game that has ended, and finds its mistakes. */
  review(): Promise<Mistake[]> {
    if (isOver(this.#room.snapshot.context)) return this.#ui.review();
    return Promise.reject(
      new GameError('not-your-turn', 'A live game cannot be reviewed until it is over.'),
    );
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#ui.focus.focusSquare(undefined, options);
  }

  get #isJoining(): boolean {
    const { snapshot } = this.#room;
    return (
      this.isConnected && (snapshot.matches('closed') || connectionOf(snapshot) === 'connecting')
    );
  }

  #onceJoined(act: () => Promise<Game>): Promise<Game> {
    return this.#isJoining ? this.#room.waiter.waitWhile(() => this.#isJoining).then(act) : act();
  }

  /** The server is the judge. What it would plainly refuse is refused here, and never shows as pending. */
  async #play(square: Square, source: MoveSource): Promise<Game> {
    const { game, side, connection } = this;
    const isWaiting = this.#room.snapshot.context.requests.some(
      ({ intention }) => intention.type === 'play',
    );
    if (
      connection === 'online' &&
      game.currentPlayer &&
      (game.currentPlayer !== side || isWaiting)
    ) {
      const cause = side ? 'it is not your turn' : 'you are only watching';
      throw new GameError('not-your-turn', `${quote(square)} cannot be played: ${cause}.`);
    }
    const name = connection === 'online' ? play(game, square).moves[game.moves.length] : '';
    return this.#room.request({ type: 'play', square: name }, source);
  }

  #onCellClick(event: CellClickEvent): void {
    if (!this.#ui.isMove(event)) return;
    const { square } = event.detail;
    const { game, side } = this;
    const isAllowed = side && this.dispatchEvent(new BeforeMoveEvent(side, square));
    if (isAllowed && this.game === game) this.#reportFailure(this.#play(square, 'person'));
  }

  /** Resigning cannot be taken back, so a person has to press twice. */
  readonly #press: Press = (button) => {
    const isSure = button !== 'resign' || this.#room.snapshot.context.notice === 'confirmResign';
    if (isSure) callMethod(this, button);
    else this.#room.send({ type: 'notify', notice: 'confirmResign' });
  };

  /** Few callers wait for these, so a refusal is also given as an event. */
  #act(type: Parameters<Press>[0]): Promise<Game> {
    const answer = this.#onceJoined(() => this.#room.request({ type }, 'script'));
    this.#reportFailure(answer);
    return cancellable(answer);
  }

  #reportFailure(answer: Promise<Game>): void {
    answer.catch((error: GameError) => this.#room.settings.report(error));
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#room.settings.isNews(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override performUpdate(): void {
    this.#room.settings.prepareUpdate();
    super.performUpdate();
  }

  /** A friend's offer needs the buttons that a review is using. */
  protected override willUpdate(): void {
    const { room, side } = this.#room.snapshot.context;
    if (side && room?.offer && room.offer.by !== side) this.#ui.closeReview();
  }

  protected override render(): TemplateResult {
    return html`<div
      class="events"
      @cell-click=${this.#onCellClick}
      @modal-play-again=${() => this.#press('reset')}
      @modal-review=${() => callMethod(this, 'review')}
      @modal-close=${() => this.#room.send({ type: 'dismiss' })}
    >
      ${this.#ui.render()}
    </div>`;
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeLiveEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeLiveEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

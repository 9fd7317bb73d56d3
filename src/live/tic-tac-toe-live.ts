import { LitElement, type CSSResult, type TemplateResult } from 'lit';
import { format } from '../elements/locales/format.js';
import { BeforeMoveEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import type { Declarations } from '../elements/settings/properties.js';
import { callMethod } from '../elements/controllers/call-method.js';
import { equip, type Features } from '../elements/table/equip.js';
import type { SharedMembers } from '../elements/table/feature.js';
import { gameStyles } from '../elements/layout/layout.js';
import type { Kit } from '../elements/table/table.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import { cancellable } from '../elements/controllers/settled-controller.js';
import { GameError, quote } from '../game/error.js';
import { refuseFoul } from '../game/forbidden.js';
import { play } from '../game/game.js';
import type { Game, Player, Square } from '../game/types.js';
import { NO_SCORE, type Score } from '../machine/match.js';
import type { MoveSource } from '../machine/types.js';
import { ClockController } from './clocks.js';
import type { LiveContext } from './context.js';
import {
  requestToAnswer,
  toAccept,
  toDecline,
  toReset,
  toSit,
  toStand,
  type NextBoard,
} from './intentions.js';
import { storedSecret } from './identity.js';
import { PressGuard, RESIGNING } from './press-guard.js';
import type { Intention, TimeLeft } from './protocol.js';
import { leftNow } from './reading.js';
import { liveStyles } from './live.styles.js';
import type { Connection, TicTacToeLiveEventMap } from './events.js';
import { LIVE_TRANSLATIONS, type AllLiveMessages } from './messages.js';
import { RoomController } from './room-controller.js';
import type { Press } from './live-buttons.js';
import { viewOf } from './live-view.js';
import { LIVE_SETTINGS, readServer, type TicTacToeLiveSettings } from './live-settings.js';
import { connectionOf, publicGame } from './public-state.js';

let kit: Kit;

/** Joins those features to the tag that a game on a server can use. It is called once, before the tag is defined. */
export function addFeatures(features: Features): void {
  kit = equip(
    TicTacToeLive,
    features.filter(({ isLocal }) => !isLocal),
    {
      settings: LIVE_SETTINGS,
      defaults: { confirm: 'small' },
      texts: LIVE_TRANSLATIONS.en,
      styles: liveStyles,
    },
  );
}

export interface TicTacToeLive extends TicTacToeLiveSettings, SharedMembers {}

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
 * @fires {GameReviewEvent} game-review - A review has found the game's mistakes.
 * @fires {GameErrorEvent} game-error - A setting, a join or a press was refused.
 * @fires {RoomChangeEvent} room-change - The connection, a seat, a presence or an offer changed.
 *
 * @csspart resign - The Resign button.
 * @csspart accept - The button that agrees to an offer.
 * @csspart decline - The button that refuses one.
 * @csspart sit - A watcher's button that takes a seat, or asks for it.
 * @csspart stand - The button that gives up a seat.
 * @csspart clock - Each player's clock, in a room that has one.
 * @csspart watchers - How many are watching.
 */
export class TicTacToeLive extends LitElement {
  static override styles: CSSResult[] = gameStyles;
  declare static properties: Declarations;

  /** The secret that this browser has for a server, if any. As `secret`, it keeps its seats when that server moves. */
  static storedSecret(server: string | URL): string | null {
    return storedSecret(readServer(server));
  }

  readonly #room: RoomController = new RoomController(this, kit, {
    game: () => this.#room.snapshot.context.game,
    view: (messages) =>
      viewOf(this.#room.snapshot, this.#table.own, messages as AllLiveMessages, this.#press),
    isBusy: () => this.#isJoining || this.#room.snapshot.context.requests.length > 0,
    dismiss: () => this.#room.send({ type: 'dismiss' }),
    translations: LIVE_TRANSLATIONS,
  });

  readonly #table = this.#room.table;

  readonly #guard = new PressGuard(this, () => this.#question);

  constructor() {
    super();
    new ClockController(
      this,
      () => this.#room.snapshot.context,
      (count) => {
        const { secondsLeft } = this.#table.view.messages as AllLiveMessages;
        this.#table.speech.say(format(secondsLeft, { count }));
      },
    );
  }

  /** The game, as the server last confirmed it. */
  get game(): Game {
    return publicGame(this.#room.snapshot.context);
  }

  /** Games won by each side in this room, and ties. */
  get score(): Score {
    return Object.freeze(this.#room.snapshot.context.room?.score ?? NO_SCORE);
  }

  /** Each side's milliseconds as of now, or `null` in a room with no clock. */
  get timeLeft(): TimeLeft | null {
    const { reading } = this.#room.snapshot.context;
    return reading && { ...leftNow(reading) };
  }

  /** The seat that this visitor holds, or `null` for one who watches. */
  get side(): Player | null {
    return this.#room.snapshot.context.side;
  }

  /** `connecting`, `online` or `offline`. */
  get connection(): Connection {
    return this.#isJoining ? 'connecting' : connectionOf(this.#room.snapshot);
  }

  /** Resolves when the room is joined or found unreachable, nothing awaits an answer, and all shows. */
  get settled(): Promise<void> {
    return this.#table.settle();
  }

  /** Resolves to the new game once the move is stored, or rejects with a `GameError`. */
  play(square: Square): Promise<Game> {
    return this.#onceJoined(() => this.#play(square, 'script'));
  }

  /** Asks to take back one's last move, or agrees if the other player has asked. */
  undo(): Promise<Game> {
    return this.#act(() => ({ type: 'undo' }));
  }

  /** Asks for a new game, with another board or clock if one is given, or agrees if the other player has asked for the same. */
  reset(): Promise<Game>;
  reset(board?: NextBoard): Promise<Game>;
  reset(board?: NextBoard): Promise<Game> {
    return this.#act((context) => toReset(context, board));
  }

  /** Agrees to the offer, or the request for a seat, that is open. */
  accept(): Promise<Game> {
    return this.#act(toAccept);
  }

  /** Takes a free seat, or asks for one whose holder is not connected. */
  sit(): Promise<Game>;
  sit(side?: Player): Promise<Game>;
  sit(side?: Player): Promise<Game> {
    return this.#act((context) => toSit(context, side));
  }

  /** Gives up one's seat, and watches. */
  stand(): Promise<Game> {
    return this.#act(toStand);
  }

  /** Refuses the offer or the request that is open, or takes back one's own. */
  decline(): Promise<Game> {
    return this.#act(toDecline);
  }

  /** Gives the other player the point. */
  resign(): Promise<Game> {
    return this.#act(() => ({ type: 'resign' }));
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#table.focus.focusSquare(undefined, options);
  }

  get #isJoining(): boolean {
    const { snapshot } = this.#room;
    return (
      this.isConnected && (snapshot.matches('closed') || connectionOf(snapshot) === 'connecting')
    );
  }

  /** What Accept, or a second press on Resign, would agree to. */
  get #question(): string {
    const { context } = this.#room.snapshot;
    const { room, side, notice } = context;
    const offer = side && room?.offer && room.offer.by !== side ? JSON.stringify(room.offer) : '';
    return requestToAnswer(context) ?? (offer || (notice === 'confirmResign' ? RESIGNING : ''));
  }

  #onceJoined(act: () => Promise<Game>): Promise<Game> {
    return this.#isJoining ? this.#table.waiter.waitWhile(() => this.#isJoining).then(act) : act();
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
    if (connection === 'online') refuseFoul(game, square);
    const name = connection === 'online' ? play(game, square).moves[game.moves.length] : '';
    return this.#room.request({ type: 'play', square: name }, source);
  }

  #onCellClick(event: CellClickEvent): void {
    if (!this.#table.isMove(event)) return;
    const { square } = event.detail;
    const { game, side } = this;
    const isAllowed = side && this.dispatchEvent(new BeforeMoveEvent(side, square));
    if (isAllowed && this.game === game) this.#reportFailure(this.#play(square, 'person'));
  }

  /** Resigning cannot be taken back, so a person has to press twice. */
  readonly #press: Press = (button, side) => {
    if (button === 'resign' && this.#question !== RESIGNING)
      this.#room.send({ type: 'askToConfirm' });
    else if (button === 'sit') void this.sit(side);
    else callMethod(this, button);
  };

  /** Few callers wait for these, so a refusal is also given as an event. */
  #act(intend: (context: LiveContext) => Intention): Promise<Game> {
    const answer = this.#onceJoined(async () =>
      this.#room.request(intend(this.#room.snapshot.context), 'script'),
    );
    this.#reportFailure(answer);
    return cancellable(answer);
  }

  #reportFailure(answer: Promise<Game>): void {
    answer.catch((error: GameError) => this.#table.settings.report(error));
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#table.settings.isNews(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.#guard.watch(portableRoot(this));
  }

  protected override performUpdate(): void {
    this.#table.settings.prepareUpdate();
    super.performUpdate();
  }

  protected override render(): TemplateResult {
    return this.#table.render({
      onCellClick: (event) => this.#onCellClick(event),
      onPlayAgain: () => this.#press('reset'),
    });
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeLiveEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeLiveEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

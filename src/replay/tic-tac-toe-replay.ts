import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { CheckedMessages } from '../elements/controllers/checked-messages.js';
import { MessagesController } from '../elements/controllers/messages-controller.js';
import { whenSettled } from '../elements/controllers/settled-controller.js';
import { GameErrorEvent, type Listen } from '../elements/events/events.js';
import { inMicrotask } from '../elements/events/in-microtask.js';
import * as en from '../elements/locales/en.js';
import {
  BOARD_TRANSLATIONS,
  GAME_TRANSLATIONS,
  REPLAY_TRANSLATIONS,
} from '../elements/locales/translations.js';
import { blackIn } from '../elements/panel/card-look.js';
import { cardStyles } from '../elements/panel/card.styles.js';
import { liveRegion } from '../elements/panel/live-region.js';
import { moveListStyles, scrollToEntry, stepForKey } from '../elements/panel/move-list.js';
import type { Look } from '../elements/picture/look.js';
import { BOARD_ENGLISH } from '../elements/picture/picture.js';
import { TagText } from '../elements/record/tag-text.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import { createGame, GameError, type Game, type Rule } from '../game/index.js';
import { UseMachine } from '../machine/use-machine.js';
import { MoveChangeEvent, type TicTacToeReplayEventMap } from './events.js';
import { PrintController } from './print-controller.js';
import { errorIn, lengthOf, moveIn, recordIn, replayMachine } from './replay-machine.js';
import { renderGame, renderPicker, speechOf, titleOf, type ReplayMessages } from './replay-view.js';
import { replayStyles } from './replay.styles.js';

/**
 * A recorded game, for an article. The record is the tag's text, its `record` or the file at `src`.
 *
 * @tag tic-tac-toe-replay
 *
 * @fires {MoveChangeEvent} move-change - Another move is on show.
 * @fires {GameErrorEvent} game-error - The record cannot be read, or a setting is bad.
 *
 * @csspart names - The players' names.
 * @csspart result - The result.
 * @csspart controls - The row of buttons.
 * @csspart first - The button that goes to the start.
 * @csspart previous - The button that goes one move back.
 * @csspart play - The button that plays the game, or pauses it.
 * @csspart next - The button that goes one move on.
 * @csspart last - The button that goes to the end.
 * @csspart moves - The list of moves.
 * @csspart move - Each entry in it.
 * @csspart games - The list to pick from, if the record has several games.
 * @csspart error - Why the record cannot be read.
 */
export class TicTacToeReplay extends LitElement {
  static override styles = [cardStyles, moveListStyles, replayStyles];

  static override properties = {
    record: { attribute: false },
    src: {},
    size: {},
    inARow: { attribute: 'in-a-row' },
    rule: {},
    move: {},
    look: {},
    crop: {},
    numbers: { type: Boolean },
    messages: { attribute: false },
  };

  /** Text or bytes that `readRecords` reads. It wins over `src`, which wins over the tag's text. */
  declare record: string | Uint8Array | null | undefined;

  /** The address of a record. */
  declare src: string | null | undefined;

  /** The board, if the record does not state it. */
  declare size: number | string | null | undefined;

  /** How many marks in a line win, if the record does not state it. */
  declare inARow: number | string | null | undefined;

  /** What wins, if the record does not state it. */
  declare rule: Rule | null | undefined;

  /** `marks`, or `stones` for black and white stones on a wooden board. */
  declare look: Look | null | undefined;

  /** The part to show: two opposite corners such as `f6:k11`, or `auto` for all of the record's moves. */
  declare crop: string | null | undefined;

  /** Shows each move's number. On paper they always show. */
  declare numbers: boolean;

  /** Overrides any of its messages. */
  declare messages: Partial<ReplayMessages> | null | undefined;

  readonly #machine = new UseMachine(this, { machine: replayMachine });
  readonly #overrides = new CheckedMessages(en.replay, (error) => this.#report(error));
  readonly #messages = new MessagesController(
    this,
    en.replay,
    GAME_TRANSLATIONS,
    REPLAY_TRANSLATIONS,
  );
  readonly #boardMessages = new MessagesController(
    this,
    BOARD_ENGLISH,
    GAME_TRANSLATIONS,
    BOARD_TRANSLATIONS,
  );
  readonly #print = new PrintController(this);
  readonly #content = new TagText(this);
  #text = '';
  /** What the last update showed. */
  #shown: { whole?: Game; game?: Game; error?: GameError; move?: number; hasStepped?: boolean } =
    {};

  constructor() {
    super();
    this.numbers = false;
  }

  /** How many moves are on show. By default it is all of them. */
  get move(): number {
    return moveIn(this.#machine.snapshot.context);
  }

  set move(value: number | string | null | undefined) {
    const move = value == null || value === '' ? Infinity : Math.max(0, Math.trunc(Number(value)));
    if (!Number.isNaN(move)) this.#machine.send({ type: 'go', move });
    else
      this.#report(
        new GameError(
          'bad-setting',
          `move cannot be "${String(value).slice(0, 40)}": use a number of moves.`,
        ),
      );
  }

  /** The game as far as it is on show. It is `null` until a record has been read. */
  get game(): Game | null {
    const whole = recordIn(this.#machine.snapshot.context)?.game;
    if (!whole || this.move === whole.moves.length) return whole ?? null;
    const { game, whole: last } = this.#shown;
    return last === whole && game?.moves.length === this.move
      ? game
      : createGame({ ...whole, moves: whole.moves.slice(0, this.move) });
  }

  /** Resolves when the record is loaded and drawn. */
  get settled(): Promise<void> {
    return whenSettled(this, () => this.#machine.snapshot.matches('loading'));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#content.observe();
  }

  override disconnectedCallback(): void {
    this.#machine.send({ type: 'pause' });
    super.disconnectedCallback();
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const text = (this.record ?? this.src) ? '' : this.#content.text;
    const isSame =
      text === this.#text &&
      !['record', 'src', 'size', 'inARow', 'rule'].some((name) => changed.has(name));
    if (isSame) return;
    this.#text = text;
    const record = this.record ?? (text || null);
    const { src } = this;
    const options = {
      size: this.size || null,
      inARow: this.inARow || null,
      rule: this.rule || null,
    };
    // Another record starts at its end, unless `move` says otherwise.
    if (this.#shown.whole && !changed.has('move')) this.move = this.getAttribute('move');
    this.#machine.send(
      record == null && !src
        ? { type: 'clear' }
        : { type: 'load', source: { record, src, options } },
    );
  }

  protected override render(): TemplateResult {
    const { snapshot } = this.#machine;
    const { context } = snapshot;
    const overrides = this.#overrides.read(this.messages);
    const { language, messages } = this.#messages.resolve(overrides);
    const boardMessages = this.#boardMessages.resolve(overrides).messages;
    const naming = { messages, look: this.look };
    const hasNumbers = this.numbers || this.#print.isPrinting;
    const record = recordIn(context);
    const error = errorIn(context);
    const { game, crop } = this;
    const isPlaying = snapshot.matches({ showing: 'playing' });
    const go = (move: number): void => this.#machine.send({ type: 'go', move });
    const toggle = (): void => this.#machine.send({ type: isPlaying ? 'pause' : 'play' });
    const pick = (index: number): void => this.#machine.send({ type: 'pick', index });
    // A screen reader is told of steps, and not of the move on which a record opens.
    const hasStepped =
      record?.game === this.#shown.whole &&
      (this.#shown.hasStepped || this.#shown.move !== this.move);
    return html`<div class="frame" data-black=${blackIn(game, this.look) ?? nothing}>
      <div
        class="card"
        lang=${language}
        role="group"
        aria-label=${record ? titleOf(record, naming) : messages.game}
        tabindex="-1"
        @keydown=${this.#handleKeyDown}
      >
        ${context.games.length > 1 ? renderPicker(context.games, context.index, naming, pick) : nothing}
        ${snapshot.matches('loading') ? html`<p .textContent=${messages.loading}></p>` : nothing}
        ${error ? html`<p part="error">${messages.unreadable} <bdi lang="en">${error.message}</bdi></p>` : nothing}
        ${record && game ? renderGame({ record, game, isPlaying, naming, crop, hasNumbers, boardMessages, go, toggle }) : nothing}
        ${liveRegion(record && hasStepped ? speechOf(record, this.move, naming) : '')}
      </div>
    </div>`;
  }

  protected override updated(): void {
    const { context } = this.#machine.snapshot;
    const before = this.#shown;
    const whole = recordIn(context)?.game;
    const error = errorIn(context);
    const { move } = this;
    const hasMoved = Boolean(whole && before.whole) && move !== before.move;
    const hasStepped = whole === before.whole && (before.hasStepped || hasMoved);
    this.#shown = { whole, game: this.game ?? undefined, error, move, hasStepped };
    if (error && error !== before.error) this.#report(error);
    if (hasMoved) this.#dispatch(new MoveChangeEvent(move));
    if (hasMoved || whole !== before.whole) this.#followInList(hasMoved);
  }

  /** Scrolls the list to the move on show, and keeps the focus there if it is in the list. */
  #followInList(isNow: boolean): void {
    const entry = this.renderRoot.querySelector<HTMLElement>("[part='move'][tabindex='0']");
    const list = entry?.closest('ol');
    if (!entry || !list) return;
    if (list.matches(':focus-within')) entry.focus({ preventScroll: true });
    if (isNow || typeof IntersectionObserver === 'undefined') return scrollToEntry(entry);
    // To measure a replay that is out of sight would make the browser lay it out.
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      if (entry.tabIndex === 0) scrollToEntry(entry);
    });
    observer.observe(list);
  }

  /** A key that the replay uses stops here, so that it does not also turn a slide. */
  #handleKeyDown(event: KeyboardEvent): void {
    const { move } = this;
    const last = lengthOf(this.#machine.snapshot.context);
    const to = stepForKey(event.key, move, last);
    const isInPicker = (event.target as Element).matches('select');
    if (to === undefined || event.altKey || event.metaKey || isInPicker) return;
    event.preventDefault();
    event.stopPropagation();
    this.move = to;
  }

  #report(error: GameError): void {
    console.warn(`<tic-tac-toe-replay>: ${error.message}`);
    this.#dispatch(new GameErrorEvent(error));
  }

  /** A listener may set a property, which Lit would take for a fault in the middle of an update. */
  #dispatch(event: Event): void {
    inMicrotask(() => this.dispatchEvent(event));
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeReplayEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeReplayEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

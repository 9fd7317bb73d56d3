import { html, LitElement, nothing, type TemplateResult } from 'lit';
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
import { moveListStyles } from '../elements/panel/move-list.js';
import type { Look } from '../elements/picture/look.js';
import { BOARD_ENGLISH } from '../elements/picture/picture.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import { contentsOf } from '../elements/tree/contents.js';
import { eventForKey } from '../elements/tree/keys.js';
import { ListController } from '../elements/tree/list-controller.js';
import { renderPicker } from '../elements/tree/picker.js';
import { PrintController } from '../elements/tree/print-controller.js';
import { renderProblems, type ReadingView } from '../elements/tree/reading-view.js';
import { gameIn, moveIn, pathOf, readMove, type Reading } from '../elements/tree/reading.js';
import { readingStyles } from '../elements/tree/reading.styles.js';
import { speechOf, titleOf } from '../elements/tree/sentences.js';
import { SourceController } from '../elements/tree/source-controller.js';
import { StepController } from '../elements/tree/step-controller.js';
import { GameError, type Game, type MoveList, type Rule } from '../game/index.js';
import { UseMachine } from '../machine/use-machine.js';
import { MoveChangeEvent, type TicTacToeReplayEventMap } from './events.js';
import { replayMachine } from './replay-machine.js';
import { renderGame, type ReplayMessages } from './replay-view.js';
import { replayStyles } from './replay.styles.js';

/**
 * A recorded game, with its comments and variations. The record is the tag's text, its `record` or the file at `src`.
 *
 * @tag tic-tac-toe-replay
 *
 * @fires {MoveChangeEvent} move-change - Another move is on show.
 * @fires {GameErrorEvent} game-error - The record or a part of it cannot be read, or a setting is bad.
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
 * @csspart comment - The comment on show, if the record has any.
 * @csspart variations - The choice of what comes next, if the record has variations.
 * @csspart variation - Each button in it.
 * @csspart main-line - The button that goes back to the main line.
 * @csspart cell-variation - A square that may be chosen next.
 * @csspart games - The list to pick from, if the record has several games.
 * @csspart error - Why the record cannot be read.
 */
export class TicTacToeReplay extends LitElement {
  static override styles = [cardStyles, moveListStyles, readingStyles, replayStyles];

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
    noSpoilers: { type: Boolean, attribute: 'no-spoilers' },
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

  /** Starts before the first move, and hides the result and the moves to come. */
  declare noSpoilers: boolean | undefined;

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
  readonly #source = new SourceController(this);
  readonly #list = new ListController(this);
  readonly #steps = new StepController(() => this.#reading, {
    onMove: (move): void => {
      this.#list.followStep();
      this.#dispatch(new MoveChangeEvent(move));
    },
    onError: (error): void => this.#report(error),
  });

  constructor() {
    super();
    this.numbers = false;
    this.noSpoilers = false;
  }

  /** How many moves are on show, along the line that the reader is in. By default it is all of them. */
  get move(): number {
    return moveIn(this.#reading);
  }

  set move(value: number | string | null | undefined) {
    const move = readMove(value);
    if (move instanceof GameError) this.#report(move);
    else {
      this.#source.isMoveSet = true;
      this.#machine.send({ type: 'go', move });
    }
  }

  /** The game as far as it is on show. It is `null` until a record has been read. */
  get game(): Game | null {
    return gameIn(this.#reading);
  }

  /** Resolves when the record is loaded and drawn. */
  get settled(): Promise<void> {
    return whenSettled(this, () => this.#machine.snapshot.matches('loading'));
  }

  /** Goes to the end of a line. It throws a `GameError` if the record does not have it. */
  show(moves: MoveList): void {
    this.#applySettings();
    this.#machine.send({ type: 'follow', path: pathOf(this.#reading, moves) });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#source.observeText();
  }

  override disconnectedCallback(): void {
    this.#machine.send({ type: 'pause' });
    super.disconnectedCallback();
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(): void {
    this.#applySettings();
  }

  protected override render(): TemplateResult {
    const { snapshot } = this.#machine;
    const reading = this.#reading;
    const { tree } = reading;
    const overrides = this.#overrides.read(this.messages);
    const { language, messages } = this.#messages.resolve(overrides);
    const boardMessages = this.#boardMessages.resolve(overrides).messages;
    const naming = { messages, look: this.look };
    const view: ReadingView = {
      reading,
      naming,
      boardMessages,
      isLoading: snapshot.matches('loading'),
      isPlaying: snapshot.matches({ showing: 'playing' }),
      crop: this.crop,
      hasNumbers: this.numbers || this.#print.isPrinting,
      send: (event) => this.#machine.send(event),
    };
    const isSteady = reading.hidesFuture || (tree && contentsOf(tree).hasVariations);
    return html`<div class="frame" data-black=${blackIn(tree?.game, this.look) ?? nothing}>
      <div
        class="card"
        lang=${language}
        role="group"
        aria-label=${tree ? titleOf(tree, naming) : messages.game}
        tabindex="-1"
        ?data-steady-list=${isSteady}
        @keydown=${this.#handleKeyDown}
      >
        ${renderPicker(view)} ${renderProblems(view)} ${tree ? renderGame(view, tree) : nothing}
        ${liveRegion(this.#steps.hasStepped ? speechOf(reading, naming, boardMessages) : '')}
      </div>
    </div>`;
  }

  protected override updated(): void {
    this.#steps.report();
  }

  get #reading(): Reading {
    return this.#machine.snapshot.context;
  }

  #applySettings(): void {
    const isHidden = Boolean(this.noSpoilers);
    if (isHidden !== this.#reading.hidesFuture)
      this.#machine.send({ type: 'hideFuture', isHidden });
    const source = this.#source.takeChange();
    if (!source) return;
    // Another record starts at its default move, unless `move` says otherwise.
    if (this.#steps.hasShown && !this.#source.isMoveSet) this.move = this.getAttribute('move');
    if (source.record != null || source.src) this.#machine.send({ type: 'load', source });
    else if (this.hasUpdated) this.#machine.send({ type: 'clear' });
  }

  /** A key that the replay uses stops here, so that it does not also turn a slide. */
  #handleKeyDown(event: KeyboardEvent): void {
    const request = eventForKey(event, this.#reading);
    if (!request) return;
    event.preventDefault();
    event.stopPropagation();
    this.#machine.send(request);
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

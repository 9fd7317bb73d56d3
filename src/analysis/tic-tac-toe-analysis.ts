import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { CheckedMessages } from '../elements/controllers/checked-messages.js';
import { InViewController } from '../elements/controllers/in-view-controller.js';
import { MessagesController } from '../elements/controllers/messages-controller.js';
import { whenSettled } from '../elements/controllers/settled-controller.js';
import { GameErrorEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import { inMicrotask } from '../elements/events/in-microtask.js';
import { format } from '../elements/locales/format.js';
import {
  ANALYSIS_TRANSLATIONS,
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
import { ListController } from '../elements/tree/list-controller.js';
import { renderPicker } from '../elements/tree/picker.js';
import { PrintController } from '../elements/tree/print-controller.js';
import { renderHeader, renderProblems, type ReadingView } from '../elements/tree/reading-view.js';
import { gameIn, moveIn, pathOf, readMove, treeOrRefusal } from '../elements/tree/reading.js';
import { readingStyles } from '../elements/tree/reading.styles.js';
import { nameOf } from '../elements/tree/sentences.js';
import { SourceController } from '../elements/tree/source-controller.js';
import { StepController } from '../elements/tree/step-controller.js';
import { isFree } from '../game/game.js';
import {
  GameError,
  play,
  type AnalysedMove,
  type Game,
  type GameOptions,
  type GameTree,
  type MoveList,
  type Player,
  type Rule,
  type Square,
} from '../game/index.js';
import { UseMachine } from '../machine/use-machine.js';
import { MoveChangeEvent } from '../replay/events.js';
import { analysisMachine } from './analysis-machine.js';
import { analysisStyles } from './analysis.styles.js';
import { AnswerSpeech } from './answer-speech.js';
import { renderBoard } from './board-view.js';
import type { AnalysisContext, AnalysisEvent, Edit } from './context.js';
import { painted } from './draft.js';
import { engineStyles } from './engine.styles.js';
import { TreeChangeEvent, type TicTacToeAnalysisEventMap } from './events.js';
import { isRated, ratedMovesIn } from './findings.js';
import { eventForAnalysisKey } from './keys.js';
import { ANALYSIS_ENGLISH, type AnalysisMessages } from './messages.js';
import { renderPanel } from './panel-view.js';
import { analysisSpeech, turnText } from './sentences.js';
import { startingPosition } from './starting-position.js';
import { StepSpeech } from './step-speech.js';
import type { AnalysisView } from './view.js';

/**
 * A board on which any move can be tried, with the engine's opinion of it. It opens a record as the replay
 * does, or else starts from `position` or an empty board. It has the replay's parts too.
 *
 * @tag tic-tac-toe-analysis
 *
 * @fires {MoveChangeEvent} move-change - Another move is on show.
 * @fires {TreeChangeEvent} tree-change - The tree has been edited, or another game has been picked.
 * @fires {GameErrorEvent} game-error - The record or a part of it cannot be read, or a setting is bad.
 *
 * @csspart evaluation - Who is ahead, with a bar on a large board.
 * @csspart lines - The best lines, on a large board.
 * @csspart graph - The game's chances by move.
 * @csspart comment - The field with the comment of the move on show.
 * @csspart undo - The button that takes an edit back.
 * @csspart redo - The button that makes it again.
 * @csspart delete - The button that deletes the move on show and all that follows it.
 * @csspart promote - The button that makes a variation the main line.
 * @csspart edit - The button that sets marks up.
 * @csspart clear - The button that empties the board, while marks are set up.
 * @csspart cancel - The button that drops those marks.
 * @csspart done - The button that starts from them.
 */
export class TicTacToeAnalysis extends LitElement {
  static override styles = [
    cardStyles,
    moveListStyles,
    readingStyles,
    analysisStyles,
    engineStyles,
  ];

  static override properties = {
    record: { attribute: false },
    src: {},
    position: {},
    first: {},
    size: {},
    inARow: { attribute: 'in-a-row' },
    rule: {},
    move: {},
    look: {},
    crop: {},
    numbers: { type: Boolean },
    noSpoilers: { type: Boolean, attribute: 'no-spoilers' },
    noEngine: { type: Boolean, attribute: 'no-engine' },
    messages: { attribute: false },
  };

  /** Text or bytes that `readRecords` reads. It wins over `src`, which wins over the tag's text. */
  declare record: string | Uint8Array | null | undefined;

  /** The address of a record. */
  declare src: string | null | undefined;

  /** A diagram of the marks to start from, if there is no record. */
  declare position: GameOptions['position'];

  /** Who moves first, if the record does not state it. */
  declare first: Player | null | undefined;

  /** The board, if the record or the position does not state it. */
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
  declare noSpoilers: boolean;

  /** Nothing is searched, and no evaluation is shown. */
  declare noEngine: boolean;

  /** Overrides any of its messages. */
  declare messages: AnalysisMessages | null | undefined;

  readonly #machine = new UseMachine(this, {
    machine: analysisMachine,
    onActor: (actor): unknown => actor.on('error', ({ error }) => this.#report(error)),
  });
  readonly #overrides = new CheckedMessages(ANALYSIS_ENGLISH, (error) => this.#report(error));
  readonly #messages = new MessagesController(
    this,
    ANALYSIS_ENGLISH,
    GAME_TRANSLATIONS,
    REPLAY_TRANSLATIONS,
    ANALYSIS_TRANSLATIONS,
  );
  readonly #boardMessages = new MessagesController(
    this,
    BOARD_ENGLISH,
    GAME_TRANSLATIONS,
    BOARD_TRANSLATIONS,
  );
  readonly #print = new PrintController(this);
  readonly #inView = new InViewController(this, () => this.requestUpdate());
  readonly #source = new SourceController(this);
  readonly #list = new ListController(this);
  readonly #steps = new StepController(() => this.#context, {
    onMove: (move): void => {
      this.#list.followStep();
      this.#dispatch(new MoveChangeEvent(move));
    },
    onError: (error): void => this.#report(error),
  });
  readonly #speech = new StepSpeech();
  readonly #answer = new AnswerSpeech(this);
  /** The last edit that `tree-change` has told of. */
  #toldEdit?: Edit;

  constructor() {
    super();
    this.numbers = false;
    this.noSpoilers = false;
    this.noEngine = false;
  }

  /** How many moves are on show, along the line that the reader is in. By default it is all of them. */
  get move(): number {
    return moveIn(this.#context);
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
    this.#applySettings();
    return gameIn(this.#context);
  }

  /** All that is there, for `writeTree`. An edit gives a new one. It is `null` until a record has been read. */
  get tree(): GameTree | null {
    this.#applySettings();
    return this.#context.tree;
  }

  /** The latest list of moves for the position on show, as `analyse` gives it, or `null` if there is none. */
  get analysis(): AnalysedMove[] | null {
    this.#applySettings();
    return this.noEngine ? null : ratedMovesIn(this.#context);
  }

  /** Resolves when the record is loaded, and the position's last list is drawn. Out of view, there is no search to wait for. */
  get settled(): Promise<void> {
    this.#inView.measure();
    return whenSettled(this, () => {
      const { snapshot } = this.#machine;
      const isSearching =
        !snapshot.matches({ engine: 'idle' }) && !snapshot.matches({ engine: 'failed' });
      return snapshot.hasTag('loading') || (isSearching && !isRated(snapshot.context));
    });
  }

  /** Goes to the end of a line. It throws a `GameError` if the tree does not have it. */
  show(moves: MoveList): void {
    this.#applySettings();
    const path = pathOf(this.#context, moves);
    this.#machine.send({ type: 'cancel' });
    this.#machine.send({ type: 'follow', path });
  }

  /** Plays for the side on move and returns the new game, or throws a `GameError`. A new move becomes a variation. */
  play(square: Square): Game {
    const next = play(this.game ?? treeOrRefusal(this.#context).game, square);
    this.#machine.send({ type: 'cancel' });
    this.#machine.send({ type: 'try', square: next.moves[next.moves.length - 1] });
    return gameIn(this.#context) as Game;
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.renderRoot.querySelector('tic-tac-toe-board')?.focus(options);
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
    const { tree, draft } = snapshot.context;
    const game = gameIn(snapshot.context);
    const overrides = this.#overrides.read(this.messages);
    const { language, messages } = this.#messages.resolve(overrides);
    const naming = { messages, look: this.look };
    const shared = {
      reading: snapshot.context,
      naming,
      boardMessages: this.#boardMessages.resolve(overrides).messages,
      isLoading: snapshot.hasTag('loading'),
      isPlaying: snapshot.hasTag('playing'),
      crop: this.crop,
      hasNumbers: this.numbers || this.#print.isPrinting,
      send: (event: AnalysisEvent): void => this.#machine.send(event),
    } satisfies ReadingView;
    const view = tree &&
      game && {
        ...shared,
        snapshot,
        tree,
        game,
        messages,
        names: { x: nameOf(tree, 'x', naming), o: nameOf(tree, 'o', naming) },
        hasEngine: !this.noEngine,
      };
    const black = blackIn(game, this.look);
    return html`<div class="frame" data-black=${(black && draft ? 'x' : black) ?? nothing}>
      <div
        class="card"
        lang=${language}
        role="group"
        aria-label=${messages.analysis}
        tabindex="-1"
        data-steady-list
        @keydown=${this.#handleKeyDown}
      >
        ${renderPicker(shared)} ${renderProblems(shared)} ${view ? this.#renderGame(view) : nothing}
      </div>
    </div>`;
  }

  protected override updated(): void {
    this.#steps.report();
    const { tree, lastEdit } = this.#context;
    if (tree && lastEdit && lastEdit !== this.#toldEdit) this.#dispatch(new TreeChangeEvent(tree));
    this.#toldEdit = lastEdit;
  }

  #renderGame(view: AnalysisView): TemplateResult {
    const { hasStepped } = this.#steps;
    const hasAnswer = hasStepped && view.hasEngine && isRated(this.#context);
    return html`
      <div class="stage">
        ${renderHeader(view, view.tree)}
        ${renderBoard(view, (event) => this.#handleCellClick(event, view))}
      </div>
      <div class="panel">${renderPanel(view)}</div>
      ${liveRegion(this.#speech.textFor(view, hasStepped))}
      ${liveRegion(this.#answer.textFor(hasAnswer ? analysisSpeech(view) : ''))}
    `;
  }

  get #context(): AnalysisContext {
    return this.#machine.snapshot.context;
  }

  #applySettings(): void {
    const { position, first } = this;
    const isHidden = Boolean(this.noSpoilers);
    if (isHidden !== this.#context.hidesFuture)
      this.#machine.send({ type: 'hideFuture', isHidden });
    const isAllowed = this.#inView.isSeen && !this.noEngine;
    if (isAllowed !== this.#context.maySearch)
      this.#machine.send({ type: 'allowSearch', isAllowed });

    // A framework may give the same rows in a new array at each of its renders.
    const source = this.#source.takeChange(
      Array.isArray(position) ? position.join('/') : position,
      first,
    );
    if (!source) return;
    // Another record starts at its default move, unless `move` says otherwise.
    if (this.#context.line.length > 0 && !this.#source.isMoveSet)
      this.move = this.getAttribute('move');
    const options = { ...source.options, first: first || null };
    if (source.record != null || source.src)
      this.#machine.send({ type: 'load', source: { ...source, options } });
    else this.#machine.send({ type: 'open', found: startingPosition({ ...options, position }) });
  }

  #handleCellClick({ detail: { square }, pointer }: CellClickEvent, view: AnalysisView): void {
    const { draft } = this.#context;
    const game = gameIn(this.#context) as Game;
    if (draft) return view.send({ type: 'draft', change: { marks: painted(draft, square) } });
    // On the board, the arrow keys go from square to square. After a click, they should step instead.
    if (pointer === 'mouse')
      this.renderRoot.querySelector<HTMLElement>('.card')?.focus({ preventScroll: true });
    if (game.currentPlayer && isFree(game, square)) return view.send({ type: 'try', square });
    this.#speech.refuse(
      game.currentPlayer ? format(view.messages.taken, { square }) : turnText(view),
    );
    this.requestUpdate();
  }

  /** A key that the tag uses stops here, so that it does not also turn a slide. */
  #handleKeyDown(event: KeyboardEvent): void {
    const request = eventForAnalysisKey(event, this.#context);
    // Nor is what is typed into the comment for the page.
    if (request || (event.target as Element).matches('textarea')) event.stopPropagation();
    if (!request) return;
    event.preventDefault();
    this.#machine.send(request);
  }

  #report(error: GameError): void {
    console.warn(`<tic-tac-toe-analysis>: ${error.message}`);
    this.#dispatch(new GameErrorEvent(error));
  }

  /** A listener may set a property, which Lit would take for a fault in the middle of an update. */
  #dispatch(event: Event): void {
    inMicrotask(() => this.dispatchEvent(event));
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeAnalysisEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeAnalysisEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

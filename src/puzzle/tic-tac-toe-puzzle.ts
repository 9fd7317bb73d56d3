import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { CheckedMessages } from '../elements/controllers/checked-messages.js';
import { InViewController } from '../elements/controllers/in-view-controller.js';
import { MessagesController } from '../elements/controllers/messages-controller.js';
import { callMethod } from '../elements/controllers/call-method.js';
import {
  cancellable,
  cancelled,
  SettledController,
  whenSettled,
} from '../elements/controllers/settled-controller.js';
import { GameErrorEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import { inMicrotask } from '../elements/events/in-microtask.js';
import { needsTwoPresses } from '../elements/features/confirmation/confirmation-controller.js';
import { format } from '../elements/locales/format.js';
import {
  BOARD_TRANSLATIONS,
  GAME_TRANSLATIONS,
  PUZZLE_TRANSLATIONS,
} from '../elements/locales/translations.js';
import { blackIn } from '../elements/panel/card-look.js';
import { cardStyles } from '../elements/panel/card.styles.js';
import { sideNames, type Look } from '../elements/picture/look.js';
import { BOARD_ENGLISH } from '../elements/picture/picture.js';
import { TagText } from '../elements/record/tag-text.js';
import type { Confirm } from '../elements/settings/shared-settings.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import {
  GameError,
  play,
  type Game,
  type GameOptions,
  type MoveList,
  type Player,
  type Rule,
  type Square,
} from '../game/index.js';
import { UseMachine } from '../machine/use-machine.js';
import { PuzzleEvent, type TicTacToePuzzleEventMap } from './events.js';
import { outcomeOf, puzzleMachine, type Emitted, type PuzzleSnapshot } from './puzzle-machine.js';
import { PuzzleSettingsReader } from './puzzle-settings.js';
import { renderPuzzle, type PressNote } from './puzzle-view.js';
import { puzzleStyles } from './puzzle.styles.js';
import { sortSearches } from './search-queue.js';
import { PUZZLE_ENGLISH, refusalOf, type PuzzleMessages } from './sentences.js';

/**
 * "X to play and win in 3". Every move that still wins in time is right, and the reply is the longest defence.
 *
 * @tag tic-tac-toe-puzzle
 *
 * @fires {PuzzleEvent} puzzle-solved - The solver has won in time.
 * @fires {PuzzleEvent} puzzle-failed - The solver no longer can.
 * @fires {PuzzleEvent} puzzle-revealed - A solution is about to be played out.
 * @fires {GameErrorEvent} game-error - A setting is bad, or the puzzle has no solution.
 *
 * @csspart task - What the solver has to do.
 * @csspart status - How things stand.
 * @csspart controls - The row of buttons.
 * @csspart retry - The button that takes a wrong move back, or starts over.
 * @csspart hint - The button that marks a square that keeps the win.
 * @csspart reveal - The button that plays a solution out.
 * @csspart error - Why the puzzle cannot be played.
 */
export class TicTacToePuzzle extends LitElement {
  static override styles = [cardStyles, puzzleStyles];

  static override properties = {
    record: { attribute: false },
    src: {},
    position: {},
    moves: {},
    size: {},
    inARow: { attribute: 'in-a-row' },
    rule: {},
    first: {},
    winIn: { attribute: 'win-in' },
    delay: {},
    look: {},
    crop: {},
    confirm: {},
    xName: { attribute: 'x-name' },
    oName: { attribute: 'o-name' },
    noHint: {
      attribute: 'no-hint',
      converter: (text: string | null): boolean => text !== null && text !== 'false',
    },
    messages: { attribute: false },
  };

  /** Text or bytes that `readRecords` reads. It wins over `src`, `position`, `moves` and the tag's text. */
  declare record: string | Uint8Array | null | undefined;

  /** The address of a record. */
  declare src: string | null | undefined;

  /** A diagram of the marks that stand at the start. */
  declare position: GameOptions['position'];

  /** Moves that are played before the solver's first. */
  declare moves: MoveList | null | undefined;

  /** The board, unless a diagram gives it. */
  declare size: number | string | null | undefined;

  /** How many marks in a line win. */
  declare inARow: number | string | null | undefined;

  /** What wins. */
  declare rule: Rule | null | undefined;

  /** Who moves first from the position. */
  declare first: Player | null | undefined;

  /** Within how many of their own moves the solver must have won. By default, the shortest win that is found. */
  declare winIn: number | string | null | undefined;

  /** The least time before a reply appears, in milliseconds. It is 400 by default. */
  declare delay: number | string | null | undefined;

  /** `marks`, or `stones` for black and white stones on a wooden board. */
  declare look: Look | null | undefined;

  /** The part to show: two opposite corners such as `f6:k11`, or `auto`. It grows if play has to leave it. */
  declare crop: string | null | undefined;

  /** When a mark takes two presses: `always`, `never`, or `small` for touch on small squares. */
  declare confirm: Confirm | null | undefined;

  /** What X is called. */
  declare xName: string | null | undefined;

  /** What O is called. */
  declare oName: string | null | undefined;

  /** Takes Hint away from people. Scripts still have `hint()`. */
  declare noHint: boolean | null | undefined;

  /** Overrides any of its messages. */
  declare messages: Partial<PuzzleMessages> | null | undefined;

  readonly #machine: UseMachine<typeof puzzleMachine> = new UseMachine(this, {
    machine: puzzleMachine,
    options: { input: { rank: (): number => this.#rank } },
    onActor: (actor): void => {
      // A busy actor queues what it is sent, so listeners are called after its transition.
      actor.on('*', (event) => inMicrotask(() => this.#dispatch(event)));
    },
  });

  readonly #content = new TagText(this);
  readonly #settings = new PuzzleSettingsReader((error) => this.#report(error));
  readonly #inView = new InViewController(this, sortSearches);
  readonly #settled = new SettledController(this);
  readonly #overrides = new CheckedMessages(PUZZLE_ENGLISH, (error) => this.#report(error));
  readonly #messages = new MessagesController(
    this,
    PUZZLE_ENGLISH,
    GAME_TRANSLATIONS,
    PUZZLE_TRANSLATIONS,
  );
  readonly #boardMessages = new MessagesController(
    this,
    BOARD_ENGLISH,
    GAME_TRANSLATIONS,
    BOARD_TRANSLATIONS,
  );
  /** It shows until the position changes. */
  #note?: PressNote & { game: Game };

  /** Whether it is being solved, has been solved or revealed, or has gone wrong. */
  get state(): 'solving' | 'solved' | 'failed' {
    const outcome = outcomeOf(this.#snapshot) ?? 'solving';
    return outcome === 'revealed' ? 'solved' : outcome;
  }

  /** The game as it stands. */
  get game(): Game {
    return this.#snapshot.context.game;
  }

  /** Resolves when the puzzle is checked, the reply is made, and everything shows. */
  get settled(): Promise<void> {
    return whenSettled(this, () => this.#snapshot.hasTag('busy'));
  }

  /** Plays for the solver and returns the new game, or throws a `GameError`. */
  play(square: Square): Game {
    const snapshot = this.#snapshot;
    if (!snapshot.hasTag('solversTurn')) throw playRefusal(snapshot);
    const game = play(snapshot.context.game, square);
    this.#machine.send({ type: 'play', square });
    return game;
  }

  /** Goes back to before the wrong move. If there is none, it starts over. */
  retry(): void {
    this.#load();
    this.#machine.send({ type: 'retry' });
  }

  /** Marks a square that keeps the win, and resolves to it. Rejects with an `AbortError` if play moves on first. */
  hint(): Promise<string> {
    return cancellable(this.#findHint());
  }

  /** Plays a solution out, and resolves when that is done. */
  reveal(): Promise<void> {
    this.#load();
    const reveal = (): Promise<void> => {
      this.#machine.send({ type: 'reveal' });
      return this.settled;
    };
    return this.#machine.snapshot.matches('fetching') ? this.#whenFetched().then(reveal) : reveal();
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.renderRoot.querySelector('tic-tac-toe-board')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#content.observe();
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(): void {
    // The parser connects a tag before it reads its text, and `size` alone would be an empty board.
    const hasSource = this.record ?? this.src ?? this.position ?? this.moves ?? this.firstChild;
    if (hasSource || this.ownerDocument?.readyState !== 'loading') return this.#load();
    this.ownerDocument.addEventListener('readystatechange', () => this.requestUpdate(), {
      once: true,
    });
  }

  protected override render(): TemplateResult {
    const { snapshot } = this.#machine;
    const { game, start, error } = snapshot.context;
    const overrides = this.#overrides.read(this.messages);
    const { language, messages } = this.#messages.resolve(overrides);
    if (!snapshot.matches('loaded'))
      return html`<div class="frame">
        ${error ? html`<p part="error" lang=${language}>${messages.unplayable} <bdi lang="en">${error.message}</bdi></p>` : nothing}
      </div>`;

    const { xName, oName } = this.#settings.readView(this);
    const sides = sideNames(blackIn(start, this.look), messages);
    return renderPuzzle({
      snapshot,
      state: this.state,
      language,
      messages,
      boardMessages: this.#boardMessages.resolve(overrides).messages,
      names: { x: xName ?? sides.x, o: oName ?? sides.o },
      look: this.look,
      crop: this.crop,
      hasHint: !this.noHint,
      note: this.#note?.game === game && snapshot.hasTag('solversTurn') ? this.#note : undefined,
      onCellClick: (event) => this.#handleCellClick(event),
      onKeyDown: (event) => this.#handleKeyDown(event),
      retry: () => this.#handleRetry(),
      hint: () => callMethod(this, 'hint'),
      reveal: () => void this.reveal(),
    });
  }

  protected override updated(): void {
    sortSearches();
  }

  /** A search that somebody waits for goes first, and then one in a puzzle that is in view. */
  get #rank(): number {
    return this.#machine.snapshot.hasTag('awaited') ? 0 : this.#inView.isInView ? 1 : 2;
  }

  #whenFetched(): Promise<void> {
    return this.#settled.waitWhile(() => this.isConnected && this.#snapshot.matches('fetching'));
  }

  async #findHint(): Promise<string> {
    if (this.#snapshot.matches('fetching')) await this.#whenFetched();
    const { game } = this;
    if (!this.#snapshot.hasTag('solversTurn')) throw playRefusal(this.#snapshot);
    this.#setNote(undefined);
    this.#machine.send({ type: 'hint' });
    await this.#settled.waitWhile(
      () => this.isConnected && this.game === game && this.#snapshot.hasTag('hinting'),
    );
    const { remark, error } = this.#snapshot.context;
    if (error) throw error;
    if (this.game === game && remark?.kind === 'hint') return remark.square;
    if (this.game !== game || remark?.kind !== 'noSolutionFound') throw cancelled('hint');
    throw new GameError('failed', 'There is no hint to give: the search found no win from here.');
  }

  #handleRetry(): void {
    this.retry();
    this.focus({ preventScroll: true });
  }

  #handleCellClick(event: CellClickEvent): void {
    event.stopPropagation();
    if (!this.#snapshot.hasTag('solversTurn')) return;
    const { square } = event.detail;
    const { game } = this;
    const { messages } = this.#messages.resolve(this.#overrides.read(this.messages));
    const refusal = refusalOf(game, square, messages);
    if (refusal) return this.#setNote({ text: refusal });

    const cell = (event.target as Element).shadowRoot?.querySelector(`[square='${square}']`);
    const isFirstPress =
      needsTwoPresses(this.#settings.readView(this).confirm, event.pointer, cell as Element) &&
      !(this.#note?.game === game && this.#note.previewedSquare === square);
    if (isFirstPress)
      return this.#setNote({ text: format(messages.confirm, { square }), previewedSquare: square });
    this.#setNote(undefined);
    this.play(square);
  }

  /** Escape cancels a preview. */
  #handleKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#note?.previewedSquare) return;
    event.preventDefault();
    event.stopPropagation();
    this.#setNote(undefined);
  }

  #setNote(note: PressNote | undefined): void {
    this.#note = note && { ...note, game: this.game };
    this.requestUpdate();
  }

  get #snapshot(): PuzzleSnapshot {
    this.#load();
    return this.#machine.snapshot;
  }

  /** Gives the machine whatever has changed in the settings. */
  #load(): void {
    for (const event of this.#settings.takeChanges(this, this.#content.text))
      this.#machine.send(event);
  }

  #dispatch(event: Emitted): void {
    if (event.type !== 'refused')
      return void this.dispatchEvent(new PuzzleEvent(event.type, event.moves));
    // A script that reads `state` between two settings loads a half-set puzzle, whose error is out of
    // date by now.
    if (this.#snapshot.context.error === event.error) this.#dispatchError(event.error);
  }

  /** A listener may set a property, which Lit would take for a fault in the middle of an update. */
  #report(error: GameError): void {
    inMicrotask(() => this.#dispatchError(error));
  }

  #dispatchError(error: GameError): void {
    console.warn(`<tic-tac-toe-puzzle>: ${error.message}`);
    this.dispatchEvent(new GameErrorEvent(error));
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToePuzzleEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToePuzzleEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

function playRefusal(snapshot: PuzzleSnapshot): GameError {
  if (snapshot.hasTag('awaited') || snapshot.matches('fetching'))
    return new GameError('computer-turn', 'It is not the solver’s turn: await settled first.');
  return (
    snapshot.context.error ??
    new GameError(
      'game-over',
      'The puzzle is over, or has not been set: call retry(), or set position.',
    )
  );
}

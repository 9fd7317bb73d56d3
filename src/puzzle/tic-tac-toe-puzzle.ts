import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { CheckedMessages } from '../elements/controllers/checked-messages.js';
import { MessagesController } from '../elements/controllers/messages-controller.js';
import { whenSettled } from '../elements/controllers/settled-controller.js';
import { GameErrorEvent, type CellClickEvent, type Listen } from '../elements/events/events.js';
import { inMicrotask } from '../elements/events/in-microtask.js';
import {
  BOARD_TRANSLATIONS,
  GAME_TRANSLATIONS,
  PUZZLE_TRANSLATIONS,
} from '../elements/locales/translations.js';
import { renderCardButton } from '../elements/panel/buttons.js';
import { blackIn } from '../elements/panel/card-look.js';
import { BOARD_PARTS, cardStyles } from '../elements/panel/card.styles.js';
import { liveRegion } from '../elements/panel/live-region.js';
import { sideNames, type Look } from '../elements/picture/look.js';
import { BOARD_ENGLISH } from '../elements/picture/picture.js';
import { ICONS, mark } from '../elements/theme/drawings.js';
import { portableRoot } from '../elements/theme/portable-root.js';
import {
  createGame,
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
import { cropFor } from './puzzle-crop.js';
import { isSolversTurn, movesIn, puzzleMachine, type PuzzleSnapshot } from './puzzle-machine.js';
import { puzzleStyles } from './puzzle.styles.js';
import { PUZZLE_ENGLISH, refusalOf, statusOf, taskOf, type PuzzleMessages } from './sentences.js';

/**
 * "X to play and win in 3". Every move that still wins in time is right, and the reply is the longest defence.
 *
 * @tag tic-tac-toe-puzzle
 *
 * @fires {PuzzleEvent} puzzle-solved - The solver has won in time.
 * @fires {PuzzleEvent} puzzle-failed - The solver no longer can.
 * @fires {GameErrorEvent} game-error - A setting is bad, or the puzzle has no solution.
 *
 * @csspart task - What the solver has to do.
 * @csspart status - How things stand.
 * @csspart controls - The row of buttons.
 * @csspart retry - The button that takes a wrong move back, or starts over.
 * @csspart reveal - The button that plays a solution out.
 * @csspart error - Why the puzzle cannot be played.
 */
export class TicTacToePuzzle extends LitElement {
  static override styles = [cardStyles, puzzleStyles];

  static override properties = {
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
    messages: { attribute: false },
  };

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

  /** Within how many of their own moves the solver must have won. By default, the fewest that will do. */
  declare winIn: number | string | null | undefined;

  /** The least time before a reply appears, in milliseconds. It is 400 by default. */
  declare delay: number | string | null | undefined;

  /** `marks`, or `stones` for black and white stones on a wooden board. */
  declare look: Look | null | undefined;

  /** The part to show: two opposite corners such as `f6:k11`, or `auto`. It grows if play has to leave it. */
  declare crop: string | null | undefined;

  /** Overrides any of its messages. */
  declare messages: Partial<PuzzleMessages> | null | undefined;

  readonly #machine = new UseMachine(this, {
    machine: puzzleMachine,
    onActor: (actor): void => {
      // A busy actor queues what it is sent, so listeners are called after its transition.
      actor.on('*', (event) => inMicrotask(() => this.#dispatch(event)));
    },
  });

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
  /** The settings that the machine was last given. */
  #loaded?: string;
  /** Why the last press was refused. It shows until the position changes. */
  #refusal?: { game: Game; text: string };

  /** Whether it is being solved, has been solved or revealed, or has gone wrong. */
  get state(): 'solving' | 'solved' | 'failed' {
    const snapshot = this.#snapshot;
    if (snapshot.matches('solved') || snapshot.matches('revealed')) return 'solved';
    return snapshot.matches('failed') ? 'failed' : 'solving';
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
    if (!isSolversTurn(snapshot)) throw playRefusal(snapshot);
    const game = play(snapshot.context.game, square);
    this.#machine.send({ type: 'play', square });
    return game;
  }

  /** Goes back to before the wrong move. If there is none, it starts over. */
  retry(): void {
    this.#load();
    this.#machine.send({ type: 'retry' });
  }

  /** Plays a solution out, and resolves when that is done. */
  reveal(): Promise<void> {
    this.#load();
    this.#machine.send({ type: 'reveal' });
    return this.settled;
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.renderRoot.querySelector('tic-tac-toe-board')?.focus(options);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override willUpdate(): void {
    this.#load();
  }

  protected override render(): TemplateResult {
    const { snapshot } = this.#machine;
    const { game, start, error } = snapshot.context;
    const overrides = this.#overrides.read(this.messages);
    const { language, messages } = this.#messages.resolve(overrides);
    if (error || snapshot.matches('empty'))
      return html`<div class="frame">
        ${error ? html`<p part="error" lang=${language}>${messages.unplayable} <bdi lang="en">${error.message}</bdi></p>` : nothing}
      </div>`;

    const moves = movesIn(snapshot.context);
    const black = blackIn(start, this.look);
    const sides = sideNames(black, messages);
    const task = taskOf(snapshot, sides, messages);
    const isFailed = snapshot.matches('failed');
    const refusal = this.#refusal?.game === game ? this.#refusal.text : undefined;
    const status = refusal ?? statusOf(snapshot, sides, messages);
    const wrong = isFailed && moves[2 * Math.ceil(moves.length / 2) - 2];
    const retry = {
      part: 'retry',
      path: ICONS.undo,
      label: isFailed ? messages.retry : messages.startOver,
      isEnabled: moves.length > 0,
    };
    const reveal = {
      part: 'reveal',
      path: ICONS.play,
      label: messages.reveal,
      isEnabled: snapshot.can({ type: 'reveal' }),
    };
    return html`<div class="frame" data-black=${black ?? nothing}>
      <div class="card" lang=${language} role="group" aria-label=${task} data-state=${this.state}>
        <p part="task">${mark(start.currentPlayer as Player)}<span .textContent=${task}></span></p>
        <p part="status" .textContent=${status}></p>
        <div class="board">
          <tic-tac-toe-board
            exportparts=${BOARD_PARTS}
            interactive
            coordinates
            crop=${this.crop ? cropFor(snapshot.context, this.crop) : nothing}
            .look=${this.look}
            .blackSide=${black ?? 'x'}
            .position=${game.board}
            .last=${game.moves.at(-1)}
            .line=${game.line}
            .highlights=${wrong ? `${wrong}:#e08600` : null}
            .messages=${this.#boardMessages.resolve(overrides).messages}
            @cell-click=${this.#handleCellClick}
          ></tic-tac-toe-board>
          ${snapshot.matches({ solving: 'replying' }) ? html`<div class="shield"></div>` : nothing}
        </div>
        <div part="controls">
          ${renderCardButton(retry, () => this.#handleRetry())}
          ${renderCardButton(reveal, () => this.reveal())}
        </div>
        ${liveRegion(snapshot.matches({ solving: 'replying' }) || !(refusal ?? moves.length) ? '' : status)}
      </div>
    </div>`;
  }

  #handleRetry(): void {
    this.retry();
    this.focus({ preventScroll: true });
  }

  #handleCellClick(event: CellClickEvent): void {
    event.stopPropagation();
    const { square } = event.detail;
    const { game } = this;
    if (!isSolversTurn(this.#snapshot)) return;
    const { messages } = this.#messages.resolve(this.#overrides.read(this.messages));
    const text = refusalOf(game, square, messages);
    this.#refusal = text ? { game, text } : undefined;
    this.requestUpdate();
    if (!text) this.play(square);
  }

  get #snapshot(): PuzzleSnapshot {
    this.#load();
    return this.#machine.snapshot;
  }

  /** Gives the machine the puzzle that the settings describe, unless it has that one. */
  #load(): void {
    const isCropped = Boolean(this.crop);
    if (isCropped !== this.#machine.snapshot.context.isCropped)
      this.#machine.send({ type: 'crop', isCropped });
    const { position, moves, size, inARow, rule, first, winIn, delay } = this;
    const settings = JSON.stringify([position, moves, size, inARow, rule, first, winIn, delay]);
    if (
      settings === this.#loaded ||
      (this.#loaded === undefined && !position && !moves && !size && !winIn)
    )
      return;
    this.#loaded = settings;
    try {
      const start = createGame({
        position,
        moves,
        size: size || null,
        inARow: inARow || null,
        rule: rule || null,
        first: first || null,
      });
      if (!start.currentPlayer)
        throw new GameError('bad-setting', 'The puzzle has no solution: its game is over.');
      this.#machine.send({
        type: 'load',
        start,
        winIn: readCount('win-in', winIn, 1),
        delay: readCount('delay', delay, 0) ?? 400,
      });
    } catch (error) {
      if (!(error instanceof GameError)) throw error;
      this.#machine.send({ type: 'refuse', error });
    }
  }

  #dispatch(
    event:
      | { type: 'puzzle-solved' | 'puzzle-failed'; moves: readonly string[] }
      | { type: 'refused'; error: GameError },
  ): void {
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

function readCount(name: string, value: unknown, least: number): number | null {
  if (value == null || value === '') return null;
  const count = Number(value);
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new GameError(
    'bad-setting',
    `${name} cannot be ${JSON.stringify(value).slice(0, 40)}: use a whole number from ${least}.`,
  );
}

function playRefusal(snapshot: PuzzleSnapshot): GameError {
  if (snapshot.hasTag('busy'))
    return new GameError('computer-turn', 'It is not the solver’s turn: await settled first.');
  return (
    snapshot.context.error ??
    new GameError(
      'game-over',
      'The puzzle is over, or has not been set: call retry(), or set position.',
    )
  );
}

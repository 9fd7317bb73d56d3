import { LitElement, type CSSResult, type TemplateResult } from 'lit';
import type { Actor } from 'xstate';
import { failure, GameError, quote } from '../game/error.js';
import { play } from '../game/game.js';
import type { Game, Square } from '../game/types.js';
import { isThinking, type GameMachine, type GameSnapshot } from '../machine/chart.js';
import { GAME_SETTINGS } from '../machine/game-settings.js';
import type { Score } from '../machine/match.js';
import type { Change, TicTacToeMachineEvent } from '../machine/types.js';
import { machineWith } from '../machine/machine-with.js';
import { UseMachine } from '../machine/use-machine.js';
import { EventQueue } from './events/event-queue.js';
import {
  BeforeMoveEvent,
  type CellClickEvent,
  type Listen,
  type TicTacToeEventMap,
} from './events/events.js';
import {
  LOCAL_SETTINGS,
  type LocalOptions,
  type TicTacToeSettings,
} from './tic-tac-toe-settings.js';
import { viewOf } from './local/local-view.js';
import { MachineSettings } from './settings/machine-settings.js';
import type { Declarations } from './settings/properties.js';
import { callMethod } from './controllers/call-method.js';
import { equip, type Features } from './table/equip.js';
import type { LocalMembers, SharedMembers } from './table/feature.js';
import { gameStyles } from './layout/layout.js';
import { Table, type Kit } from './table/table.js';
import { portableRoot } from './theme/portable-root.js';
import { soon } from './events/in-microtask.js';

let kit: Kit;
let machine: GameMachine;

/** Joins features to the tag. It is called once, before the tag is defined. */
export function addFeatures(features: Features): void {
  const actors = Object.assign({}, ...features.map((feature) => feature.actors)) as object;
  machine = machineWith(actors);
  // Two are in no table: `position` is settled with the size, and `moves` is not kept but loads a game.
  const machineSettings = { ...GAME_SETTINGS, position: {}, moves: {} };
  kit = equip(TicTacToe, features, { settings: LOCAL_SETTINGS, machineSettings });
}

export interface TicTacToe extends TicTacToeSettings, LocalMembers, SharedMembers {}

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
 * @csspart line - The stroke through the winning line.
 * @csspart status - The line that says whose turn it is, or the result.
 * @csspart score - The score.
 * @csspart controls - The row of buttons.
 * @csspart new-game - The New game button.
 * @csspart undo - The Undo button.
 * @csspart redo - The Redo button.
 * @csspart review - The Review button, among the controls and on the modal.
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
  static override styles: CSSResult[] = gameStyles;
  declare static properties: Declarations;

  readonly #events = new EventQueue(this);

  readonly #machine: UseMachine<GameMachine> = new UseMachine(this, {
    machine,
    needsPage: isThinking,
    onActor: (actor) => this.#listenTo(actor),
    onError: (error) => {
      this.#events.addError(failure('The machine', error));
      this.#machine.recover();
    },
  });

  readonly #settings = new MachineSettings(this.#machine, this.#events, () => this.#table);

  readonly #table: Table<LocalOptions> = new Table<LocalOptions>(this, kit, this.#events, {
    game: () => this.game,
    view: (messages) =>
      viewOf(this.#snapshot, this.#table.own, messages, {
        'new-game': () => this.#pressNewGame(),
        undo: () => callMethod(this, 'undo'),
        redo: () => callMethod(this, 'redo'),
      }),
    // Off the page, the computer does not move.
    isBusy: () => this.thinking && this.isConnected,
    dismiss: () => this.#send({ type: 'dismiss' }),
    local: { snapshot: () => this.#machine.snapshot, send: (event) => this.#send(event) },
    preview: (own, changes) => this.#settings.preview(own, changes),
    apply: (own, changes) => this.#settings.apply(own, changes),
    publish: () => this.#publish(),
  });

  /** The last change that the page has been told of. */
  #published: Change | null = null;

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
    return this.#table.settle();
  }

  /** Plays for the side on move and returns the new game, or throws a `GameError`. */
  play(square: Square): Game {
    this.#table.settings.flush();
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

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#table.focus.focusSquare(undefined, options);
  }

  protected override render(): TemplateResult {
    return this.#table.render({
      onCellClick: (event) => this.#onCellClick(event),
      onPlayAgain: () => callMethod(this, 'reset'),
    });
  }

  #onCellClick(event: CellClickEvent): void {
    if (!this.#table.isMove(event)) return;
    const { square } = event.detail;
    const { game } = this;
    if (!game.currentPlayer) return;
    const isAllowed = this.dispatchEvent(new BeforeMoveEvent(game.currentPlayer, square));
    // A listener may have played or reset, and then this click belongs to a position that is gone.
    if (isAllowed && this.game === game) this.#send({ type: 'play', square, source: 'person' });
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

  /** The machine's state, with every setting that has been made so far. */
  get #snapshot(): GameSnapshot {
    this.#table.settings.commit();
    return this.#machine.snapshot;
  }

  /** Sends an event, and returns the game that it led to, whatever the listeners go on to do. */
  #send(event: TicTacToeMachineEvent): Game {
    this.#table.settings.flush();
    this.#machine.send(event);
    const { game } = this.#machine.snapshot.context;
    this.#publish();
    return game;
  }

  /** What the machine does becomes events, which wait in the queue until it is at rest. */
  #listenTo(actor: Actor<GameMachine>): void {
    let { problems } = actor.getSnapshot().context;
    const changed = (): void => {
      this.#table.waiter.wake();
      // This covers the changes that do not come through #send(), such as the computer's moves.
      soon(() => this.#publish());
    };
    actor.on('moved', (move) => this.#events.addMove(move));
    actor.subscribe({
      next: ({ context }) => {
        if (context.problems !== problems)
          context.problems.forEach((error) => this.#events.addError(error));
        problems = context.problems;
        this.#settings.follow(context);
        changed();
      },
      complete: changed,
      error: changed,
    });
  }

  #publish(): void {
    const { snapshot } = this.#machine;
    const { game, lastChange } = snapshot.context;
    if (lastChange !== this.#published) this.#events.addChange(game);
    this.#published = lastChange;
    for (const feature of this.#table.features) feature.rest?.(snapshot);
    this.#events.send();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#table.settings.isNews(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override performUpdate(): void {
    this.#table.settings.prepareUpdate();
    super.performUpdate();
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

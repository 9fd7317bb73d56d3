import { LitElement, type TemplateResult } from 'lit';
import { GameError, quote } from '../game/error.js';
import { gameOver, play } from '../game/game.js';
import type { Game, Square } from '../game/types.js';
import type { Score } from '../machine/match.js';
import { Stage } from './controllers/stage.js';
import { GameController, isThinking, type GameActor } from './play/game-controller.js';
import { sceneOf } from './play/scene.js';
import { PROPERTIES, type TicTacToeSettings } from './play/settings.js';
import { defineAccessors } from './settings/properties.js';
import { BeforeMoveEvent, type Listen, type TicTacToeEventMap } from './shared/events.js';
import { portableRoot } from './shared/portable-root.js';
import { overtakable, overtaken } from './shared/pulse.js';
import { gameStyles } from './views/frame.js';
import { changeText } from './views/wording.js';

export interface TicTacToe extends TicTacToeSettings {}

/**
 * A game of tic-tac-toe, on any board from 3x3 to 19x19, for two people or against the computer.
 *
 * @tag tic-tac-toe
 *
 * @fires {BeforeMoveEvent} before-move - A person picked a free square. Cancelable.
 * @fires {PlayerMoveEvent} player-move - A mark was placed.
 * @fires {PlayerWinEvent} player-win - The last mark won the game.
 * @fires {TieEvent} tie - The last mark filled the board without a win.
 * @fires {GameChangeEvent} game-change - Last, after any move, undo, redo, reset or load.
 * @fires {GameErrorEvent} game-error - Something was refused, or failed.
 *
 * @csspart board - The grid of squares.
 * @csspart cell - Each square.
 * @csspart cell-x - A square marked by X.
 * @csspart cell-o - A square marked by O.
 * @csspart cell-last - The square marked last.
 * @csspart cell-winning - A square in the winning line.
 * @csspart cell-hinted - The square that a hint points to.
 * @csspart line - The stroke through the winning line.
 * @csspart status - The line that says whose turn it is, or the result.
 * @csspart score - The score.
 * @csspart controls - The row of buttons.
 * @csspart new-game - The New game button.
 * @csspart undo - The Undo button.
 * @csspart redo - The Redo button.
 * @csspart hint - The Hint button.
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
  static override styles = gameStyles;
  static override properties = PROPERTIES;

  static {
    defineAccessors(this, (tag) => tag.#machine.settings);
  }

  readonly #machine = new GameController(this);

  readonly #stage = new Stage(this, {
    presentation: () => this.#machine.settings.own,
    game: () => this.game,
    pick: (square): void => this.#pick(square),
    playAgain: () => this.#machine.send({ type: 'reset' }),
    dismiss: () => this.#machine.send({ type: 'dismiss' }),
  });

  /** The current game. */
  get game(): Game {
    return this.#machine.snapshot.context.game;
  }

  /** Games won by each side, and ties. */
  get score(): Score {
    return this.#machine.snapshot.context.score;
  }

  /** Whether the computer is on move. */
  get thinking(): boolean {
    return isThinking(this.#machine.snapshot);
  }

  /** The XState actor. Stopping it, or removing the element from the page, makes a new one. */
  get actor(): GameActor {
    return this.#machine.actor;
  }

  /** Resolves when the computer has replied and everything shows the current state. */
  get settled(): Promise<void> {
    // Off the page, the computer does not move.
    const isBusy = (): boolean => this.#isHinting || (this.thinking && this.isConnected);
    return this.#stage.settle(this.#machine, isBusy);
  }

  /** Plays for the side on move and returns the new game, or throws a `GameError`. */
  play(square: Square): Game {
    this.#machine.settings.flush();
    if (this.thinking) throw computerTurn(`${quote(square)} cannot be played`);
    // The machine would ignore a bad move; the rules say what is wrong with it.
    play(this.game, square);
    return this.#machine.send({ type: 'play', square, source: 'script' });
  }

  /** Steps back to a person's last turn. Returns whether there was one. */
  undo(): boolean {
    return this.game !== this.#machine.send({ type: 'undo' });
  }

  /** Steps forward again. Returns whether there was anything to redo. */
  redo(): boolean {
    return this.game !== this.#machine.send({ type: 'redo' });
  }

  /** Starts a new game. `score: true` clears the score too. */
  reset(options?: { score?: boolean }): void {
    this.#machine.send({ type: 'reset', score: options?.score });
  }

  /** Finds the best square and highlights it. Rejects with an `AbortError` if play moves on first. */
  hint(): Promise<string> {
    const refusal = 'There is no hint to give';
    if (this.thinking) return Promise.reject(computerTurn(refusal));
    if (!this.game.currentPlayer) return Promise.reject(gameOver(this.game, refusal));
    return overtakable(this.#awaitHint(this.#machine.send({ type: 'hint' })));
  }

  /** Moves focus to the board. */
  override focus(options?: FocusOptions): void {
    this.#stage.focus.focusSquare(undefined, options);
  }

  get #isHinting(): boolean {
    return this.#machine.snapshot.context.hint?.status === 'searching';
  }

  async #awaitHint(game: Game): Promise<string> {
    await this.#machine.pulse.outlast(() => this.game === game && this.#isHinting);
    const { hint } = this.#machine.snapshot.context;
    if (this.game === game && hint?.status === 'found') return hint.square;
    throw hint?.status === 'failed' ? hint.error : overtaken('hint');
  }

  #pick(square: string): void {
    const { game } = this;
    const { snapshot, settings } = this.#machine;
    const move = { type: 'play', square, source: 'person' } as const;
    if (!game.currentPlayer || settings.own.disabled || !snapshot.can(move)) return;
    const isAllowed = this.dispatchEvent(new BeforeMoveEvent(game.currentPlayer, square));
    // A listener may have played or reset, and then this click belongs to a position that is gone.
    if (isAllowed && this.game === game) this.#machine.send(move);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.#machine.settings.isNews(name, old, text))
      super.attributeChangedCallback(name, old, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  protected override performUpdate(): void {
    this.#machine.settings.prepareUpdate();
    super.performUpdate();
  }

  protected override render(): TemplateResult {
    const { snapshot, settings } = this.#machine;
    const { messages, speech } = this.#stage;
    const scene = sceneOf(snapshot, settings.own, messages, (event) => this.#machine.send(event));
    const { lastChange } = snapshot.context;
    speech.follow('game', lastChange, (change) => changeText(change, scene, messages));
    speech.follow('hint', scene.hint, (square) => `${messages.hint}: ${square}`);
    return this.#stage.render(scene);
  }

  /** @internal */
  declare addEventListener: Listen<this, TicTacToeEventMap, AddEventListenerOptions> &
    HTMLElement['addEventListener'];
  /** @internal */
  declare removeEventListener: Listen<this, TicTacToeEventMap, EventListenerOptions> &
    HTMLElement['removeEventListener'];
}

function computerTurn(refusal: string): GameError {
  return new GameError(
    'computer-turn',
    `${refusal}: the computer is on move. Await settled first.`,
  );
}

import type { GameError } from '../../game/error.js';
import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import type { MoveSource } from '../../machine/types.js';
import {
  GameChangeEvent,
  GameErrorEvent,
  PlayerMoveEvent,
  PlayerWinEvent,
  TieEvent,
} from './events.js';

/**
 * Holds the board's events until the machine is at rest. An actor puts off what it is sent while
 * it is busy, so a listener called any sooner could not `play()` and see the result.
 */
export class EventQueue {
  readonly #target: EventTarget;
  readonly #events: Event[] = [];
  #changedGame?: Game;
  #isSending = false;

  constructor(target: EventTarget) {
    this.#target = target;
  }

  add(event: Event): void {
    this.#events.push(event);
  }

  addMove({ game, source }: { game: Game; source: MoveSource }): void {
    const last = game.moves.length - 1;
    this.#events.push(new PlayerMoveEvent(playerOfMove(game, last), game.moves[last], source));
    if (game.winner) this.#events.push(new PlayerWinEvent(game.winner, game.line));
    if (game.status === 'tie') this.#events.push(new TieEvent());
  }

  addError(error: GameError): void {
    console.warn(`<tic-tac-toe>: ${error.message}`);
    this.#events.push(new GameErrorEvent(error));
  }

  /** Only the latest game is kept: a page that fed an older one back would take moves away. */
  addChange(game: Game): void {
    this.#changedGame = game;
  }

  /** Dispatches in order. What a listener causes joins the end of the queue. */
  send(): void {
    if (this.#isSending) return;
    this.#isSending = true;
    for (let event = this.#next(); event; event = this.#next()) this.#target.dispatchEvent(event);
    this.#isSending = false;
  }

  #next(): Event | undefined {
    const game = this.#changedGame;
    if (this.#events.length > 0 || !game) return this.#events.shift();
    this.#changedGame = undefined;
    return new GameChangeEvent(game);
  }
}

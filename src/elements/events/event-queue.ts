import type { Actor } from 'xstate';
import type { GameError } from '../../game/error.js';
import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import type { GameMachine } from '../../machine/chart.js';
import type { Change, Context, MoveSource } from '../../machine/types.js';
import {
  GameChangeEvent,
  GameErrorEvent,
  PlayerMoveEvent,
  PlayerWinEvent,
  TieEvent,
} from './events.js';

/**
 * Holds the tag's DOM events until the machine has finished its transition. A busy actor queues
 * what it is sent, so a listener called any sooner could not `play()` and see the result.
 */
export class EventQueue {
  readonly #target: EventTarget;
  readonly #events: Event[] = [];
  #changedGame?: Game;
  #lastChange: Change | null = null;
  #isDispatching = false;

  constructor(target: EventTarget) {
    this.#target = target;
  }

  /** Queues the moves and the errors of a local game. */
  listenTo(actor: Actor<GameMachine>): void {
    let reported = actor.getSnapshot().context.problems;
    actor.on('moved', (move) => this.addMove(move));
    actor.subscribe({
      next: ({ context: { problems } }) => {
        if (problems !== reported) problems.forEach((error) => this.addError(error));
        reported = problems;
      },
      // `UseMachine` reports it. XState throws if any subscriber has no handler.
      error: () => undefined,
    });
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

  addChangeIfNew({ game, lastChange }: Context): void {
    if (lastChange !== this.#lastChange) this.addChange(game);
    this.#lastChange = lastChange;
  }

  /** Dispatches in order. What a listener causes joins the end of the queue. */
  dispatch(): void {
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    for (let event = this.#next(); event; event = this.#next()) this.#target.dispatchEvent(event);
    this.#isDispatching = false;
  }

  #next(): Event | undefined {
    const game = this.#changedGame;
    if (this.#events.length > 0 || !game) return this.#events.shift();
    this.#changedGame = undefined;
    return new GameChangeEvent(game);
  }
}

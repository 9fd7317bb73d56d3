import type { LitElement, ReactiveController } from 'lit';
import type { Actor, SnapshotFrom } from 'xstate';
import { failure } from '../../game/error.js';
import type { Game } from '../../game/types.js';
import type { Changes } from '../../machine/read-settings.js';
import { settingsOf } from '../../machine/game-settings.js';
import { ticTacToeMachine } from '../../machine/tic-tac-toe-machine.js';
import type { Change, TicTacToeMachineEvent } from '../../machine/types.js';
import { UseMachine } from '../../machine/use-machine.js';
import { SettingsController } from '../settings/settings-controller.js';
import { EventQueue } from '../events/event-queue.js';
import { Waiter } from '../timing/waiter.js';
import { soon } from '../timing/soon.js';
import { StorageController } from '../storage/storage-controller.js';
import { plan } from './plan.js';
import { PAGE_SETTINGS, PROPERTIES, type PageSettings } from './local-settings.js';

export type GameActor = Actor<typeof ticTacToeMachine>;
export type GameSnapshot = SnapshotFrom<typeof ticTacToeMachine>;

export const isThinking = (snapshot: GameSnapshot): boolean =>
  snapshot.matches({ playing: 'computerTurn' });

/** Wires the machine to the page: settings go in, and events and saves come out. */
export class GameController implements ReactiveController {
  readonly settings: SettingsController<PageSettings>;
  /** Wakes at each change of the machine. */
  readonly waiter = new Waiter();

  readonly #machine: UseMachine<typeof ticTacToeMachine>;
  readonly #storage: StorageController;
  readonly #events: EventQueue;
  #published: Change | null = null;
  /** The machine's settings as the attributes have them. */
  #mirrored: Record<string, unknown> = {};

  constructor(host: LitElement) {
    this.#events = new EventQueue(host);
    this.#storage = new StorageController(host, {
      onChange: (): void => this.#followStorage(),
      onError: (error): void => this.#events.addError(error),
    });
    this.#machine = new UseMachine(host, {
      machine: ticTacToeMachine,
      needsPage: isThinking,
      onActor: (actor): void => this.#listenTo(actor),
      onError: (error): void => {
        this.#events.addError(failure('The machine', error));
        this.#machine.recover();
      },
    });
    this.settings = new SettingsController(host, PROPERTIES, PAGE_SETTINGS, this.#events, {
      preview: (own, changes): object => this.#preview(own, changes),
      apply: (own, changes): void => this.#apply(own, changes),
      publish: (): void => this.#publish(),
    });
    host.addController(this);
  }

  get actor(): GameActor {
    this.settings.commit();
    // An actor only queues what it is sent until it starts, and off the page nothing else starts it.
    if (!isThinking(this.#machine.snapshot)) this.#machine.actor.start();
    return this.#machine.actor;
  }

  get snapshot(): GameSnapshot {
    this.settings.commit();
    return this.#machine.snapshot;
  }

  /** Sends an event, and returns the game it led to, whatever the listeners go on to do. */
  send(event: TicTacToeMachineEvent): Game {
    this.settings.flush();
    this.#machine.send(event);
    const { game } = this.#machine.snapshot.context;
    this.#publish();
    return game;
  }

  hostDisconnected(): void {
    const { hint } = this.#machine.snapshot.context;
    if (hint?.status === 'searching') this.#machine.send({ type: 'dropHint' });
  }

  #listenTo(actor: GameActor): void {
    const changed = (): void => {
      this.waiter.wake();
      // This covers the changes that do not come through send(), such as the computer's moves.
      soon(() => this.#publish());
    };
    let { problems } = actor.getSnapshot().context;
    this.#mirrored = { ...settingsOf(actor.getSnapshot().context) };
    actor.on('moved', (move) => this.#events.addMove(move));
    actor.subscribe({
      next: ({ context }) => {
        if (context.problems !== problems)
          context.problems.forEach((error) => this.#events.addError(error));
        problems = context.problems;
        for (const [name, value] of Object.entries(settingsOf(context))) {
          if (value !== this.#mirrored[name]) this.settings.reflect(name, value);
          this.#mirrored[name] = value;
        }
        changed();
      },
      complete: changed,
      error: changed,
    });
  }

  #preview({ storageKey }: PageSettings, changes?: Changes): object {
    const now = this.#machine.snapshot.context;
    const next = changes && plan(now, changes, storageKey, this.#storage);
    const { game } = next?.match ?? next?.context ?? now;
    return { ...settingsOf(next?.context ?? now), inARow: game.inARow, moves: [...game.moves] };
  }

  #apply({ storageKey }: PageSettings, changes: Changes): void {
    const before = this.#machine.snapshot.context;
    const { context, match, save, errors } = plan(before, changes, storageKey, this.#storage);
    errors.forEach((error) => this.#events.addError(error));
    if (save) this.#storage.use(save);

    // An event that changed nothing would still make the computer start its thinking again.
    const setup = settingsOf(context);
    this.#mirrored = { ...setup };
    if (JSON.stringify(setup) !== JSON.stringify(settingsOf(before))) {
      this.#machine.send({ type: 'configure', setup });
    }
    if (match) this.#machine.send({ type: 'load', match });
  }

  #publish(): void {
    const { context } = this.#machine.snapshot;
    if (context.lastChange !== this.#published) this.#events.addChange(context.game);
    this.#published = context.lastChange;
    this.#storage.keep(context);
    this.#events.send();
  }

  #followStorage(): void {
    const match = this.#storage.refresh(this.snapshot.context.game);
    if (match) this.#machine.send({ type: 'load', match, source: 'remote' });
    this.#publish();
  }
}

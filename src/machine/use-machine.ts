import type { ReactiveController, ReactiveControllerHost } from 'lit';
import {
  createActor,
  type Actor,
  type ActorOptions,
  type AnyStateMachine,
  type EventFromLogic,
  type SnapshotFrom,
} from 'xstate';
import { prepareHandover, takeOver, type AnySnapshot, type Handover } from './actor-handover.js';

export interface UseMachineConfig<Machine extends AnyStateMachine> {
  machine: Machine;
  /** Passed on to XState's `createActor`. */
  options?: ActorOptions<Machine>;
  /** Called with each new actor before it starts: the place to subscribe to it. */
  onActor?: (actor: Actor<Machine>) => void;
  /** Called when an error has stopped the actor. Without it, the error is reported as uncaught. */
  onError?: (error: unknown) => void;
  /** Whether a state's work has to wait until the host is on a page. By default, any child's does. */
  needsPage?: (snapshot: SnapshotFrom<Machine>) => boolean;
}

/**
 * Runs a machine for a Lit element, and updates the element when the state changes.
 *
 * Removing the element stops the actor, which cancels its work. XState cannot restart an actor, so
 * whenever one is stopped, a new one takes over its state. One that has finished or failed stays.
 */
export class UseMachine<Machine extends AnyStateMachine> implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #config: UseMachineConfig<Machine>;
  #actor!: Actor<Machine>;
  /**
   * It is updated at every snapshot, because an actor reports that it has stopped only after its
   * children have.
   */
  #handover?: Handover;
  #isConnected = false;

  constructor(host: ReactiveControllerHost, config: UseMachineConfig<Machine>) {
    this.#host = host;
    this.#config = config;
    this.#setActor(createActor<AnyStateMachine>(config.machine, config.options));
    host.addController(this);
  }

  get actor(): Actor<Machine> {
    return this.#actor;
  }

  get snapshot(): SnapshotFrom<Machine> {
    return this.#actor.getSnapshot();
  }

  /** Takes effect at once. While the host is off the page, anything it invokes has to wait. */
  send(event: EventFromLogic<Machine>): void {
    if (this.#state.status !== 'active') return;
    this.#actor.start().send(event);
    this.#stopIfDisconnected();
  }

  /** Goes back to the last good state, after an error. Whatever that state invokes starts again. */
  recover(): void {
    if (this.#state.status === 'error') this.#replace();
  }

  hostConnected(): void {
    this.#isConnected = true;
    if (this.#state.status === 'active' || !this.#handover) this.#actor.start();
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#stop();
  }

  get #state(): AnySnapshot {
    return this.snapshot;
  }

  #stopIfDisconnected(): void {
    const { needsPage = (): boolean => Object.keys(this.#state.children).length > 0 } =
      this.#config;
    if (!this.#isConnected && needsPage(this.snapshot)) this.#stop();
  }

  /**
   * If an action removes the host, XState finishes the transition before it stops, so that the
   * transition is not lost.
   */
  #stop(): void {
    if (this.#state.status !== 'active') return;
    this.#handover = prepareHandover(this.#state);
    this.#actor.stop();
  }

  #replace(): void {
    if (!this.#handover) return;
    this.#setActor(takeOver(this.#handover, this.#config.options));
    if (this.#isConnected) this.#actor.start();
  }

  #setActor(actor: Actor<AnyStateMachine>): void {
    this.#actor = actor as Actor<Machine>;
    actor.subscribe({
      next: () => {
        this.#handover = prepareHandover(this.#state);
        this.#host.requestUpdate();
        // The event may have been sent straight to the actor.
        if (!this.#isConnected) void Promise.resolve().then(() => this.#stopIfDisconnected());
      },
      complete: () => this.#state.status === 'stopped' && this.#replace(),
      error: (error) => {
        this.#host.requestUpdate();
        if (!this.#config.onError) throw error;
        this.#config.onError(error);
      },
    });
    this.#config.onActor?.(this.#actor);
  }
}

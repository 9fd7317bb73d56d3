import type { LitElement, ReactiveController } from 'lit';
import { createActor, type Actor, type SnapshotFrom } from 'xstate';
import type { Mistake } from '../../game/computer/review.js';
import type { GameError } from '../../game/error.js';
import type { Game } from '../../game/types.js';
import { reviewMachine } from '../../machine/review-machine.js';
import { cancelled, Waiter } from '../timing/waiter.js';

export type ReviewSnapshot = SnapshotFrom<typeof reviewMachine>;

/** Runs an actor for each review, and ends it when the game that it is about has gone. */
export class ReviewController implements ReactiveController {
  readonly #host: LitElement;
  readonly #game: () => Game;
  readonly #onError: (error: GameError) => void;
  readonly #waiter = new Waiter();
  #actor?: Actor<typeof reviewMachine>;
  #scrolledTo?: Element;

  constructor(host: LitElement, game: () => Game, onError: (error: GameError) => void) {
    this.#host = host;
    this.#game = game;
    this.#onError = onError;
    host.addController(this);
  }

  /** The review that is open, if any. */
  get snapshot(): ReviewSnapshot | undefined {
    const snapshot = this.#actor?.getSnapshot();
    return snapshot?.status === 'active' && snapshot.context.game === this.#game()
      ? snapshot
      : undefined;
  }

  /** Resolves when no game is being examined. */
  idle(): Promise<void> {
    return this.#waiter.waitWhile(() => this.#isExamining);
  }

  async open(): Promise<Mistake[]> {
    const actor = this.snapshot && this.#actor ? this.#actor : this.#start();
    await this.idle();
    const { context, status } = actor.getSnapshot();
    if (status !== 'active' || !this.snapshot) throw context.error ?? cancelled('review');
    return context.findings.map(({ mistake }) => ({ ...mistake, line: [...mistake.line] }));
  }

  readonly go = (move: number): void => {
    if (this.snapshot?.matches('showing')) this.#actor?.send({ type: 'go', move });
  };

  readonly toggleLine = (): void => this.#actor?.send({ type: 'toggleLine' });

  readonly close = (): void => {
    if (this.#actor?.getSnapshot().status === 'active') this.#actor.send({ type: 'close' });
  };

  hostDisconnected(): void {
    if (this.#isExamining) this.close();
    else if (this.snapshot?.matches({ showing: 'playing' })) this.toggleLine();
  }

  hostUpdate(): void {
    if (!this.snapshot) this.close();
  }

  /** Keeps the move on show in view. `scrollIntoView` would scroll the page too. */
  hostUpdated(): void {
    const entry =
      this.snapshot && this.#host.renderRoot.querySelector<HTMLElement>('[aria-current]');
    const list = entry?.closest('ol');
    if (!entry || !list || entry === this.#scrolledTo) return;
    this.#scrolledTo = entry;
    // Offsets, unlike rectangles, are the same under any transform.
    list.scrollLeft = entry.offsetLeft + (entry.offsetWidth - list.clientWidth) / 2;
    list.scrollTop = entry.offsetTop + (entry.offsetHeight - list.clientHeight) / 2;
  }

  get #isExamining(): boolean {
    return this.#actor?.getSnapshot().matches('examining') ?? false;
  }

  #start(): Actor<typeof reviewMachine> {
    this.close();
    const actor = (this.#actor = createActor(reviewMachine, { input: this.#game() }));
    actor.subscribe(({ context: { error } }) => {
      if (error) this.#onError(error);
      this.#waiter.wake();
      this.#host.requestUpdate();
    });
    return actor.start();
  }
}

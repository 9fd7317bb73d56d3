import type { LitElement, ReactiveController } from 'lit';
import { inMicrotask } from '../events/in-microtask.js';

/** Lets promises wait on a tag's machines. XState's `waitFor` would end when an actor is replaced. */
export class SettledController implements ReactiveController {
  readonly #host: LitElement;
  readonly #waiting: (() => void)[] = [];

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Makes each waiting promise test its condition again. */
  readonly recheck = (): void => {
    for (const resume of this.#waiting.splice(0)) resume();
  };

  hostUpdated(): void {
    if (this.#waiting.length > 0) inMicrotask(this.recheck);
  }

  hostDisconnected(): void {
    this.recheck();
  }

  async waitWhile(isBusy: () => boolean): Promise<void> {
    while (isBusy()) await new Promise<void>((resume) => this.#waiting.push(resume));
  }

  /** Resolves once the tag is not busy, and its DOM shows the current state. */
  async whenSettled(isBusy: () => boolean, applySettings?: () => void): Promise<void> {
    const host = this.#host;
    do {
      // Microtasks that are already queued go first: events, a new `lang`, another game's save.
      await Promise.resolve();
      await this.waitWhile(isBusy);
      applySettings?.();
      // Lit may never update an element that is not connected.
      if (!host.isConnected) continue;
      // Cells and the modal queue their updates during their parent's, so they finish before this does.
      await host.updateComplete;
      const boards = host.renderRoot.querySelectorAll<LitElement>('tic-tac-toe-board');
      for (const board of boards) await board.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
  }
}

/** For work that the game may cancel. That is routine, so an ignored rejection is not logged. */
export function cancellable<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

export function cancelled(what: string): DOMException {
  return new DOMException(`The ${what} was cancelled.`, 'AbortError');
}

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
      // Lit may never update an element that is not connected. Cells and the modal need no waiting for:
      // their updates are queued during the host's, and so run before its promise resolves.
      if (host.isConnected) await host.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
  }
}

/** The same for a tag that holds boards, and that updates whenever `isBusy` changes. */
export async function whenSettled(host: LitElement, isBusy: () => boolean): Promise<void> {
  const settled = new SettledController(host);
  await settled.whenSettled(() => host.isConnected && isBusy());
  host.removeController(settled);
  if (!host.isConnected) return;
  for (const board of host.renderRoot.querySelectorAll<LitElement>('tic-tac-toe-board'))
    await board.updateComplete;
}

/** For work that the game may cancel. That is routine, so an ignored rejection is not logged. */
export function cancellable<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

export function cancelled(what: string): DOMException {
  return new DOMException(`The ${what} was cancelled.`, 'AbortError');
}

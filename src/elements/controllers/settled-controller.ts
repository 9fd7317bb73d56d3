/** Lets a promise wait on a machine across changes of actor, which `waitFor` cannot. */
export class Waiter {
  #waiting: (() => void)[] = [];

  wake(): void {
    this.#waiting.splice(0).forEach((resume) => resume());
  }

  /** Resolves at the first `wake` after which `isBusy` is false, or at once if it is now. */
  async waitWhile(isBusy: () => boolean): Promise<void> {
    while (isBusy()) await new Promise<void>((resume) => this.#waiting.push(resume));
  }
}

/** For work that the game may cancel. That is routine, so it is not logged for a caller who left. */
export function cancellable<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

export function cancelled(what: string): DOMException {
  return new DOMException(`The ${what} was cancelled.`, 'AbortError');
}

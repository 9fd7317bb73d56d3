/** Lets a promise wait on a machine across changes of actor, which `waitFor` cannot. */
export class Pulse {
  #waiting: (() => void)[] = [];

  beat(): void {
    this.#waiting.splice(0).forEach((resume) => resume());
  }

  /** Resolves at the first beat after which `isBusy` is false, or at once if it is now. */
  async outlast(isBusy: () => boolean): Promise<void> {
    while (isBusy()) await new Promise<void>((resume) => this.#waiting.push(resume));
  }
}

/** For work that the game overtook. That is routine, so it is not logged for a caller who left. */
export function overtakable<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

export function overtaken(what: string): DOMException {
  return new DOMException(`The ${what} was cancelled.`, 'AbortError');
}

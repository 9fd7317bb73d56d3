/**
 * Work that can be paused wherever it yields. The searches are written this way so that they can
 * share the main thread: a Worker cannot be started from `file://` or under a strict policy.
 */
export type Pausable<T> = Generator<void, T, void>;

/** Half a frame at 60 Hz. The clock decides when the work pauses, never what it finds. */
const SLICE_MS = 8;

/** Runs `work` to its end, a slice per task. Rejects with the signal's reason once it aborts. */
export async function runInSlices<T>(work: Pausable<T>, signal?: AbortSignal | null): Promise<T> {
  // The first slice waits only for the caller to finish, so that quick work costs no task at all.
  await Promise.resolve();
  for (;;) {
    // Jest 29's jsdom has no throwIfAborted().
    if (signal?.aborted) throw signal.reason ?? new DOMException('Aborted.', 'AbortError');
    const end = performance.now() + SLICE_MS;
    // A step starts only if it would end within the slice, assuming that it takes as long as the last
    // one.
    for (let expected = 0; expected < end;) {
      const start = performance.now();
      const step = work.next();
      if (step.done) return step.value;
      const now = performance.now();
      expected = now + (now - start);
    }
    await nextTask();
  }
}

/** Runs `work` to its end with no pause. */
export function runAtOnce<T>(work: Pausable<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Browsers slow timers to one a second in a background tab, but leave messages alone. */
export function nextTask(): Promise<void> {
  // Jest's jsdom has no MessageChannel, and no page to keep alive. A timer there may be a fake one.
  if (typeof MessageChannel === 'undefined') return Promise.resolve();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

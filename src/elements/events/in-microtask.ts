/** Runs `action` when the running script ends. Jest's fake timers hold `queueMicrotask` back. */
export function inMicrotask(action: () => void): void {
  void Promise.resolve().then(action);
}

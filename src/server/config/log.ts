const MINUTE = 60_000;
const MOST_LINES = 10;

/** A refused page tries again every few seconds, so a line is written once a minute, and ten at most. */
export function refusalLog(): (line: string) => void {
  const written = new Set<string>();
  let next = 0;
  return (line) => {
    if (Date.now() >= next) {
      written.clear();
      next = Date.now() + MINUTE;
    }
    if (written.size < MOST_LINES && !written.has(line)) console.warn(line);
    if (written.size < MOST_LINES) written.add(line);
  };
}

/** A store that is down fails for every player every few seconds. Each cause is written once, until it has been quiet a while. */
export function failureLog(): (error: unknown) => void {
  const written = new Set<string>();
  let last = 0;
  return (error) => {
    const { message } = error as Error;
    if (Date.now() - last > 5 * MINUTE) written.clear();
    last = Date.now();
    if (written.has(message) || written.size >= MOST_LINES) return;
    written.add(message);
    console.error(`The store failed: ${message}`);
  };
}

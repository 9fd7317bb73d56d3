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

/** A store that is down fails for every player every few seconds, and one line says it all. */
export function failureLog(): (error: unknown) => void {
  let next = 0;
  return (error) => {
    if (Date.now() < next) return;
    next = Date.now() + 10_000;
    console.error(`The store failed: ${(error as Error).message}`);
  };
}

/** A step forward of up to this many milliseconds passes as time, like any other small correction. */
const LARGEST_CORRECTION = 1000;

/**
 * A clock that follows the time of day, but not its steps. When the system's clock is set, this one goes
 * on by the time that has really passed. It never reads earlier than `earliest`.
 */
export function steadyTime(earliest: number): () => number {
  let lastDate = Date.now();
  let lastUptime = performance.now();
  let time = Math.max(lastDate, earliest);
  return () => {
    const date = Date.now();
    const uptime = performance.now();
    const byDate = date - lastDate;
    const byUptime = Math.max(0, Math.round(uptime - lastUptime));
    const isStep = byDate < 0 || byDate > byUptime + LARGEST_CORRECTION;
    lastDate = date;
    lastUptime = uptime;
    time += isStep ? byUptime : byDate;
    return time;
  };
}

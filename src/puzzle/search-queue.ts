// A search keeps the processor busy and holds up to 20 MB, so the puzzles on a page search one at a time.

/** How soon a search should run. A lower number goes first. It is asked again whenever the queue is sorted. */
export type Rank = () => number;

interface Search {
  readonly rank: Rank;
  readonly run: (signal: AbortSignal) => Promise<void>;
}

/** In the order in which they came. The one that is running is among them. */
const queue = new Set<Search>();
let running: { search: Search; controller: AbortController } | undefined;

/** Runs `work` when its turn comes. If a more urgent search interrupts it, it is run again from its start. */
export function inTurn<T>(
  rank: Rank,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject: (error: Error) => void) => {
    const leave = (): void => {
      queue.delete(search);
      sortSearches();
    };
    const search: Search = {
      rank,
      async run(own) {
        try {
          resolve(await work(own));
        } catch (error) {
          if (own.aborted) return;
          reject(error as Error);
        }
        leave();
      },
    };
    signal.addEventListener('abort', leave);
    queue.add(search);
    sortSearches();
  });
}

/** Starts the most urgent search, and interrupts a less urgent one. Call it when a rank has changed. */
export function sortSearches(): void {
  let next = running && queue.has(running.search) ? running.search : undefined;
  for (const search of queue) if (!next || search.rank() < next.rank()) next = search;
  if (next === running?.search) return;
  running?.controller.abort();
  running = next && { search: next, controller: new AbortController() };
  if (running) void running.search.run(running.controller.signal);
}

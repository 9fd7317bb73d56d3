import { fromPromise } from 'xstate';
import { chooseMove } from '../game/computer/choose-move.js';
import { nextTask } from '../game/computer/slices.js';
import type { Game } from '../game/types.js';
import type { SearchRequest, Setup } from './types.js';

/**
 * If a position came from another tab, that tab's computer should reply. This tab waits this many
 * milliseconds longer, in case the other was closed while it was thinking.
 */
const OTHER_TAB_DELAY = 2000;

/** Thinks of a move. XState aborts `signal` when the state that invoked this is left. */
export const computerReply = /* @__PURE__ */ fromPromise<string, SearchRequest>(
  async ({ input: { game, setup, lastChange }, signal }) => {
    if (lastChange?.source === 'remote') await wait(OTHER_TAB_DELAY, signal);
    const [square] = await Promise.all([
      // Thinking in a task of its own lets the page draw between moves, even with no delay.
      nextTask().then(() => think(game, { ...setup, signal })),
      setup.delay > 0 && wait(setup.delay, signal),
    ]);
    return square;
  },
);

/** Finds the best square, whatever level the computer plays at. */
export const hintSearch = /* @__PURE__ */ fromPromise<string, SearchRequest>(
  ({ input: { game, setup }, signal }) => chooseMove(game, { seed: setup.seed, signal }),
);

/** An engine may give a square in any form, and the chart checks it. */
async function think(game: Game, options: Setup & { signal: AbortSignal }): Promise<string> {
  const { engine, signal } = options;
  return engine && !signal.aborted
    ? ((await engine(game, { signal })) as string)
    : chooseMove(game, options);
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}

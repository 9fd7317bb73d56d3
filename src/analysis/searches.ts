// The chart's two searches. Each reports as it goes, and stops when its state is left.
import { fromCallback } from 'xstate';
import { estimateForX } from '../game/analysis/position-chance.js';
import { runInSlices } from '../game/computer/slices.js';
import { analyse, review, type Game } from '../game/index.js';
import type { AnalysisEvent } from './context.js';

type Send = (event: AnalysisEvent) => void;

/** Starts some work, and returns the function that stops it. */
function start(game: Game, send: Send, work: (signal: AbortSignal) => Promise<void>): () => void {
  const stop = new AbortController();
  work(stop.signal).catch((cause: unknown) => {
    if (!stop.signal.aborted) send({ type: 'searchFailed', game, cause });
  });
  return () => stop.abort();
}

export const ratePosition = fromCallback<AnalysisEvent, Game>(({ input: game, sendBack }) =>
  start(game, sendBack, async (signal) => {
    const moves = await analyse(game, {
      signal,
      onProgress: (moves) => sendBack({ type: 'rated', game, moves, isFinal: false }),
    });
    sendBack({ type: 'rated', game, moves, isFinal: true });
  }),
);

export interface GraphInput {
  /** The whole game. */
  readonly game: Game;
  /** Those of its positions that have no chance yet. */
  readonly positions: readonly Game[];
}

export const rateGame = fromCallback<AnalysisEvent, GraphInput>(({ input, sendBack }) =>
  start(input.game, sendBack, async (signal) => {
    // One run of slices for them all, so that many quick positions do not add up to a long task.
    function* estimateEach(): Generator<void, void, void> {
      for (const game of input.positions) {
        sendBack({ type: 'estimated', game, chance: yield* estimateForX(game) });
        yield;
      }
    }
    await runInSlices(estimateEach(), signal);
    sendBack({
      type: 'reviewed',
      game: input.game,
      mistakes: await review(input.game, { signal }),
    });
  }),
);

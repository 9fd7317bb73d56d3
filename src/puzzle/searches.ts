// The actors that the puzzle's chart invokes. Each search waits for its turn on the page.
import { fromPromise } from 'xstate';
import { load, type RecordSource } from '../elements/record/load-record.js';
import { findDefence, findWin, play, type Defence, type Game, type Win } from '../game/index.js';
import { movesIn, movesLeft, type PuzzleContext } from './context.js';
import { startIn } from './read-puzzle.js';
import { inTurn } from './search-queue.js';

export const download = fromPromise<Game, RecordSource>(async ({ input, signal }) =>
  startIn((await load(input, signal)).map((one) => ('error' in one ? one : one.record))),
);

export const check = fromPromise<Required<Win>, PuzzleContext>(({ input, signal }) => {
  const winIn = movesLeft({ ...input, game: input.start });
  return inTurn(input.rank, signal, (signal) => findWin(input.start, { winIn, signal }));
});

/** The defence, and on a cropped board the solver's way on from it. */
type Reply = Defence & { readonly next?: string | null };

export const reply = fromPromise<Reply, PuzzleContext>(async ({ input, signal }) => {
  const winIn = Math.max(0, movesLeft(input));
  const search = inTurn<Reply>(input.rank, signal, async (signal) => {
    const defence = await findDefence(input.game, { winIn, signal });
    const game = play(input.game, defence.square);
    if (!input.isCropped || defence.holds || !game.currentPlayer || winIn < 1) return defence;
    return { ...defence, next: (await findWin(game, { winIn, signal })).square };
  });
  return (await Promise.all([search, wait(input.delay, signal)]))[0];
});

/** Both sides' moves from the current position to the solver's win in time. It is empty if none is found. */
export const winningLine = fromPromise<readonly string[], PuzzleContext>(
  async ({ input, signal }) => {
    const { game, solution, rank } = input;
    const moves = movesIn(input);
    if (moves.every((square, index) => square === solution[index]))
      return solution.slice(moves.length);
    const winIn = movesLeft(input);
    return lineOf(await inTurn(rank, signal, (signal) => findWin(game, { winIn, signal })), game);
  },
);

export const pause = fromPromise<void, number>(({ input, signal }) => wait(input, signal));

/** A line is shown as a solution only if the rules agree that it wins. */
export function lineOf({ line }: Required<Win>, game: Game): readonly string[] {
  return line.reduce(play, game).winner === game.currentPlayer ? line : [];
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (milliseconds === 0) return resolve();
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}

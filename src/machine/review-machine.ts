import { assign, fromPromise, setup } from 'xstate';
import { examine, type Finding } from '../game/computer/review.js';
import { runInSlices } from '../game/computer/slices.js';
import { failure, type GameError } from '../game/error.js';
import { playerOfMove } from '../game/game.js';
import type { Game } from '../game/types.js';

export interface ReviewContext {
  readonly game: Game;
  readonly findings: readonly Finding[];
  /** The move being examined, and then the move on show. */
  readonly move: number;
  readonly error?: GameError;
}

type ReviewEvent = { type: 'go'; move: number } | { type: 'close' };

const examination = fromPromise<Finding[], { game: Game; onMove: (move: number) => void }>(
  ({ input, signal }) => runInSlices(examine(input.game, input.onMove), signal),
);

/** The last time that the loser let the winner in, or else the last mistake, or else the last move. */
function decidingMove(game: Game, findings: readonly Finding[]): number {
  const mistakes = findings.map(({ mistake }) => mistake);
  const losing = mistakes.filter(
    ({ kind, move }) =>
      game.winner && kind === 'allowed-win' && playerOfMove(game, move) !== game.winner,
  );
  return (losing.at(-1) ?? mistakes.at(-1))?.move ?? game.moves.length - 1;
}

/** One look back through one game. It has no way to change the game that is being played. */
export const reviewMachine = setup({
  types: {} as { context: ReviewContext; events: ReviewEvent; input: Game },
  actors: { examination },
  guards: {
    isInGame: ({ context }, move: number) => move >= 0 && move < context.game.moves.length,
  },
}).createMachine({
  id: 'review',
  context: ({ input }) => ({ game: input, findings: [], move: 0 }),
  initial: 'examining',
  on: {
    go: {
      guard: { type: 'isInGame', params: ({ event }) => event.move },
      actions: assign({ move: ({ event }) => event.move }),
    },
    close: '.closed',
  },
  states: {
    examining: {
      invoke: {
        src: 'examination',
        input: ({ context, self }) => ({
          game: context.game,
          onMove: (move: number) => self.send({ type: 'go', move }),
        }),
        onDone: {
          target: 'showing',
          actions: assign(({ context, event }) => ({
            findings: event.output,
            move: decidingMove(context.game, event.output),
          })),
        },
        onError: {
          target: 'closed',
          actions: assign({ error: ({ event }) => failure('The review', event.error) }),
        },
      },
    },
    showing: {},
    closed: { type: 'final' },
  },
});

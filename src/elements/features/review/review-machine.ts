import { assign, fromPromise, setup, type SnapshotFrom } from 'xstate';
import { examine, type Examination } from '../../../game/computer/review.js';
import { runInSlices } from '../../../game/computer/slices.js';
import { failure, type GameError } from '../../../game/error.js';
import { playerOfMove } from '../../../game/game.js';
import type { Game } from '../../../game/types.js';

export interface ReviewContext extends Examination {
  readonly game: Game;
  /** How many moves have been examined. */
  readonly examined: number;
  /** The move on show. */
  readonly move: number;
  /** How many moves of its winning line are on the board. */
  readonly step: number;
  readonly error?: GameError;
}

type ReviewEvent =
  | { type: 'open'; game: Game }
  | { type: 'go'; move: number }
  | { type: 'progress'; examined: number; findings: Examination['findings'] }
  | { type: 'toggleLine' }
  | { type: 'close' };

const examination = fromPromise<
  Examination,
  { game: Game; onProgress: Parameters<typeof examine>[1] }
>(({ input, signal }) => runInSlices(examine(input.game, input.onProgress), signal));

/**
 * The move that a review opens on: the loser's last move that allowed a win, or else the first in a
 * lost position, or else the last mistake or move.
 */
function decidingMove(game: Game, { findings, lostFrom }: Examination): number {
  const mistakes = findings.map(({ mistake }) => mistake);
  const losing = mistakes.filter(
    ({ kind, move }) =>
      game.winner && kind === 'allowed-win' && playerOfMove(game, move) !== game.winner,
  );
  return losing.at(-1)?.move ?? lostFrom ?? mistakes.at(-1)?.move ?? game.moves.length - 1;
}

/** The winning line of the move on show, which is empty unless that is a mistake. */
function lineOf({ findings, move }: ReviewContext): readonly string[] {
  return findings.find(({ mistake }) => mistake.move === move)?.mistake.line ?? [];
}

/** The review's states. This machine cannot change the game that is being played. */
export const reviewMachine = setup({
  types: {} as { context: ReviewContext; events: ReviewEvent; input: Game },
  actors: { examination },
  guards: {
    isInGame: ({ context }, move: number) => move >= 0 && move < context.game.moves.length,
    hasLine: ({ context }) => lineOf(context).length > 0,
    isLineOver: ({ context }) => context.step === lineOf(context).length,
  },
  // Long enough for a screen reader to say a move.
  delays: { betweenMoves: 1300 },
}).createMachine({
  id: 'review',
  context: ({ input }) => ({ game: input, findings: [], examined: 0, move: 0, step: 0 }),
  initial: 'closed',
  on: {
    open: {
      target: '.examining',
      actions: assign(({ event: { game } }) => ({
        game,
        findings: [],
        lostFrom: undefined,
        examined: 0,
        move: 0,
        step: 0,
        error: undefined,
      })),
    },
    close: '.closed',
  },
  states: {
    closed: {},
    examining: {
      on: {
        progress: {
          actions: assign(({ context, event: { examined, findings } }) => ({
            examined,
            findings,
            move: decidingMove(context.game, { findings }),
          })),
        },
      },
      invoke: {
        src: 'examination',
        input: ({ context, self }) => ({
          game: context.game,
          onProgress: (examined: number, findings: Examination['findings']) =>
            self.send({ type: 'progress', examined, findings }),
        }),
        onDone: {
          target: 'showing',
          actions: assign(({ context, event }) => ({
            ...event.output,
            move: decidingMove(context.game, event.output),
          })),
        },
        onError: {
          target: 'closed',
          actions: assign({ error: ({ event }) => failure('The review', event.error) }),
        },
      },
    },
    showing: {
      initial: 'still',
      on: {
        go: {
          guard: { type: 'isInGame', params: ({ event }) => event.move },
          actions: assign({ move: ({ event }) => event.move, step: 0 }),
          target: '.still',
        },
      },
      states: {
        still: { on: { toggleLine: { guard: 'hasLine', target: 'playing' } } },
        playing: {
          // After the last move, it starts again from the first.
          entry: assign({ step: ({ context }) => (context.step % lineOf(context).length) + 1 }),
          always: { guard: 'isLineOver', target: 'still' },
          after: { betweenMoves: { target: 'playing', reenter: true } },
          on: { toggleLine: 'still' },
        },
      },
    },
  },
});

export type ReviewSnapshot = SnapshotFrom<typeof reviewMachine>;

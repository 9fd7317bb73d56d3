import { assign, emit, setup, stateIn, type SnapshotFrom } from 'xstate';
import type { RecordSource } from '../elements/record/load-record.js';
import { createGame, GameError, play, type Game, type Square, type Win } from '../game/index.js';
import { movesIn, movesLeft, takeBack, type PuzzleContext, type Remark } from './context.js';
import type { PuzzleEventType } from './events.js';
import type { SettingsEvent } from './puzzle-settings.js';
import type { Rank } from './search-queue.js';
import { check, download, lineOf, pause, reply, winningLine } from './searches.js';

type MachineEvent =
  SettingsEvent | { type: 'play'; square: Square } | { type: 'retry' | 'reveal' | 'hint' };

export type Emitted =
  { type: PuzzleEventType; moves: readonly string[] } | { type: 'refused'; error: GameError };

const startingFrom = (
  start: Game,
): Omit<PuzzleContext, 'rank' | 'delay' | 'isCropped' | 'winIn'> => ({
  start,
  game: start,
  error: undefined,
  solution: [],
  toShow: [],
  winningMoves: [],
  remark: null,
});

/** It says that there is no solution only if that is proved. */
function refusalAfter({ start, winIn }: PuzzleContext, { isProved }: Win): GameError {
  const solver = start.currentPlayer?.toUpperCase();
  return new GameError(
    'bad-setting',
    isProved
      ? `The puzzle has no solution: ${solver} has no forced win${winIn ? ` in ${winIn}` : ''}. Check position, first and win-in.`
      : `The search ended before it found a forced win for ${solver}. If there is one, give its length in win-in.`,
  );
}

const input = ({ context }: { context: PuzzleContext }): PuzzleContext => context;

const onError = {
  target: '#puzzle.refused',
  actions: { type: 'fail', params: ({ event }: { event: { error: unknown } }) => event.error },
} as const;

/** Until the check has ended, the length of the win may be unknown, and there may be no win at all. */
const isChecked = stateIn('#checked');

/** Each move is judged by a search, so any move that still wins in time is right. */
export const puzzleMachine = setup({
  types: {} as {
    context: PuzzleContext;
    input: { rank: Rank };
    events: MachineEvent;
    emitted: Emitted;
    /** `awaited` is for a search that a person or a script has asked for. */
    tags: 'busy' | 'awaited' | 'solversTurn' | 'hinting' | 'replying';
  },
  actors: { download, check, reply, winningLine, pause },
  guards: {
    hasWon: ({ context: { game, start } }) => game.winner === start.currentPlayer,
    isOver: ({ context }) => context.game.status !== 'playing',
    isSpent: ({ context }) => movesLeft(context) <= 0,
    lacksHint: ({ context }) => context.remark?.kind !== 'hint',
  },
  actions: {
    place: assign(({ context }, square: Square) => ({
      game: play(context.game, square),
      remark: null,
    })),
    takeBack: assign(({ context }) => ({ game: takeBack(context), remark: null })),
    startOver: assign(({ context }) => ({ game: context.start, remark: null })),
    remark: assign((_, remark: Remark | null) => ({ remark })),
    noteWinningMove: assign(({ context }, square: string | null | undefined) => ({
      winningMoves: square ? [...context.winningMoves, square] : context.winningMoves,
    })),
    announce: emit(({ context }, type: PuzzleEventType) => ({ type, moves: context.game.moves })),
    fail: assign((_, cause: unknown) => ({
      error:
        cause instanceof GameError
          ? cause
          : new GameError('failed', `The search failed: ${String(cause)}`, { cause }),
    })),
  },
}).createMachine({
  id: 'puzzle',
  context: ({ input }) => ({
    ...input,
    ...startingFrom(createGame()),
    winIn: null,
    delay: 0,
    isCropped: false,
  }),
  initial: 'empty',
  on: {
    load: {
      target: '.loaded',
      actions: assign(({ event: { start, winIn } }) => ({ ...startingFrom(start), winIn })),
    },
    fetch: {
      target: '.fetching',
      actions: assign(({ event: { source, winIn } }) => ({ source, winIn, error: undefined })),
    },
    refuse: { target: '.refused', actions: assign({ error: ({ event }) => event.error }) },
    configure: { actions: assign(({ event: { delay, isCropped } }) => ({ delay, isCropped })) },
  },
  states: {
    empty: {},
    refused: {
      entry: emit(({ context }) => ({
        type: 'refused' as const,
        error: context.error as GameError,
      })),
    },
    fetching: {
      tags: 'busy',
      invoke: {
        src: 'download',
        input: ({ context }) => context.source as RecordSource,
        onDone: { target: 'loaded', actions: assign(({ event }) => startingFrom(event.output)) },
        onError,
      },
    },
    // The solver need not wait for the check, and nothing that the solver does can cancel it.
    loaded: {
      type: 'parallel',
      states: {
        check: {
          initial: 'checking',
          states: {
            checking: {
              tags: 'busy',
              invoke: {
                src: 'check',
                input,
                onDone: [
                  {
                    guard: ({ context, event: { output } }) =>
                      !output.square && (output.isProved || context.winIn === null),
                    target: '#puzzle.refused',
                    actions: assign({
                      error: ({ context, event }) => refusalAfter(context, event.output),
                    }),
                  },
                  {
                    target: 'checked',
                    actions: [
                      assign(({ context, event: { output } }) => ({
                        winIn: context.winIn ?? output.winIn,
                        solution: lineOf(output, context.start),
                      })),
                      { type: 'noteWinningMove', params: ({ event }) => event.output.square },
                    ],
                  },
                ],
                onError,
              },
            },
            checked: { id: 'checked' },
          },
        },

        play: {
          initial: 'waiting',
          states: {
            waiting: {
              id: 'waiting',
              tags: 'solversTurn',
              initial: 'idle',
              always: [
                // A defender who has only fouls left loses by the reply.
                { guard: 'hasWon', target: 'solved' },
                { guard: 'isOver', target: 'failed' },
                { guard: 'isSpent', target: 'failed' },
              ],
              on: {
                play: {
                  target: 'judging',
                  actions: { type: 'place', params: ({ event }) => event.square },
                },
                retry: { target: '.idle', actions: 'startOver' },
                reveal: 'revealing',
              },
              states: {
                idle: { on: { hint: { guard: 'lacksHint', target: 'hintAwaitingCheck' } } },
                hintAwaitingCheck: {
                  tags: ['hinting', 'awaited'],
                  always: { guard: isChecked, target: 'hinting' },
                },
                hinting: {
                  tags: ['hinting', 'awaited', 'busy'],
                  invoke: {
                    src: 'winningLine',
                    input,
                    onDone: {
                      target: 'idle',
                      actions: [
                        {
                          type: 'remark',
                          params: ({ event: { output } }) =>
                            output.length > 0
                              ? { kind: 'hint', square: output[0] }
                              : { kind: 'noSolutionFound' },
                        },
                        { type: 'noteWinningMove', params: ({ event }) => event.output[0] },
                      ],
                    },
                    onError,
                  },
                },
              },
            },

            judging: {
              tags: ['replying', 'awaited'],
              initial: 'awaitingCheck',
              on: {
                retry: { target: 'waiting', actions: 'takeBack' },
                reveal: { target: 'revealing', actions: 'takeBack' },
              },
              states: {
                awaitingCheck: {
                  always: [
                    { guard: 'hasWon', target: '#solved' },
                    { guard: isChecked, target: 'checked' },
                  ],
                },
                checked: {
                  always: [{ guard: 'isOver', target: '#failed' }, { target: 'replying' }],
                },
                replying: {
                  tags: 'busy',
                  invoke: {
                    src: 'reply',
                    input,
                    onDone: [
                      {
                        guard: ({ event }) => event.output.holds === true,
                        target: '#failed',
                        actions: { type: 'place', params: ({ event }) => event.output.square },
                      },
                      {
                        target: '#waiting',
                        actions: [
                          { type: 'place', params: ({ event }) => event.output.square },
                          { type: 'noteWinningMove', params: ({ event }) => event.output.next },
                          {
                            type: 'remark',
                            params: ({ event }) =>
                              event.output.holds === null ? { kind: 'unproved' } : null,
                          },
                        ],
                      },
                    ],
                    onError,
                  },
                },
              },
            },

            failed: {
              id: 'failed',
              entry: { type: 'announce', params: 'puzzle-failed' },
              on: {
                retry: { target: 'waiting', actions: 'takeBack' },
                reveal: { target: 'revealing', actions: 'takeBack' },
              },
            },
            solved: {
              id: 'solved',
              entry: { type: 'announce', params: 'puzzle-solved' },
              on: { retry: { target: 'waiting', actions: 'startOver' } },
            },

            revealing: {
              tags: 'awaited',
              initial: 'awaitingCheck',
              on: { retry: { target: 'waiting', actions: 'startOver' } },
              states: {
                awaitingCheck: { always: { guard: isChecked, target: 'searching' } },
                searching: {
                  tags: 'busy',
                  invoke: {
                    src: 'winningLine',
                    input,
                    onDone: [
                      {
                        guard: ({ event }) => event.output.length > 0,
                        target: 'showing',
                        actions: [
                          assign({ toShow: ({ event }) => event.output }),
                          { type: 'announce', params: 'puzzle-revealed' },
                        ],
                      },
                      // A move that could not be judged may have let the win go.
                      {
                        guard: ({ context }) =>
                          movesIn(context).length > 0 && context.solution.length > 0,
                        target: 'awaitingCheck',
                        actions: 'startOver',
                      },
                      {
                        target: '#waiting',
                        actions: { type: 'remark', params: { kind: 'noSolutionFound' } },
                      },
                    ],
                    onError,
                  },
                },
                showing: {
                  tags: 'busy',
                  always: { guard: 'hasWon', target: '#revealed' },
                  invoke: {
                    src: 'pause',
                    input: ({ context }) => 2 * context.delay,
                    onDone: {
                      target: 'showing',
                      reenter: true,
                      actions: [
                        { type: 'place', params: ({ context }) => context.toShow[0] },
                        assign({ toShow: ({ context }) => context.toShow.slice(1) }),
                      ],
                    },
                  },
                },
              },
            },
            revealed: {
              id: 'revealed',
              on: { retry: { target: 'waiting', actions: 'startOver' } },
            },
          },
        },
      },
    },
  },
});

export type PuzzleSnapshot = SnapshotFrom<typeof puzzleMachine>;

/** How the last try ended, if it has. */
export function outcomeOf(snapshot: PuzzleSnapshot): 'solved' | 'failed' | 'revealed' | undefined {
  return (['solved', 'failed', 'revealed'] as const).find((play) =>
    snapshot.matches({ loaded: { play } }),
  );
}

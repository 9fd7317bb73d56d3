import {
  chooseMove,
  createGame,
  findDefence,
  findWin,
  GameError,
  play,
  type Defence,
  type Game,
  type Square,
  type Win,
} from '../game/index.js';
import { assign, emit, fromPromise, setup, type SnapshotFrom } from 'xstate';

/** The longest win that is looked for, if the page does not say how long it is. */
const LONGEST_WIN = 6;

export interface PuzzleContext {
  readonly start: Game;
  readonly game: Game;
  /** `null` until it is known. */
  readonly winIn: number | null;
  /** The least time before a mark that is not the solver's appears, in milliseconds. */
  readonly delay: number;
  readonly error?: GameError;
  /** Whether only a part of the board is on show. If so, each reply also finds the solver's next move. */
  readonly isCropped: boolean;
  /** The winning moves that have been found for the solver, which a cropped board has to show. */
  readonly winningMoves: readonly string[];
}

type PuzzleEvent =
  | { type: 'load'; start: Game; winIn: number | null; delay: number }
  | { type: 'refuse'; error: GameError }
  | { type: 'crop'; isCropped: boolean }
  | { type: 'play'; square: Square }
  | { type: 'retry' | 'reveal' };

type Emitted =
  | { type: 'puzzle-solved' | 'puzzle-failed'; moves: readonly string[] }
  | { type: 'refused'; error: GameError };

/** The moves since the start. The solver's are those at even places. */
export const movesIn = ({ start, game }: PuzzleContext): readonly string[] =>
  game.moves.slice(start.moves.length);

export const movesLeft = (context: PuzzleContext): number =>
  (context.winIn ?? LONGEST_WIN) - Math.ceil(movesIn(context).length / 2);

/** The game before the solver's last move. */
function takeBack(context: PuzzleContext): Game {
  const { start, game } = context;
  const kept = Math.max(0, 2 * Math.ceil(movesIn(context).length / 2) - 2);
  return createGame({ ...game, moves: game.moves.slice(0, start.moves.length + kept) });
}

/** A search whose result is delayed, so that people see one mark after the other. */
const withDelay = <T>(
  search: (context: PuzzleContext, signal: AbortSignal) => Promise<T>,
): ReturnType<typeof fromPromise<T, PuzzleContext>> =>
  fromPromise<T, PuzzleContext>(async ({ input, signal }) => {
    const pause =
      input.delay > 0 &&
      new Promise((resolve) => {
        const timer = setTimeout(resolve, input.delay);
        signal.addEventListener('abort', () => clearTimeout(timer));
      });
    return (await Promise.all([search(input, signal), pause]))[0];
  });

const defend = (context: PuzzleContext, signal: AbortSignal): Promise<Defence> =>
  findDefence(context.game, { winIn: Math.max(0, movesLeft(context)), signal });

/** The defence, and on a cropped board the solver's way on from it. */
async function reply(
  context: PuzzleContext,
  signal: AbortSignal,
): Promise<Defence & { next?: string | null }> {
  const defence = await defend(context, signal);
  const game = play(context.game, defence.square);
  const winIn = movesLeft(context);
  if (!context.isCropped || defence.holds || !game.currentPlayer || winIn < 1) return defence;
  return { ...defence, next: (await findWin(game, { winIn, signal })).square };
}

/** The next move of a solution, for either side. Where no win can be proved, the engine plays on. */
async function solve(context: PuzzleContext, signal: AbortSignal): Promise<string> {
  const { game, start } = context;
  if (game.currentPlayer !== start.currentPlayer) return (await defend(context, signal)).square;
  const { square } = await findWin(game, { winIn: movesLeft(context), signal });
  return square ?? chooseMove(game, { seed: 0, signal });
}

const input = ({ context }: { context: PuzzleContext }): PuzzleContext => context;

const onError = {
  target: '#puzzle.refused',
  actions: { type: 'breakDown', params: ({ event }: { event: { error: unknown } }) => event.error },
} as const;

/** No line is stored: each move is judged by a search, so any move that still wins in time is right. */
export const puzzleMachine = setup({
  types: {} as { context: PuzzleContext; events: PuzzleEvent; emitted: Emitted; tags: 'busy' },
  actors: {
    check: fromPromise<Win, PuzzleContext>(({ input, signal }) =>
      findWin(input.game, { winIn: movesLeft(input), signal }),
    ),
    reply: withDelay(reply),
    solution: withDelay(solve),
  },
  guards: {
    hasWon: ({ context: { game, start } }) => game.winner === start.currentPlayer,
    isOver: ({ context }) => context.game.status !== 'playing',
    isSpent: ({ context }) => movesLeft(context) <= 0 && movesIn(context).length % 2 === 0,
  },
  actions: {
    place: assign(({ context }, square: Square) => ({ game: play(context.game, square) })),
    noteWinningMove: assign(({ context }, square: string | null | undefined) => ({
      winningMoves: square ? [...context.winningMoves, square] : context.winningMoves,
    })),
    takeBack: assign(({ context }) => ({ game: takeBack(context) })),
    startOver: assign(({ context }) => ({ game: context.start })),
    announce: emit(({ context }, type: 'puzzle-solved' | 'puzzle-failed') => ({
      type,
      moves: context.game.moves,
    })),
    breakDown: assign((_, cause: unknown) => ({
      error: new GameError('failed', `The search failed: ${String(cause)}`, { cause }),
    })),
  },
}).createMachine({
  id: 'puzzle',
  context: () => ({
    start: createGame(),
    game: createGame(),
    winIn: null,
    delay: 0,
    isCropped: false,
    winningMoves: [],
  }),
  initial: 'empty',
  on: {
    load: {
      target: '.solving.checking',
      actions: assign(({ event: { start, winIn, delay } }) => ({
        start,
        game: start,
        winIn,
        delay,
        error: undefined,
        winningMoves: [],
      })),
    },
    crop: { actions: assign({ isCropped: ({ event }) => event.isCropped }) },
    refuse: { target: '.refused', actions: assign({ error: ({ event }) => event.error }) },
  },
  states: {
    empty: {},
    refused: {
      entry: emit(({ context }) => ({
        type: 'refused' as const,
        error: context.error as GameError,
      })),
    },
    solving: {
      initial: 'waiting',
      states: {
        // The solver need not wait for this.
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
                  error: ({ context }) =>
                    new GameError(
                      'bad-setting',
                      `The puzzle has no solution: ${context.start.currentPlayer?.toUpperCase()} has no forced win in ${movesLeft(context)}. Check position, first and win-in.`,
                    ),
                }),
              },
              {
                target: 'waiting',
                actions: [
                  assign({ winIn: ({ context, event }) => context.winIn ?? event.output.winIn }),
                  { type: 'noteWinningMove', params: ({ event }) => event.output.square },
                ],
              },
            ],
            onError,
          },
          on: {
            play: {
              target: 'judging',
              actions: { type: 'place', params: ({ event }) => event.square },
            },
            reveal: '#puzzle.revealing',
          },
        },
        waiting: {
          always: [
            { guard: 'hasWon', target: '#puzzle.solved' },
            { guard: 'isOver', target: '#puzzle.failed' },
            { guard: 'isSpent', target: '#puzzle.failed' },
          ],
          on: {
            play: {
              target: 'judging',
              actions: { type: 'place', params: ({ event }) => event.square },
            },
            retry: { actions: 'startOver' },
            reveal: '#puzzle.revealing',
          },
        },
        judging: { always: [{ guard: 'isOver', target: 'waiting' }, { target: 'replying' }] },
        replying: {
          tags: 'busy',
          invoke: {
            src: 'reply',
            input,
            onDone: [
              {
                guard: ({ event }) => event.output.holds === true,
                target: '#puzzle.failed',
                actions: { type: 'place', params: ({ event }) => event.output.square },
              },
              {
                target: 'waiting',
                actions: [
                  { type: 'place', params: ({ event }) => event.output.square },
                  { type: 'noteWinningMove', params: ({ event }) => event.output.next },
                ],
              },
            ],
            onError,
          },
          on: {
            retry: { target: 'waiting', actions: 'takeBack' },
            reveal: { target: '#puzzle.revealing', actions: 'takeBack' },
          },
        },
      },
    },
    failed: {
      entry: { type: 'announce', params: 'puzzle-failed' },
      on: {
        retry: { target: 'solving', actions: 'takeBack' },
        reveal: { target: 'revealing', actions: 'takeBack' },
      },
    },
    solved: {
      entry: { type: 'announce', params: 'puzzle-solved' },
      on: { retry: { target: 'solving', actions: 'startOver' } },
    },
    revealing: {
      tags: 'busy',
      always: [
        { guard: 'isOver', target: 'revealed' },
        { guard: 'isSpent', target: 'revealed' },
      ],
      invoke: {
        src: 'solution',
        input: ({ context }) => ({ ...context, delay: 2 * context.delay }),
        onDone: {
          target: 'revealing',
          reenter: true,
          actions: { type: 'place', params: ({ event }) => event.output },
        },
        onError,
      },
      on: { retry: { target: 'solving', actions: 'startOver' } },
    },
    revealed: { on: { retry: { target: 'solving', actions: 'startOver' } } },
  },
});

export type PuzzleSnapshot = SnapshotFrom<typeof puzzleMachine>;

export const isSolversTurn = (snapshot: PuzzleSnapshot): boolean =>
  snapshot.matches({ solving: 'waiting' }) || snapshot.matches({ solving: 'checking' });

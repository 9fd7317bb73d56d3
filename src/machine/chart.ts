import {
  assign,
  emit,
  fromPromise,
  not,
  raise,
  setup,
  spawnChild,
  stopChild,
  type PromiseActorLogic,
  type SnapshotFrom,
  type StateValue,
} from 'xstate';
import { failure, GameError } from '../game/error.js';
import { isFree, play } from '../game/game.js';
import type { Square } from '../game/types.js';
import { afterMove, playsFor, stepsToRedo, stepsToUndo } from './match.js';
import { readMatch } from './read-match.js';
import { configure, initialContext, load } from './game-settings.js';
import { afterHint, newGame, step, undo, playError, type ResetOptions } from './steps.js';
import type {
  Moved,
  MoveSource,
  Context,
  LocalSource,
  SearchRequest,
  TicTacToeContext,
  TicTacToeInput,
  TicTacToeMachineEvent,
} from './types.js';

/** What a search comes back with. XState sends the first two, and the chart raises the third. */
type SearchResult =
  | { type: 'xstate.done.actor.hint'; output: string }
  | { type: 'xstate.error.actor.hint'; error: unknown }
  | { type: 'reply'; square?: string; output?: string; error?: unknown };

type Configure = Extract<TicTacToeMachineEvent, { type: 'configure' }>;
type Load = Extract<TicTacToeMachineEvent, { type: 'load' }>;

/** A search that always fails, until a real one is given with `provide`. */
const missingSearch = (name: string): PromiseActorLogic<string, SearchRequest> =>
  fromPromise(() => Promise.reject(new Error(`the machine was not provided with ${name}.`)));

const { createMachine, createStateConfig } = setup({
  types: {} as {
    context: Context;
    events: TicTacToeMachineEvent | SearchResult;
    emitted: Moved;
    // `void` lets createActor() go without an input; inference would drop `undefined`.
    input: TicTacToeInput | void;
    tags: 'announcing';
  },
  actors: {
    computerReply: missingSearch('computerReply'),
    hintSearch: missingSearch('hintSearch'),
  },
  guards: {
    isWon: ({ context }) => context.game.status === 'won',
    isTie: ({ context }) => context.game.status === 'tie',
    isComputersTurn: ({ context }) => playsFor(context.setup.computer, context.game.currentPlayer),
    isXsTurn: ({ context }) => context.game.currentPlayer === 'x',
    isFree: ({ context }, square: Square) => isFree(context.game, square),
    canUndo: ({ context }) =>
      Boolean(context.setAside) || stepsToUndo(context, context.setup.computer) > 0,
    canRedo: ({ context }) => stepsToRedo(context, context.setup.computer) > 0,
    isEarlier: ({ context }, moves: number) => Object.hasOwn(context.game.moves, Number(moves)),
    lacksHint: ({ context }) => !context.hint,
    isMatch: (_, { match, setAside }: Load) =>
      ![match, setAside || match].some((one) => readMatch(one) instanceof GameError),
    changesBoard: ({ context, event }) =>
      event.type === 'configure' && configure(context, event.setup).game !== context.game,
  },
  actions: {
    place: assign(({ context }, square: Square) => afterMove(context, play(context.game, square))),
    note: assign(({ context: { game, setAside } }, source: MoveSource) => ({
      lastChange: { cause: 'play' as const, source, squares: game.moves.slice(-1) },
      setAside: source === 'computer' ? setAside : null,
    })),
    report: emit(({ context }, source: MoveSource) => ({
      type: 'moved' as const,
      game: context.game,
      source: source as LocalSource,
    })),
    undo: assign(({ context }) => undo(context)),
    rewind: assign(({ context }, moves: number) =>
      step(context, moves - context.game.moves.length),
    ),
    redo: assign(({ context }) => step(context, stepsToRedo(context, context.setup.computer))),
    reset: assign(({ context }, options: ResetOptions) => newGame(context, options)),
    load: assign(({ context }, event: Load) => {
      const match = readMatch(event.match);
      const setAside = event.setAside ? readMatch(event.setAside) : null;
      if (match instanceof GameError) return { problems: [match] };
      if (setAside instanceof GameError) return { problems: [setAside] };
      return { ...load(context, match, event.source), setAside };
    }),
    configure: assign(({ context }, changes: Configure['setup']) => configure(context, changes)),
    fail: assign((_, { error }: { error: unknown }) => ({
      problems: [failure('The computer', error)],
    })),
    stopHint: stopChild('hint'),
    clearHint: assign({ hint: null }),
  },
});

const searchRequest = ({ context }: { context: Context }): SearchRequest => {
  const { game, setup, lastChange } = context;
  return { game, setup, lastChange };
};

const dropHint = ['stopHint', 'clearHint'] as const;

const personsTurn = createStateConfig({
  on: {
    play: {
      guard: { type: 'isFree', params: ({ event }) => event.square },
      actions: [
        { type: 'place', params: ({ event }) => event.square },
        { type: 'note', params: ({ event }) => event.source ?? 'script' },
        { type: 'report', params: ({ event }) => event.source ?? 'script' },
      ],
      target: '#judging',
    },
    // It is spawned, not invoked: a state of its own would change the `value` that pages read.
    hint: {
      guard: 'lacksHint',
      actions: [
        assign({ hint: { status: 'searching' } }),
        spawnChild('hintSearch', { id: 'hint', input: searchRequest }),
      ],
    },
  },
});

/** A result is announced when it is played, but not when it is loaded or redone. */
const result = createStateConfig({
  initial: 'resting',
  states: {
    announcing: { tags: 'announcing', on: { dismiss: 'resting' } },
    resting: {},
  },
});

const machine = createMachine({
  id: 'ticTacToe',
  context: ({ input }) => initialContext(input ?? {}),
  initial: 'starting',
  on: {
    reset: { actions: { type: 'reset', params: ({ event }) => event }, target: '.starting' },
    undo: { guard: 'canUndo', actions: 'undo', target: '.starting' },
    redo: { guard: 'canRedo', actions: 'redo', target: '.starting' },
    rewind: {
      guard: { type: 'isEarlier', params: ({ event }) => event.moves },
      actions: { type: 'rewind', params: ({ event }) => event.moves },
      target: '.starting',
    },
    load: [
      {
        guard: { type: 'isMatch', params: ({ event }) => event },
        actions: { type: 'load', params: ({ event }) => event },
        target: '.starting',
      },
      { actions: { type: 'load', params: ({ event }) => event } },
    ],
    configure: [
      {
        guard: 'changesBoard',
        actions: { type: 'configure', params: ({ event }) => event.setup },
        target: '.starting',
      },
      { actions: { type: 'configure', params: ({ event }) => event.setup } },
    ],
  },
  states: {
    starting: {
      always: [
        { guard: 'isWon', target: 'won' },
        { guard: 'isTie', target: 'tie' },
        { target: 'playing' },
      ],
    },
    playing: {
      initial: 'passing',
      exit: dropHint,
      on: {
        configure: {
          guard: not('changesBoard'),
          actions: { type: 'configure', params: ({ event }) => event.setup },
          target: '.passing',
        },
        dropHint: { actions: dropHint },
        'xstate.done.actor.hint': {
          actions: ['stopHint', assign(({ context, event }) => afterHint(context, event.output))],
        },
        'xstate.error.actor.hint': {
          actions: [...dropHint, { type: 'fail', params: ({ event }) => event }],
        },
      },
      states: {
        passing: {
          always: [
            { guard: 'isComputersTurn', target: 'computerTurn' },
            { guard: 'isXsTurn', target: 'xTurn' },
            { target: 'oTurn' },
          ],
        },
        xTurn: personsTurn,
        oTurn: personsTurn,
        computerTurn: {
          entry: dropHint,
          invoke: {
            src: 'computerReply',
            input: searchRequest,
            // The event keeps XState's `output` or `error`, for actions that a program provides.
            onDone: {
              actions: raise(({ event }) => ({ ...event, type: 'reply', square: event.output })),
            },
            onError: { actions: raise(({ event }) => ({ ...event, type: 'reply' })) },
          },
          on: {
            reply: [
              {
                // It is not the named guard `isFree`: a program that provides that one limits only people.
                guard: ({ context, event }) => isFree(context.game, event.square),
                actions: [
                  { type: 'place', params: ({ event }) => event.square as string },
                  { type: 'note', params: 'computer' },
                  { type: 'report', params: 'computer' },
                ],
                target: '#judging',
              },
              {
                actions: {
                  type: 'fail',
                  params: ({ context, event }) => ({
                    ...event,
                    error: event.error ?? playError(context, event.square),
                  }),
                },
                target: 'standingIn',
              },
            ],
          },
        },
        // The computer has failed, and a retry could fail for ever. So a person plays this one turn for
        // it.
        standingIn: { always: [{ guard: 'isXsTurn', target: 'xTurn' }, { target: 'oTurn' }] },
      },
    },
    judging: {
      id: 'judging',
      always: [
        { guard: 'isWon', target: 'won.announcing' },
        { guard: 'isTie', target: 'tie.announcing' },
        { target: 'playing' },
      ],
    },
    won: result,
    tie: result,
  },
});

/** The machine needs only the required fields of a context that a program has written. */
interface Resolving {
  resolveState(state: {
    value: StateValue;
    context: TicTacToeContext;
  }): SnapshotFrom<typeof machine>;
}

/**
 * The rules of play, with no computer behind them. It is the only owner of the game, its settings, the
 * score and the hint.
 */
export const baseMachine = machine as typeof machine & Resolving;

export type GameMachine = typeof baseMachine;
export type GameSnapshot = SnapshotFrom<GameMachine>;

export const isThinking = (snapshot: GameSnapshot): boolean =>
  snapshot.matches({ playing: 'computerTurn' });

import { assign, emit, fromPromise, setup, type SnapshotFrom } from 'xstate';
import type { Games, RecordSource } from '../elements/record/load-record.js';
import { loadTrees } from '../elements/tree/load-trees.js';
import {
  gameIn,
  isOnMainLine,
  moveIn,
  NO_READING,
  NO_RECORD,
  opened,
  pauseIn,
  placeAt,
} from '../elements/tree/reading.js';
import { failure, GameError } from '../game/error.js';
import type { Game, GameTree } from '../game/index.js';
import type { AnalysisContext, AnalysisEvent, Draft } from './context.js';
import { draftOf, gameFrom, isUnchanged } from './draft.js';
import {
  addLine,
  deleteMove,
  pickGame,
  promoteLine,
  redo,
  startFrom,
  undo,
  writeComment,
} from './edits.js';
import { keyOf, positionsOf, taskIn, withEntry, type Task } from './findings.js';
import { rateGame, ratePosition } from './searches.js';

const NO_WORK = { past: [], future: [], putAside: new Map(), lastEdit: undefined };

/** The states that use these two always have a game and a draft. */
const shownIn = (context: AnalysisContext): Game => gameIn(context) as Game;
const draftedIn = (context: AnalysisContext): Game | GameError =>
  gameFrom(context.draft as Draft, shownIn(context));

/** Two regions run side by side: what the reader is doing, and what the engine is doing about it. */
export const analysisMachine = setup({
  types: {} as {
    context: AnalysisContext;
    events: AnalysisEvent;
    emitted: { type: 'error'; error: GameError };
    tags: 'loading' | 'playing';
  },
  actors: {
    load: fromPromise<Games, RecordSource>(({ input, signal }) => loadTrees(input, signal)),
    ratePosition,
    rateGame,
  },
  guards: {
    hasTree: ({ context }) => context.tree !== null,
    isAtEnd: ({ context }) => moveIn(context) === context.line.length,
    needs: ({ context }, kind: Task['kind']) => taskIn(context)?.kind === kind,
    isOutOfDate: ({ context }, kind: Task['kind']) => {
      const task = taskIn(context);
      return task?.kind !== kind || keyOf(task.game) !== keyOf(context.searched as Game);
    },
  },
  actions: {
    step: assign({ wanted: ({ context }) => moveIn(context) + 1 }),
    takeTask: assign({ searched: ({ context }) => taskIn(context)?.game }),
  },
  delays: { betweenMoves: ({ context }) => pauseIn(context) },
}).createMachine({
  id: 'analysis',
  context: { ...NO_READING, ...NO_WORK, ratings: new Map(), chances: new Map(), maySearch: false },
  type: 'parallel',
  on: {
    hideFuture: { actions: assign({ hidesFuture: ({ event }) => event.isHidden }) },
    allowSearch: { actions: assign({ maySearch: ({ event }) => event.isAllowed }) },
  },
  states: {
    reader: {
      initial: 'withoutGame',
      on: {
        load: {
          target: '.loading',
          actions: assign(({ event }) => ({ ...NO_RECORD, ...NO_WORK, source: event.source })),
        },
        open: {
          target: '.withoutGame',
          actions: assign(({ event }) => ({ ...opened([event.found]), ...NO_WORK })),
        },
        pick: {
          target: '.withoutGame',
          actions: assign(({ context, event }) => pickGame(context, event.index)),
        },
        go: { actions: assign({ wanted: ({ event }) => event.move }) },
      },
      states: {
        withoutGame: { always: { guard: 'hasTree', target: 'browsing' } },
        loading: {
          tags: 'loading',
          invoke: {
            src: 'load',
            input: ({ context }) => context.source as RecordSource,
            onDone: { target: 'withoutGame', actions: assign(({ event }) => opened(event.output)) },
          },
        },
        browsing: {
          initial: 'still',
          on: {
            go: { target: '.still', actions: assign({ wanted: ({ event }) => event.move }) },
            follow: {
              target: '.still',
              actions: assign(({ context, event }) =>
                placeAt(context.tree as GameTree, event.path),
              ),
            },
            try: {
              target: '.still',
              actions: assign(({ context, event }) => addLine(context, [event.square])),
            },
            playOut: {
              target: '.playing',
              actions: assign(({ context, event }) => addLine(context, event.squares)),
            },
            comment: {
              target: '.still',
              actions: assign(({ context, event }) => writeComment(context, event.text)),
            },
            delete: {
              guard: ({ context }) => moveIn(context) > 0,
              target: '.still',
              actions: assign(({ context }) => deleteMove(context)),
            },
            promote: {
              guard: ({ context }) => !isOnMainLine(context),
              target: '.still',
              actions: assign(({ context }) => promoteLine(context)),
            },
            undo: {
              guard: ({ context }) => context.past.length > 0,
              target: '.still',
              actions: assign(({ context }) => undo(context)),
            },
            redo: {
              guard: ({ context }) => context.future.length > 0,
              target: '.still',
              actions: assign(({ context }) => redo(context)),
            },
            setUp: {
              target: 'settingUp',
              actions: assign({
                draft: ({ context, event }) => draftOf(shownIn(context), event.hasStones),
              }),
            },
          },
          states: {
            still: {
              on: {
                play: [
                  { guard: 'isAtEnd', target: 'playing', actions: assign({ wanted: 0 }) },
                  { target: 'playing', actions: 'step' },
                ],
              },
            },
            playing: {
              tags: 'playing',
              always: { guard: 'isAtEnd', target: 'still' },
              after: { betweenMoves: { target: 'playing', reenter: true, actions: 'step' } },
              on: { pause: 'still' },
            },
          },
        },
        settingUp: {
          exit: assign({ draft: undefined }),
          on: {
            draft: {
              actions: assign({
                draft: ({ context, event }) => ({ ...(context.draft as Draft), ...event.change }),
              }),
            },
            finish: [
              {
                guard: ({ context }) => isUnchanged(context.draft as Draft, shownIn(context)),
                target: 'browsing',
              },
              {
                guard: ({ context }) => !(draftedIn(context) instanceof GameError),
                actions: assign(({ context }) => ({
                  ...startFrom(context, draftedIn(context) as Game),
                  draft: undefined,
                })),
              },
            ],
            cancel: 'browsing',
          },
          always: { guard: ({ context }) => !context.draft, target: 'browsing' },
        },
      },
    },

    engine: {
      initial: 'idle',
      on: {
        rated: {
          actions: assign({
            ratings: ({ context, event: { game, moves, isFinal } }) =>
              withEntry(context.ratings, game, { moves, isFinal }),
          }),
        },
        estimated: {
          actions: assign({
            chances: ({ context, event }) =>
              withEntry(
                context.chances,
                event.game,
                event.chance,
                positionsOf(context.tree as GameTree),
              ),
          }),
        },
        reviewed: {
          actions: assign({
            review: ({ event: { game, mistakes } }) => ({ key: keyOf(game), mistakes }),
          }),
        },
        searchFailed: {
          target: '.failed',
          actions: emit(({ event }) => ({
            type: 'error',
            error: failure('The analysis', event.cause),
          })),
        },
      },
      states: {
        idle: {
          always: [
            { guard: { type: 'needs', params: 'position' }, target: 'ratingPosition' },
            { guard: { type: 'needs', params: 'graph' }, target: 'ratingGame' },
          ],
        },
        ratingPosition: {
          entry: 'takeTask',
          invoke: { src: 'ratePosition', input: ({ context }) => context.searched as Game },
          always: { guard: { type: 'isOutOfDate', params: 'position' }, target: 'idle' },
        },
        ratingGame: {
          entry: 'takeTask',
          invoke: {
            src: 'rateGame',
            input: ({ context: { searched, tree, chances } }) => ({
              game: searched as Game,
              positions: positionsOf(tree as GameTree).filter((game) => !chances.has(keyOf(game))),
            }),
          },
          always: { guard: { type: 'isOutOfDate', params: 'graph' }, target: 'idle' },
        },
        /** The same search would fail again, so it waits for another position. */
        failed: {
          always: {
            guard: ({ context }) => {
              const task = taskIn(context);
              return !task || keyOf(task.game) !== keyOf(context.searched as Game);
            },
            target: 'idle',
          },
        },
      },
    },
  },
});

export type AnalysisSnapshot = SnapshotFrom<typeof analysisMachine>;

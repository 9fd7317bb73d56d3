import { assign, fromPromise, setup } from 'xstate';
import type { Games, RecordSource } from '../elements/record/load-record.js';
import { loadTrees } from '../elements/tree/load-trees.js';
import {
  moveIn,
  NO_READING,
  NO_RECORD,
  opened,
  pauseIn,
  placeAt,
  type Reading,
  type ReadingEvent,
} from '../elements/tree/reading.js';

interface ReplayContext extends Reading {
  readonly source?: RecordSource;
}

type ReplayEvent = ReadingEvent | { type: 'load'; source: RecordSource } | { type: 'clear' };

export const replayMachine = setup({
  types: {} as { context: ReplayContext; events: ReplayEvent },
  actors: {
    load: fromPromise<Games, RecordSource>(({ input, signal }) => loadTrees(input, signal)),
  },
  guards: { isAtEnd: ({ context }) => moveIn(context) === context.line.length },
  actions: { step: assign({ wanted: ({ context }) => moveIn(context) + 1 }) },
  delays: { betweenMoves: ({ context }) => pauseIn(context) },
}).createMachine({
  id: 'replay',
  context: NO_READING,
  initial: 'empty',
  on: {
    load: {
      target: '.loading',
      actions: assign(({ event }) => ({ ...NO_RECORD, source: event.source })),
    },
    clear: { target: '.empty', actions: assign(NO_RECORD) },
    go: { actions: assign({ wanted: ({ event }) => event.move }) },
    hideFuture: { actions: assign({ hidesFuture: ({ event }) => event.isHidden }) },
  },
  states: {
    empty: {},
    loading: {
      invoke: {
        src: 'load',
        input: ({ context }) => context.source as RecordSource,
        onDone: { target: 'showing', actions: assign(({ event }) => opened(event.output)) },
      },
    },
    showing: {
      initial: 'still',
      on: {
        go: { target: '.still', actions: assign({ wanted: ({ event }) => event.move }) },
        follow: {
          target: '.still',
          actions: assign(({ context: { tree }, event }) =>
            tree ? placeAt(tree, event.path) : {},
          ),
        },
        pick: {
          target: '.still',
          actions: assign(({ context, event }) => ({
            ...opened(context.games, event.index),
            wanted: null,
          })),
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
          always: { guard: 'isAtEnd', target: 'still' },
          after: { betweenMoves: { target: 'playing', reenter: true, actions: 'step' } },
          on: { pause: 'still' },
        },
      },
    },
  },
});

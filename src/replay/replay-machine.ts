import { GameError, type GameRecord } from '../game/index.js';
import { assign, fromPromise, setup } from 'xstate';
import { load, type Games, type RecordSource } from '../elements/record/load-record.js';

export interface ReplayContext {
  readonly source?: RecordSource;
  readonly games: Games;
  /** Which of the games is picked. */
  readonly index: number;
  /** How many moves should be on show, which may be more than there are. */
  readonly wanted: number;
}

type ReplayEvent =
  | { type: 'load'; source: RecordSource }
  | { type: 'clear' }
  | { type: 'pick'; index: number }
  | { type: 'go'; move: number }
  | { type: 'play' | 'pause' };

export function recordIn({ games, index }: ReplayContext): GameRecord | undefined {
  const one = games.at(index);
  return one && 'game' in one ? one : undefined;
}

export function errorIn({ games, index }: ReplayContext): GameError | undefined {
  const one = games.at(index);
  return one && 'error' in one ? one.error : undefined;
}

export const lengthOf = (context: ReplayContext): number =>
  recordIn(context)?.game.moves.length ?? 0;

/** How many moves are on show. */
export const moveIn = (context: ReplayContext): number =>
  Math.min(context.wanted, lengthOf(context));

const asGameError = (cause: unknown): GameError =>
  cause instanceof GameError
    ? cause
    : new GameError('failed', `The record cannot be read: ${String(cause)}`, { cause });

export const replayMachine = setup({
  types: {} as { context: ReplayContext; events: ReplayEvent },
  actors: { load: fromPromise<Games, RecordSource>(({ input, signal }) => load(input, signal)) },
  guards: { isAtEnd: ({ context }) => moveIn(context) === lengthOf(context) },
  actions: { step: assign({ wanted: ({ context }) => moveIn(context) + 1 }) },
  // Long enough for a screen reader to say a move.
  delays: { betweenMoves: 1100 },
}).createMachine({
  id: 'replay',
  context: { games: [], index: 0, wanted: Infinity },
  initial: 'empty',
  on: {
    load: {
      target: '.loading',
      actions: assign({ source: ({ event }) => event.source, games: [] }),
    },
    clear: { target: '.empty', actions: assign({ games: [] }) },
    go: { actions: assign({ wanted: ({ event }) => event.move }) },
  },
  states: {
    empty: {},
    loading: {
      invoke: {
        src: 'load',
        input: ({ context }) => context.source as RecordSource,
        onDone: {
          target: 'showing',
          actions: assign(({ event: { output } }) => ({
            games: output,
            index: Math.max(
              0,
              output.findIndex((one) => 'game' in one),
            ),
          })),
        },
        onError: {
          target: 'showing',
          actions: assign(({ event }) => ({
            games: [{ error: asGameError(event.error) }],
            index: 0,
          })),
        },
      },
    },
    showing: {
      initial: 'still',
      on: {
        go: { target: '.still', actions: assign({ wanted: ({ event }) => event.move }) },
        pick: {
          target: '.still',
          actions: assign({ index: ({ event }) => event.index, wanted: Infinity }),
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

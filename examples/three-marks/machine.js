// machine.js: what may happen next.
import { assign, fromPromise, setup } from 'xstate';
import { chooseSquare, freeSquares, lineIn, withMark } from './rules.js';

export const threeMarksMachine = setup({
  guards: {
    isFree: ({ context, event }) => freeSquares(context).includes(event.square),
    xHasLine: ({ context }) => Boolean(lineIn(context.x)),
    oHasLine: ({ context }) => Boolean(lineIn(context.o)),
  },
  actions: {
    placeX: assign({ x: ({ context, event }) => withMark(context.x, event.square) }),
    placeO: assign({ o: ({ context, event }) => withMark(context.o, event.output) }),
    clear: assign({ x: [], o: [] }),
  },
  actors: {
    opponent: fromPromise(async ({ input }) => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      return chooseSquare(input);
    }),
  },
}).createMachine({
  context: { x: [], o: [] },
  initial: 'xTurn',
  on: { reset: { actions: 'clear', target: '.xTurn' } },
  states: {
    xTurn: {
      always: { guard: 'oHasLine', target: 'oWon' },
      on: { play: { guard: 'isFree', actions: 'placeX', target: 'oTurn' } },
    },
    oTurn: {
      always: { guard: 'xHasLine', target: 'xWon' },
      invoke: {
        src: 'opponent',
        input: ({ context }) => context,
        onDone: { actions: 'placeO', target: 'xTurn' },
      },
    },
    xWon: {},
    oWon: {},
  },
});

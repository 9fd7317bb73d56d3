// Other rules need a chart of their own.
import { assign, setup } from 'xstate';

/** The names of a board's squares, in reading order. The nine boards have the same names. */
export const NAMES = ['a3', 'b3', 'c3', 'a2', 'b2', 'c2', 'a1', 'b1', 'c1'];

const LINES = [
  'a3 b3 c3',
  'a2 b2 c2',
  'a1 b1 c1',
  'a1 a2 a3',
  'b1 b2 b3',
  'c1 c2 c3',
  'a1 b2 c3',
  'a3 b2 c1',
].map((line) => line.split(' '));

/** `marks` has a player for each marked square, by its name. */
export function lineIn(marks) {
  return LINES.find(([a, b, c]) => marks[a] && marks[a] === marks[b] && marks[a] === marks[c]);
}

export const winnerOf = (marks) => marks[lineIn(marks)?.[0]];

/** The large board: who has won each small one. */
export const winners = (boards) =>
  Object.fromEntries(NAMES.map((name) => [name, winnerOf(boards[name])]));

/** The boards that the next move may be on. Whoever is sent to a finished board may choose any. */
export function openBoards({ boards, last }) {
  const open = NAMES.filter(
    (name) => !winnerOf(boards[name]) && Object.keys(boards[name]).length < 9,
  );
  return open.includes(last?.square) ? [last.square] : open;
}

const start = {
  boards: Object.fromEntries(NAMES.map((name) => [name, {}])),
  player: 'x',
  last: null,
};

export const ultimateMachine = setup({
  guards: {
    isAllowed: ({ context, event: { board, square } }) =>
      openBoards(context).includes(board) && !context.boards[board][square],
    isWon: ({ context }) => Boolean(winnerOf(winners(context.boards))),
    isFull: ({ context }) => openBoards(context).length === 0,
  },
  actions: {
    place: assign(({ context: { boards, player }, event: { board, square } }) => ({
      boards: { ...boards, [board]: { ...boards[board], [square]: player } },
      player: player === 'x' ? 'o' : 'x',
      last: { board, square },
    })),
    clear: assign(start),
  },
}).createMachine({
  id: 'ultimate',
  context: start,
  initial: 'playing',
  on: { reset: { target: '.playing', actions: 'clear' } },
  states: {
    playing: {
      on: { play: { guard: 'isAllowed', actions: 'place' } },
      always: [
        { guard: 'isWon', target: 'won' },
        { guard: 'isFull', target: 'tie' },
      ],
    },
    won: {},
    tie: {},
  },
});

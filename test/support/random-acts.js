// Generated play in one room, between bare sockets.
import fc from 'fast-check';

const SQUARES = ['a1', 'b1', 'c1', 'a2', 'b2', 'c2', 'a3', 'b3', 'c3'];
const BOARD = { size: '4x4', inARow: 3, rule: 'free' };

/** Lists of steps. Each is a seat's index, one of these `deeds`, and a number. */
export const stepsOf = (deeds, length) =>
  fc.array(fc.noBias(fc.tuple(fc.nat(1), fc.constantFrom(...deeds), fc.nat(99))), {
    minLength: length,
    maxLength: length,
  });

export const RELEASED_DEEDS = [
  ...Array(8).fill('play'),
  ...['undo', 'reset', 'board', 'clock', 'accept', 'accept', 'decline', 'resign'],
];

/** Who acts in a step, and their intention. A move is by the side on move, and an offer is answered by the other. */
export function actFor([seat, deed, number], room) {
  const sides = room.first === 'x' ? 'xo' : 'ox';
  const free = SQUARES.filter((square) => !room.moves.includes(square));
  if (deed === 'play')
    return [
      sides[room.moves.length % 2],
      { type: 'play', square: free[number % free.length] ?? 'a1' },
    ];
  if (deed === 'accept' && room.offer)
    return [room.offer.by === 'x' ? 'o' : 'x', { type: 'accept' }];
  const resets = { board: { board: BOARD }, clock: { clock: number % 2 ? '60' : null } };
  return ['xo'[seat], deed in resets ? { type: 'reset', ...resets[deed] } : { type: deed }];
}

import { opponentOf } from '../../game/game.js';
import { newClock } from './clock.js';
import type { Room } from './room.js';

/**
 * A room as a page or a server that knows no draws is given it. An offer of one is left out. An agreed
 * one is in the score, and the board is the next game's, so such a release can play on from there.
 */
export function withoutDraw(room: Room): Room {
  if (room.offer?.type === 'draw') return { ...room, offer: null };
  if (room.result?.ending !== 'agreed') return room;
  return {
    ...room,
    result: null,
    round: room.round + 1,
    first: opponentOf(room.first),
    moves: [],
    clock: newClock(room.clock?.setting),
  };
}

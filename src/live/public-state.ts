import type { SnapshotFrom } from 'xstate';
import type { Game, Player } from '../game/types.js';
import { resultOf, type LiveContext } from './context.js';
import type { Connection, Ending, RoomState, Seat } from './events.js';
import type { liveMachine } from './live-machine.js';
import type { Offer } from './protocol.js';

export type LiveSnapshot = SnapshotFrom<typeof liveMachine>;

export function connectionOf(snapshot: LiveSnapshot): Connection {
  if (snapshot.matches({ linked: 'online' })) return 'online';
  const { failures, target } = snapshot.context;
  return failures > 0 || (target && snapshot.matches('closed')) ? 'offline' : 'connecting';
}

export function roomStateOf(snapshot: LiveSnapshot): RoomState {
  const { room, side, presence } = snapshot.context;
  const offer = room?.offer ?? null;
  const seatOf = (player: Player): Seat | null => {
    const seat = room?.seats[player];
    return seat ? { name: seat.name, present: presence[player] > 0 } : null;
  };
  return {
    connection: connectionOf(snapshot),
    side,
    seats: { x: seatOf('x'), o: seatOf('o') },
    watchers: presence.watchers,
    ...(offer?.type === 'draw'
      ? { offer: null, drawOffer: offer.by }
      : { offer: offer as Offer | null }),
    ...(room?.request && { request: { side: room.request.side, name: room.request.name } }),
  };
}

const endedGames = new WeakMap<Game, Game>();

/** The game as pages see it. With a result from the room it is won with no line, or tied with squares left. */
export function publicGame({ game, room }: LiveContext): Game {
  const result = resultOf(room);
  if (!result) return game;
  const { winner } = result;
  const ended: Game = { ...game, status: winner ? 'won' : 'tie', winner, currentPlayer: null };
  if (!endedGames.has(game)) endedGames.set(game, Object.freeze(ended));
  return endedGames.get(game) ?? ended;
}

export function endingOf({ game, room }: LiveContext): Ending | null {
  if (game.status === 'playing') return resultOf(room)?.ending ?? null;
  if (game.foul) return 'foul';
  return game.winner ? 'line' : 'full';
}

import type { SnapshotFrom } from 'xstate';
import type { Game, Player } from '../game/types.js';
import { winnerOf, type LiveContext } from './context.js';
import type { Connection, RoomState, Seat } from './events.js';
import type { liveMachine } from './live-machine.js';

export type LiveSnapshot = SnapshotFrom<typeof liveMachine>;

export function connectionOf(snapshot: LiveSnapshot): Connection {
  if (snapshot.matches({ linked: 'online' })) return 'online';
  const { failures, target } = snapshot.context;
  return failures > 0 || (target && snapshot.matches('closed')) ? 'offline' : 'connecting';
}

export function roomStateOf(snapshot: LiveSnapshot): RoomState {
  const { room, side, presence } = snapshot.context;
  const seatOf = (player: Player): Seat | null => {
    const seat = room?.seats[player];
    return seat ? { name: seat.name, present: presence[player] > 0 } : null;
  };
  return {
    connection: connectionOf(snapshot),
    side,
    seats: { x: seatOf('x'), o: seatOf('o') },
    watchers: presence.watchers,
    offer: room?.offer ?? null,
    ...(room?.request && { request: { side: room.request.side, name: room.request.name } }),
  };
}

const resignedGames = new WeakMap<Game, Game>();

/** The game as pages see it: one that was resigned is won, with no line. */
export function publicGame(context: LiveContext): Game {
  const { game, room } = context;
  if (!room?.resigned) return game;
  const won: Game = { ...game, status: 'won', winner: winnerOf(context), currentPlayer: null };
  if (!resignedGames.has(game)) resignedGames.set(game, Object.freeze(won));
  return resignedGames.get(game) ?? won;
}

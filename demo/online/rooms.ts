// The unfinished rooms that this browser can go back to. Every later release has to open this list.
import type { Game, Player } from 'tic-tac-toe-element';
import type { RoomState } from 'tic-tac-toe-element/live';
import { readStored, store } from '../browser/storage.js';
import { boardOf, OPTIONS, type Board } from '../choices/choices.js';
import type { Visit } from '../links/link.js';
import { listGame } from '../past/stored-games.js';
import { optionsOf, resultOf } from '../play/series.js';
import type { RoomReport } from './online.js';

export interface KnownRoom extends Board {
  readonly room: string;
  readonly isHost?: boolean;
  /** This visitor's seat. */
  readonly side?: Player | null;
  /** Who is on move, or `nobody` while a seat is empty. */
  readonly turn?: Player | 'nobody';
  /** Who moved first in the room's game, and so has the black stones. */
  readonly first?: Player;
  /** The names of the other players. */
  readonly names?: readonly string[];
}

/** Newest first. A visitor with no list may have one room for each board, each in an item of its own. */
export function recallRooms(): KnownRoom[] {
  try {
    const { version, rooms } = JSON.parse(readStored('rooms') ?? '') as {
      version: number;
      rooms: KnownRoom[];
    };
    if (version === 1) return rooms.filter(({ room }) => typeof room === 'string');
  } catch {
    // Nothing readable is stored yet.
  }
  return OPTIONS.size.flatMap((size) => {
    const room = readStored(`room:${size}`);
    return room ? [{ room, size, rule: 'free' as const }] : [];
  });
}

function storeRooms(rooms: readonly KnownRoom[]): void {
  store('rooms', JSON.stringify({ version: 1, rooms }));
}

export function forgetRoom(name: string): void {
  storeRooms(recallRooms().filter(({ room }) => room !== name));
}

/** Brings a room's entry up to date, or drops it if its game is over. */
export function updateRoom(known: KnownRoom, { seats }: RoomState, game: Game): void {
  if (!game.currentPlayer) return forgetRoom(known.room);
  const others = (['x', 'o'] as const).filter((player) => player !== known.side);
  const entry: KnownRoom = {
    ...known,
    ...boardOf(game),
    turn: seats.x && seats.o ? game.currentPlayer : 'nobody',
    first: game.first,
    names: others.flatMap((player) => seats[player]?.name ?? []),
  };
  const rooms = recallRooms();
  const index = rooms.findIndex(({ room }) => room === known.room);
  if (index < 0) rooms.unshift(entry);
  else rooms[index] = entry;
  storeRooms(rooms);
}

/** Lists the room that the visitor is in, unless they have only come to watch. */
export function noteRoom({ room, role }: Visit, { room: state, game }: RoomReport): void {
  if (!room || state.connection !== 'online') return;
  const { side } = state;
  const isHost = role === 'host';
  if (side ?? isHost) updateRoom({ room, ...boardOf(game), side, isHost }, state, game);
  else forgetRoom(room);
}

/** Puts a player's game among the past games, if it is over. The number of games played in the room is its id. */
export function listRoomGame(
  { name, room, game, score, timeLeft }: RoomReport,
  side?: Player | null,
): void {
  if (!side || game.currentPlayer || game.moves.length === 0) return;
  const isOffTheBoard = game.winner && game.line.length === 0 && !game.foul;
  const isOutOfTime = timeLeft?.[game.winner === 'x' ? 'o' : 'x'] === 0;
  listGame({
    sitting: `${name} ${score.x + score.o + score.tie}`,
    date: Date.now(),
    options: optionsOf(game),
    result: resultOf(game),
    names: { x: room.seats.x?.name ?? null, o: room.seats.o?.name ?? null },
    side,
    opponent: 'online',
    strength: null,
    ...(isOffTheBoard && { ending: isOutOfTime ? 'time' : 'resigned' }),
  });
}

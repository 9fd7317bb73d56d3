// The rooms that this browser can go back to. Every later release has to open this list.
import type { Player, Score } from 'tic-tac-toe-element';
import { readStored, store } from '../browser/storage.js';
import { boardName, OPTIONS, type Board } from '../choices/choices.js';
import type { Ending } from '../play/series.js';

/** Of the rooms whose game is over, the ones that have gone longest without a change are dropped. */
const MOST_FINISHED = 30;

export interface KnownRoom extends Board {
  readonly room: string;
  readonly isHost?: boolean;
  /** This visitor's seat. */
  readonly side?: Player | null;
  /** Who is on move, or `nobody` while a seat is empty. There is none once the game is over. */
  readonly turn?: Player | 'nobody';
  /** Who moved first in the room's game, and so has the black stones. */
  readonly first?: Player;
  /** The names of the other players. */
  readonly names?: readonly string[];
  readonly score?: Score;
  /** They are there while the room's game is over. */
  readonly result?: Player | 'tie';
  readonly ending?: Ending;
  /** Whether that game ended while the visitor was elsewhere, and they have not looked since. */
  readonly isUnseen?: boolean;
  /** Whether the friend waits for an answer. */
  readonly isAsked?: boolean;
  /** Whether both seats have ever been taken. */
  readonly hasMet?: boolean;
  /** When it was first listed, and when its entry last changed. */
  readonly listed?: number;
  readonly changed?: number;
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

export function recallRoom(name: string): KnownRoom | undefined {
  return recallRooms().find(({ room }) => room === name);
}

/** A room on this board in which the visitor still waits for a first friend. */
export function waitingRoom(board: Board): string | null {
  const isWaiting = (known: KnownRoom): boolean =>
    Boolean(known.side) && known.turn === 'nobody' && !known.hasMet;
  return (
    recallRooms().find((one) => isWaiting(one) && boardName(one) === boardName(board))?.room ?? null
  );
}

export function lastChangedFirst(rooms: readonly KnownRoom[]): KnownRoom[] {
  return [...rooms].sort((one, other) => (other.changed ?? 0) - (one.changed ?? 0));
}

function storeRooms(rooms: readonly KnownRoom[]): void {
  const dropped = lastChangedFirst(rooms.filter(({ result }) => result)).slice(MOST_FINISHED);
  const kept = rooms.filter((known) => !dropped.includes(known));
  store('rooms', JSON.stringify({ version: 1, rooms: kept }));
}

export function forgetRoom(name: string): void {
  const rooms = recallRooms();
  if (recallRoom(name)) storeRooms(rooms.filter(({ room }) => room !== name));
}

/** Rows are told apart by this time, so no two have the same second. */
function freeSecond(rooms: readonly KnownRoom[]): number {
  let time = Math.floor(Date.now() / 1000) * 1000;
  while (rooms.some(({ listed }) => listed === time)) time += 1000;
  return time;
}

/** Adds an entry, or replaces the room's. Nothing is written if it is the same, so other tabs are not disturbed. */
export function storeRoom(entry: KnownRoom): void {
  const rooms = recallRooms();
  const index = rooms.findIndex(({ room }) => room === entry.room);
  if (index < 0)
    return storeRooms([{ ...entry, listed: freeSecond(rooms), changed: Date.now() }, ...rooms]);
  const next = { ...rooms[index], ...entry };
  if (JSON.stringify(next) === JSON.stringify(rooms[index])) return;
  rooms[index] = { ...next, changed: Date.now() };
  storeRooms(rooms);
}

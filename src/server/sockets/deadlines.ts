// Games that run out of time are ended by the server itself, even if nobody is connected to them.
import { attempt, GameError } from '../../game/error.js';
import type { Room } from '../rooms/room.js';
import { decodeRoom } from '../rooms/stored-room.js';
import type { Services } from './connection.js';

/** Takes up the clocks that were running when this process started, or lost touch with its store. */
export async function resumeClocks(services: Services): Promise<void> {
  const { store, timekeeper } = services;
  await timekeeper.resume();
  const names = await store.timedRooms();
  await Promise.all(
    names.map(async (name) => {
      const room = await readIfPossible(services, name);
      if (room?.clock?.running) timekeeper.trackRoom(name, room);
      else await store.setTimed(name, false);
    }),
  );
}

/** Stores the loss on time, and tells whoever is there. If a move came first, its deadline is tracked instead. */
export async function endOnTime(services: Services, name: string): Promise<void> {
  const { rooms, store, broadcaster, timekeeper } = services;
  if (!(await readIfPossible(services, name))) return store.setTimed(name, false);
  const { room, isChanged } = await rooms.endIfOutOfTime(name);
  if (isChanged) broadcaster.send(store, name, { room });
  else timekeeper.trackRoom(name, room);
  if (!broadcaster.has(name)) rooms.release(name);
}

/** A room, unless it has been deleted or cannot be understood. Its game is not replayed, since there may be thousands. */
async function readIfPossible({ store }: Services, name: string): Promise<Room | undefined> {
  const text = await store.read(name);
  const room = text === undefined ? text : attempt(() => decodeRoom(text));
  return room instanceof GameError ? undefined : room;
}

// The operator's commands on stored rooms. They work whether or not a server is using the store.
import { promisify } from 'node:util';
import { attempt, GameError, quote } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { ROOM_NAME } from '../../live/protocol.js';
import type { Settings } from '../config/options.js';
import { decodeRoom } from '../rooms/stored-room.js';
import type { StoreAdmin } from '../stores/store.js';

export async function listRooms(settings: Settings): Promise<void> {
  const write = promisify<string, void>(process.stdout.write.bind(process.stdout));
  // A reader such as `head` may leave early.
  process.stdout.on('error', () => undefined);
  await withStoreAdmin(settings, async (admin) => {
    for await (const [name, text] of admin.rooms()) {
      const isGone = await write(`${JSON.stringify(summaryOf(name, text))}\n`).catch(() => true);
      if (isGone) break;
    }
  });
}

export async function deleteRoom(settings: Settings, name: string): Promise<void> {
  if (!ROOM_NAME.test(name)) throw badSetting('--delete-room', name, 'the name of a room');
  await withStoreAdmin(settings, async (admin) => {
    if (!(await admin.remove(name)))
      throw new Error(`There is no room ${quote(name)}: --rooms lists them.`);
  });
  console.log(`The room ${quote(name)} is deleted.`);
}

export async function backUp({ data, redis }: Settings, copy: string): Promise<void> {
  if (redis) throw new Error('--backup copies a --data folder. Redis has its own backups.');
  await (await import('../stores/data-folder.js')).backUp(data, copy);
  console.log(`The rooms in ${data} are copied to ${copy}.`);
}

async function withStoreAdmin(
  { data, redis }: Settings,
  use: (admin: StoreAdmin) => Promise<void>,
): Promise<void> {
  const admin = redis
    ? await (await import('../stores/redis-admin.js')).openRedisAdmin(redis)
    : await (await import('../stores/data-folder.js')).openFolderAdmin(data);
  await use(admin).finally(() => admin.close());
}

function summaryOf(name: string, text: string): object {
  const room = attempt(() => decodeRoom(text));
  if (room instanceof GameError) return { room: name, problem: room.message };
  const { created, active, size, inARow, rule = 'free', moves, score, seats, clock } = room;
  return {
    room: name,
    created: new Date(created),
    active: new Date(active),
    size,
    inARow,
    rule,
    clock: clock?.setting ?? null,
    moves: moves.length,
    score,
    names: { x: seats.x?.name ?? null, o: seats.o?.name ?? null },
  };
}

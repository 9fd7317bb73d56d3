import { open } from 'lmdb';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store, StoreOptions } from './store.js';

interface Entry {
  readonly text: string;
  readonly expires: number;
}

const SWEEP_INTERVAL = 60 * 60 * 1000;
const SWEEP_BATCH = 500;

/** Rooms in a folder, for one process. */
export function openLmdbStore(folder: string, options: StoreOptions): Store {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new Error(`Rooms cannot be stored in ${folder} (${code}): choose another folder.`, {
      cause,
    });
  }
  // Without overlapping, a write resolves only when it is on the disk.
  const database = open<Entry, string>({
    path: folder,
    noSubdir: false,
    useVersions: true,
    overlappingSync: false,
    eventTurnBatching: false,
  });
  const visitors = new Map<string, Map<string, number>>();

  async function committed(write: Promise<boolean>): Promise<boolean> {
    try {
      return await write;
    } catch (error) {
      // The cause is in a second promise, which would end the process if it were left unhandled.
      await (error as { commitError?: Promise<never> }).commitError;
      throw error;
    }
  }

  /** In batches, so that play goes on meanwhile. */
  async function sweep(): Promise<void> {
    let start: string | undefined;
    do {
      const batch = [...database.getRange({ start, limit: SWEEP_BATCH + 1, versions: true })];
      start = batch.at(SWEEP_BATCH)?.key;
      const expired = batch.filter(({ value }) => value.expires <= Date.now());
      await Promise.all(
        expired.map(({ key, version = 0 }) => committed(database.remove(key, version))),
      );
      await nextTurn();
    } while (start !== undefined);
  }
  let sweeping = sweep().catch(options.onError);
  const timer = setInterval(
    () => void (sweeping = sweep().catch(options.onError)),
    SWEEP_INTERVAL,
  ).unref();

  return {
    async read(room) {
      const entry = database.getEntry(room);
      if (!entry || entry.value.expires > Date.now()) return entry?.value.text;
      await committed(database.remove(room, entry.version ?? 0));
      return undefined;
    },
    write(room, text, version) {
      const entry = { text, expires: Date.now() + options.idle };
      return committed(
        version === 0
          ? database.ifNoExists(room, () => void database.put(room, entry, 1))
          : database.put(room, entry, version + 1, version),
      );
    },
    arrive(room, visitor) {
      const present = visitors.get(room) ?? new Map<string, number>();
      visitors.set(room, present.set(visitor, Date.now() + options.presence));
      return Promise.resolve();
    },
    leave(room, visitor) {
      visitors.get(room)?.delete(visitor);
      if (visitors.get(room)?.size === 0) visitors.delete(room);
      return Promise.resolve();
    },
    visitors(room) {
      const present = [...(visitors.get(room) ?? [])].filter(([, until]) => until > Date.now());
      return Promise.resolve(present.map(([visitor]) => visitor));
    },
    async close() {
      clearInterval(timer);
      await sweeping;
      await database.close();
    },
  };
}

import { open, type Database, type RootDatabase } from 'lmdb';
import { assertSpace, prepareFolder } from './disk.js';
import { lmdbTimeSource, type PulseEntry } from './lmdb-pulse.js';
import { lastWriteOf, type StoreAdmin, type Store, type StoreOptions } from './store.js';

/** A list, because the store would write and parse an object's keys anew with each move. */
type Entry = [text: string, expires: number];

type Expiry = [time: number, room: string];

const SWEEP_INTERVAL = 60 * 60 * 1000;
const SWEEP_BATCH = 500;
/** The start of the keys that list timed rooms. They are in `checks`, since a release refuses a table that it does not know. */
const TIMED = 'timed:';

interface Tables {
  readonly root: RootDatabase;
  readonly rooms: Database<Entry, string>;
  /**
   * An index of rooms by the earliest time at which each can expire. Moves do not update it, and a
   * sweep reads only what is due, so neither costs more as the rooms grow in number.
   */
  readonly expiries: Database<null, Expiry>;
}

function openTables(folder: string): Tables {
  prepareFolder(folder);
  // Without overlapping, a write resolves only when it is on the disk.
  const root = open({
    path: folder,
    noSubdir: false,
    overlappingSync: false,
    eventTurnBatching: false,
  });
  return {
    root,
    rooms: root.openDB('rooms', { useVersions: true }),
    expiries: root.openDB('agenda', {}),
  };
}

export function openLmdbAdmin(folder: string): StoreAdmin {
  const { root, rooms, expiries } = openTables(folder);
  return {
    // Without a snapshot, a slow reader of the list does not make the file grow.
    rooms: () =>
      rooms
        .getRange({ snapshot: false })
        .map(({ key, value }): [string, string] => [key, value[0]]),
    remove(room) {
      assertSpace(folder);
      const listed = [...expiries.getKeys().filter(([, name]) => name === room)];
      return Promise.resolve(
        root.transactionSync(() => {
          for (const expiry of listed) expiries.removeSync(expiry);
          return rooms.removeSync(room);
        }),
      );
    },
    close: () => root.close(),
  };
}

/** Rooms in a folder, for one process. */
export function openLmdbStore(folder: string, options: StoreOptions): Store {
  const { root, rooms, expiries } = openTables(folder);
  const checks = root.openDB<number | number[], string>('checks', {});
  const visitors = new Map<string, Map<string, number>>();

  /** After a failure, and at the start, nothing is written until there is known to be space. */
  let needsSpaceCheck = true;
  let isClosed = false;

  /** A read of a closed file would spoil the next opening of it in this process. */
  function assertOpen(): void {
    if (isClosed) throw new Error('The store is closed.');
  }

  async function committed(write: () => Promise<boolean>): Promise<boolean> {
    assertOpen();
    if (needsSpaceCheck) assertSpace(folder);
    needsSpaceCheck = false;
    try {
      return await write();
    } catch (error) {
      needsSpaceCheck = true;
      // The cause is in a second promise, which would end the process if it were left unhandled.
      const cause = await (error as { commitError?: Promise<never> }).commitError?.catch(
        (cause: unknown) => cause,
      );
      assertSpace(folder);
      throw cause ?? error;
    }
  }

  function expiryOf([text, expires]: Entry): number {
    return expires > Date.now() ? expires : lastWriteOf(text) + options.idle;
  }

  /** Deletes a room that has expired, and lists one that has been played in under its new time. */
  function checkExpiry(expiry: Expiry): Promise<boolean> {
    const [, room] = expiry;
    const entry = rooms.getEntry(room);
    if (!entry) return expiries.remove(expiry);
    const expires = expiryOf(entry.value);
    // If a move gets there first, none of this is written, and the next sweep looks again.
    return rooms.ifVersion(room, entry.version ?? 0, () => {
      void expiries.remove(expiry);
      if (expires <= Date.now()) void rooms.remove(room);
      else void expiries.put([expires, room], null);
    });
  }

  /** In batches, so that play goes on meanwhile. */
  async function sweep(): Promise<void> {
    const end = [Date.now()];
    let start: Expiry | undefined;
    do {
      const due = [...expiries.getKeys({ start, end, limit: SWEEP_BATCH + 1 })];
      [start] = due.splice(SWEEP_BATCH);
      await Promise.all(due.map((expiry) => committed(() => checkExpiry(expiry))));
    } while (start);
  }
  let sweeping = sweep().catch(options.onError);
  const timer = setInterval(
    () => void (sweeping = sweep().catch(options.onError)),
    SWEEP_INTERVAL,
  ).unref();

  return {
    ...lmdbTimeSource(checks.get('pulse') as PulseEntry | undefined, (entry) =>
      committed(() => checks.put('pulse', entry)),
    ),
    async read(room) {
      assertOpen();
      const entry = rooms.getEntry(room);
      if (!entry) return undefined;
      if (expiryOf(entry.value) > Date.now()) return entry.value[0];
      await committed(() => rooms.remove(room, entry.version ?? 0));
      return undefined;
    },
    write(room, text, version) {
      const expires = Date.now() + options.idle;
      const entry: Entry = [text, expires];
      const create = (): void => {
        void rooms.put(room, entry, 1);
        void expiries.put([expires, room], null);
      };
      return committed(() =>
        version === 0
          ? rooms.ifNoExists(room, create)
          : rooms.put(room, entry, version + 1, version),
      );
    },
    arrive(room, visitor) {
      const present = visitors.get(room) ?? new Map<string, number>();
      visitors.set(room, present.set(visitor, performance.now() + options.presence));
      return Promise.resolve();
    },
    leave(room, visitor) {
      visitors.get(room)?.delete(visitor);
      if (visitors.get(room)?.size === 0) visitors.delete(room);
      return Promise.resolve();
    },
    visitors(room) {
      const present = [...(visitors.get(room) ?? [])].filter(
        ([, until]) => until > performance.now(),
      );
      return Promise.resolve(present.map(([visitor]) => visitor));
    },
    async setTimed(room, isTimed) {
      const key = TIMED + room;
      await committed(() => (isTimed ? checks.put(key, 1) : checks.remove(key)));
    },
    timedRooms() {
      assertOpen();
      const keys = checks.getKeys({ start: TIMED, end: `${TIMED}~` });
      return Promise.resolve([...keys.map((key) => key.slice(TIMED.length))]);
    },
    async check() {
      // A small write may fit in a page that has been freed, where a move would not.
      needsSpaceCheck = true;
      await committed(() => checks.put('last', Date.now()));
    },
    async close() {
      clearInterval(timer);
      await sweeping;
      isClosed = true;
      await root.close();
    },
  };
}

import { GameError, quote } from '../../game/error.js';
import type { Act, Join } from '../../live/protocol.js';
import { sideOutOfTime } from '../rooms/clock.js';
import {
  withUpdatedClock,
  createRoom,
  judge,
  loseOnTime,
  stateOf,
  type LoadedRoom,
} from '../rooms/judge.js';
import { RefusalError } from '../rooms/refusals.js';
import { sideOf, type Actor, type Room } from '../rooms/room.js';
import { decodeRoom, encodeRoom } from '../rooms/stored-room.js';
import {
  arrive,
  isAboutSeats,
  judgeSeats,
  expireRequest,
  type SeatContext,
} from '../rooms/seats.js';
import type { Store } from './store.js';
import type { Timekeeper } from './timekeeper.js';
import { keysIn } from '../rooms/presence.js';

export interface Outcome {
  readonly room: Room;
  readonly isChanged: boolean;
  /** The change is that time has run out, and the act is still to be judged. */
  readonly isTooLate?: boolean;
}

type Change = (loaded?: LoadedRoom) => LoadedRoom | Promise<LoadedRoom>;

const ATTEMPTS = 10;
const ROOMS_CACHED = 5000;

/**
 * Changes rooms in a store that other processes share. Each change reads the room, computes the result,
 * and writes it only if the version is unchanged.
 */
export class RoomRepository {
  /** When a write last failed, by `performance.now()`. */
  failedAt = -Infinity;

  readonly #store: Store;
  readonly #timekeeper: Timekeeper;
  readonly #unwritten: number;
  /** The last change to each busy room. Queueing here avoids version conflicts within this process. */
  readonly #queues = new Map<string, Promise<unknown>>();
  /** Rooms as they were last written here, so that a move does not have to replay the game. */
  readonly #cache = new Map<string, LoadedRoom & { text: string }>();

  /** A visit is written only if the room has had no write for `unwritten` milliseconds. */
  constructor(store: Store, timekeeper: Timekeeper, unwritten: number) {
    this.#timekeeper = timekeeper;
    this.#store = store;
    this.#unwritten = unwritten;
  }

  async read(name: string): Promise<Room | undefined> {
    return (await this.#load(name))?.room;
  }

  /** `onCreate` may refuse a new room by throwing. */
  join(join: Join, key: string, onCreate: () => void): Promise<Outcome> {
    return this.#change(join.room, (loaded) => {
      const now = Date.now();
      if (!loaded) {
        if (join.noCreate)
          throw new RefusalError(
            'storage',
            'no-room',
            `There is no room ${quote(join.room)}: it has expired, or was never made.`,
          );
        const room = arrive(createRoom(join, now), key, join);
        onCreate();
        return { room, state: stateOf(room) };
      }
      const room = arrive(loaded.room, key, join);
      return room === loaded.room ? loaded : { ...loaded, room };
    });
  }

  /** Records a visit, which postpones the room's deletion. */
  async visit(name: string, room: Room): Promise<Room> {
    const isDue = ({ active }: Room): boolean => Date.now() - active >= this.#unwritten;
    if (!isDue(room)) return room;
    const touch: Change = (loaded) =>
      isDue(existing(loaded).room) ? { ...existing(loaded) } : existing(loaded);
    return (await this.#change(name, touch)).room;
  }

  /** Drops a room from the cache, once this process has no connection in it. */
  release(name: string): void {
    void (this.#queues.get(name) ?? Promise.resolve()).then(() => this.#cache.delete(name));
  }

  /** `lag` is the act's estimated network delay. */
  async act(name: string, actor: Actor, act: Act, lag: number): Promise<Outcome> {
    const { key } = actor;
    if (isAboutSeats(act))
      return this.#changeSeats(name, (room, seatContext) =>
        judgeSeats(room, key, act, seatContext),
      );
    let isTooLate = false;
    const timed = async (loaded: LoadedRoom): Promise<LoadedRoom> => {
      const time = await this.#timekeeper.freshTime();
      const loser = sideOutOfTime(loaded.room, time, sideOf(loaded.room, key), lag);
      isTooLate = loser !== null;
      return loser
        ? loseOnTime(loaded, loser, time)
        : withUpdatedClock(loaded, judge(loaded, actor, act), time, lag);
    };
    const outcome = await this.#change(name, (found) => {
      const loaded = existing(found);
      return loaded.room.clock ? timed(loaded) : judge(loaded, actor, act);
    });
    return isTooLate ? { ...outcome, isTooLate } : outcome;
  }

  /** Ends the game, if the side on move is out of time. Of any number of callers, one does. */
  endIfOutOfTime(name: string): Promise<Outcome> {
    return this.#change(name, async (found) => {
      const loaded = existing(found);
      const time = await this.#timekeeper.freshTime();
      const loser = sideOutOfTime(loaded.room, time);
      return loser ? loseOnTime(loaded, loser, time) : loaded;
    });
  }

  /** Ends a request for a seat, if its time is over. */
  expireRequest(name: string): Promise<Outcome> {
    return this.#changeSeats(name, expireRequest);
  }

  /** The visitors are read after the room, and again whenever it has to be read again. */
  #changeSeats(
    name: string,
    change: (room: Room, seatContext: SeatContext) => Room,
  ): Promise<Outcome> {
    return this.#change(name, async (found) => {
      const loaded = existing(found);
      const here = keysIn(loaded.room, await this.#store.visitors(name));
      const room = change(loaded.room, { here, now: this.#store.now() });
      return room === loaded.room ? loaded : { ...loaded, room };
    });
  }

  /** Resolves when every change that has begun has ended. */
  async drain(): Promise<void> {
    await Promise.all(this.#queues.values());
  }

  #change(name: string, change: Change): Promise<Outcome> {
    const outcome = (this.#queues.get(name) ?? Promise.resolve()).then(() =>
      this.#commit(name, change),
    );
    const end: Promise<unknown> = outcome
      .catch(() => undefined)
      .then(() => this.#queues.get(name) === end && this.#queues.delete(name));
    this.#queues.set(name, end);
    return outcome;
  }

  async #commit(name: string, change: Change): Promise<Outcome> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = await this.#load(name);
      const after = await change(before);
      if (after === before) return { room: after.room, isChanged: false };

      const { version } = after.room;
      const room = { ...after.room, version: version + 1, active: Date.now() };
      const text = encodeRoom(room);
      const wasTimed = Boolean(before?.room.clock?.running);
      const isTimed = Boolean(room.clock?.running);
      // The list is changed in this order so that it may have a room too many, and never one too few.
      if (isTimed && !wasTimed) await this.#store.setTimed(name, true);
      if (await this.#write(name, text, version)) {
        if (wasTimed && !isTimed) this.#store.setTimed(name, false).catch(() => undefined);
        this.#keep(name, { room, state: after.state, text });
        return { room, isChanged: true };
      }
    }
    throw new GameError('limit', 'This room is changing too fast: try again.');
  }

  async #write(name: string, text: string, version: number): Promise<boolean> {
    try {
      return await this.#store.write(name, text, version);
    } catch (error) {
      this.failedAt = performance.now();
      throw error;
    }
  }

  async #load(name: string): Promise<LoadedRoom | undefined> {
    const text = await this.#store.read(name);
    if (text === undefined) return undefined;
    const kept = this.#cache.get(name);
    if (kept?.text === text) return kept;
    const room = decodeRoom(text);
    return this.#keep(name, { room, state: stateOf(room), text });
  }

  /** A Map keeps its order, so its first entry is the one that has gone longest without a change. */
  #keep(name: string, loaded: LoadedRoom & { text: string }): LoadedRoom {
    this.#cache.delete(name);
    this.#cache.set(name, loaded);
    if (this.#cache.size > ROOMS_CACHED)
      this.#cache.delete(this.#cache.keys().next().value as string);
    return loaded;
  }
}

function existing(loaded?: LoadedRoom): LoadedRoom {
  if (!loaded) throw new GameError('storage', 'This room has been deleted.');
  return loaded;
}

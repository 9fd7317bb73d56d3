import { LONGEST_LAG, remaining, type Time } from '../rooms/clock.js';
import type { Room } from '../rooms/room.js';
import type { OutageTotals, Store } from './store.js';

const TICK = 100;
const HEARTBEAT_INTERVAL = 1000;
/** With no heartbeat from any process for this long, there was none that could store a move. */
const OUTAGE = 2500;

/**
 * Tracks the total length of outages, and detects who is out of time.
 *
 * While any clock runs, each process writes a heartbeat to the store every second, and a gap between two
 * is added to a total there. That is all that has to survive: a room's deadline follows from its own
 * clock and that total. Once the last deadline has passed, this does nothing at all.
 */
export class Timekeeper {
  readonly #onDue: (name: string) => Promise<void>;
  readonly #store: Store;
  readonly #onError: (error: unknown) => void;
  /** The rooms here whose clocks are running. */
  readonly #rooms = new Map<string, Room>();
  #totals: OutageTotals = { down: 0, until: 0 };
  #lastHeartbeatAt = -Infinity;
  #pendingHeartbeat?: Promise<void>;
  #timer?: NodeJS.Timeout;
  #isTicking = false;
  #isClosed = false;

  /** `onDue` is called for a room here whose time has run out. */
  constructor(
    store: Store,
    onError: (error: unknown) => void,
    onDue: (name: string) => Promise<void>,
  ) {
    this.#onDue = onDue;
    this.#store = store;
    this.#onError = onError;
  }

  /** The time with the last known total of outages. It is for showing a clock, and not for ending a game. */
  get time(): Time {
    return { now: Date.now(), down: this.#totals.down };
  }

  /** The time, with any outage that has just ended counted. It rejects if the store is still away. */
  async freshTime(): Promise<Time> {
    if (Date.now() - this.#lastHeartbeatAt >= HEARTBEAT_INTERVAL)
      await (this.#pendingHeartbeat ??= this.#writeHeartbeat().finally(
        () => (this.#pendingHeartbeat = undefined),
      ));
    return this.time;
  }

  /** Starts the heartbeat if the store says that a clock is running somewhere. */
  async resume(): Promise<void> {
    const { down, until } = await this.#store.pulse();
    this.#totals = { down, until: Math.max(until, this.#totals.until) };
    if (until > 0) this.#start();
  }

  /** Records a room's deadline. A room with no connection in this process only keeps the heartbeat running. */
  trackRoom(name: string, room: Room, isHere: boolean): void {
    if (
      room.version < (this.#rooms.get(name)?.version ?? 0) &&
      room.created === this.#rooms.get(name)?.created
    )
      return;
    const { running, left } = room.clock ?? {};
    if (!running || !left || !isHere) this.#rooms.delete(name);
    else this.#rooms.set(name, room);
    if (!running || !left) return;
    const until =
      running.since - running.down + left[running.side] + LONGEST_LAG + HEARTBEAT_INTERVAL;
    this.#totals = { ...this.#totals, until: Math.max(until, this.#totals.until) };
    this.#start();
  }

  forget(name: string): void {
    this.#rooms.delete(name);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await this.#pendingHeartbeat?.catch(() => undefined);
  }

  #start(): void {
    if (!this.#isClosed) this.#timer ??= setInterval(() => void this.#tick(), TICK).unref();
  }

  async #writeHeartbeat(): Promise<void> {
    const now = Date.now();
    const { down, until } = await this.#store.pulse({
      now,
      until: this.#totals.until,
      outage: OUTAGE,
    });
    // A clock may have started meanwhile.
    this.#totals = {
      down,
      until: Math.max(until, this.#totals.until + down > now ? this.#totals.until : 0),
    };
    this.#lastHeartbeatAt = now;
  }

  async #tick(): Promise<void> {
    if (this.#isTicking) return;
    this.#isTicking = true;
    try {
      const time = await this.freshTime();
      const due = [...this.#rooms].filter(
        ([, { clock }]) => clock && remaining(clock, time, LONGEST_LAG) < 0,
      );
      // Each is tried once. If that fails, the next read of the room adds it again.
      for (const [name] of due) this.#rooms.delete(name);
      await Promise.all(due.map(([name]) => this.#onDue(name)));
      if (this.#totals.until === 0 && this.#rooms.size === 0)
        this.#timer = void clearInterval(this.#timer);
    } catch (error) {
      this.#onError(error);
    }
    this.#isTicking = false;
  }
}

import { GameError } from '../../game/error.js';
import { LONGEST_LAG, remaining, type Time } from '../rooms/clock.js';
import type { Room } from '../rooms/room.js';
import type { Pulse, TimeSource } from './store.js';

const TICK = 100;
const HEARTBEAT_INTERVAL = 1000;
/** With no heartbeat from any process for this long, there was none that could store a move. */
const OUTAGE = 2500;

type TimedRoom = Pick<Room, 'created' | 'version' | 'clock'>;

/**
 * Tracks the total length of outages, and detects who is out of time.
 *
 * While any clock runs, each process writes a heartbeat to the store every second, and a gap between two
 * is added to a total there. That is all that has to survive: a room's deadline follows from its own
 * clock and that total. Once the last deadline has passed, this does nothing at all.
 */
export class Timekeeper {
  readonly #onDue: (name: string) => Promise<void>;
  readonly #source: TimeSource;
  readonly #onError: (error: unknown) => void;
  /** The rooms whose clocks are running, whether or not anybody is connected to them. */
  readonly #rooms = new Map<string, TimedRoom>();
  #pulse: Pulse = { last: 0, down: 0, until: 0 };
  /** When this process last wrote a heartbeat. */
  #lastHeartbeatAt = -Infinity;
  #pendingHeartbeat?: Promise<void>;
  #timer?: NodeJS.Timeout;
  #isTicking = false;
  #isClosed = false;

  /** `onDue` is called for a room whose time has run out. If the store fails it, it is called again. */
  constructor(
    source: TimeSource,
    onError: (error: unknown) => void,
    onDue: (name: string) => Promise<void>,
  ) {
    this.#onDue = onDue;
    this.#source = source;
    this.#onError = onError;
  }

  /** The time as far as this process knows. A long gap since the last heartbeat is an outage that is going on. */
  get time(): Time {
    const now = this.#source.now();
    const { last, down } = this.#pulse;
    return { now, down: down + (now - last >= OUTAGE ? now - last : 0) };
  }

  /** The time, with any outage that has just ended counted. It rejects if the store is still away. */
  async freshTime(): Promise<Time> {
    if (this.#sinceHeartbeat >= HEARTBEAT_INTERVAL) await this.#beat();
    // That beat may have been stamped before a stall, and answered after it.
    if (this.#sinceHeartbeat >= HEARTBEAT_INTERVAL) await this.#beat();
    return this.time;
  }

  /** Starts the heartbeat if the store says that a clock is running somewhere. */
  async resume(): Promise<void> {
    const pulse = await this.#source.pulse();
    this.#pulse = { ...pulse, until: Math.max(pulse.until, this.#pulse.until) };
    if (pulse.until > 0) this.#start();
  }

  /** Records a room's deadline, or that it has none. */
  trackRoom(name: string, { created, version, clock }: Room): void {
    const known = this.#rooms.get(name);
    if (known?.created === created && known.version > version) return;
    if (!clock?.running) return void this.#rooms.delete(name);
    this.#rooms.set(name, { created, version, clock });
    const { since, down, side } = clock.running;
    const until = since - down + clock.left[side] + LONGEST_LAG + HEARTBEAT_INTERVAL;
    this.#pulse = { ...this.#pulse, until: Math.max(until, this.#pulse.until) };
    this.#start();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await this.#pendingHeartbeat?.catch(() => undefined);
  }

  get #sinceHeartbeat(): number {
    return this.#source.now() - this.#lastHeartbeatAt;
  }

  #start(): void {
    if (!this.#isClosed) this.#timer ??= setInterval(() => void this.#tick(), TICK).unref();
  }

  #beat(): Promise<void> {
    return (this.#pendingHeartbeat ??= this.#writeHeartbeat().finally(
      () => (this.#pendingHeartbeat = undefined),
    ));
  }

  async #writeHeartbeat(): Promise<void> {
    const pulse = await this.#source.pulse({ until: this.#pulse.until, outage: OUTAGE });
    // A clock may have started meanwhile.
    const own = this.#pulse.until + pulse.down > pulse.last ? this.#pulse.until : 0;
    this.#pulse = { ...pulse, until: Math.max(pulse.until, own) };
    // A process of an earlier release stamps `last` by its own clock, which may be ahead.
    this.#lastHeartbeatAt = Math.min(pulse.last, this.#source.now());
  }

  async #tick(): Promise<void> {
    if (this.#isTicking) return;
    this.#isTicking = true;
    try {
      const time = await this.freshTime();
      const due = [...this.#rooms].filter(
        ([, { clock }]) => clock && remaining(clock, time, LONGEST_LAG) < 0,
      );
      if (!this.#isClosed) await Promise.all(due.map(([name, room]) => this.#end(name, room)));
      if (this.#pulse.until === 0 && this.#rooms.size === 0)
        this.#timer = void clearInterval(this.#timer);
    } catch (error) {
      this.#onError(error);
    }
    this.#isTicking = false;
  }

  async #end(name: string, room: TimedRoom): Promise<void> {
    this.#rooms.delete(name);
    try {
      await this.#onDue(name);
    } catch (error) {
      if (!(error instanceof GameError) && !this.#rooms.has(name)) this.#rooms.set(name, room);
      this.#onError(error);
    }
  }
}

export const DAY = 24 * 60 * 60 * 1000;

export interface StoreOptions {
  /** How long a room lasts after its last write, in milliseconds. */
  readonly idle: number;
  /** How long a visitor counts as present after their last heartbeat. */
  readonly presence: number;
  readonly onError: (error: unknown) => void;
  /** Called for a setting of the store's that may lose rooms. */
  readonly warn?: (line: string) => void;
  /** Called with what other processes publish. */
  readonly onMessage?: (text: string) => void;
  /** Called when the store is reachable again. It may have lost the list of who is present. */
  readonly onReconnect?: () => void;
}

/** What the heartbeats of all processes add up to. */
export interface Pulse {
  /** When the latest was stored. */
  readonly last: number;
  /** The total length of the outages: the long gaps between heartbeats. */
  readonly down: number;
  /** When the last running clock runs out, less `down`; or 0 if that has passed. */
  readonly until: number;
}

export interface Heartbeat {
  readonly until: number;
  /** The shortest gap between heartbeats that counts as an outage. */
  readonly outage: number;
}

/** The time that games' clocks go by. It is the store's, so that every process has the same. */
export interface TimeSource {
  /** In milliseconds, and near the time of day. It goes on when a system's clock is set back. */
  now(): number;
  /** Reads the pulse, after recording a heartbeat if one is given. */
  pulse(beat?: Heartbeat): Promise<Pulse>;
}

/** Stores rooms as text. It reads nothing from that text but `lastWriteOf`. */
export interface Store extends TimeSource {
  read(room: string): Promise<string | undefined>;
  /**
   * Writes the next version, if the room is still at `version`; 0 is a room that does not exist.
   * It resolves to whether it did, and not before the write is stored.
   */
  write(room: string, text: string, version: number): Promise<boolean>;
  /** Marks a visitor as present in a room, or renews that. */
  arrive(room: string, visitor: string): Promise<void>;
  leave(room: string, visitor: string): Promise<void>;
  visitors(room: string): Promise<string[]>;
  /** Tells the other processes, if there can be any. It is not kept, and may be lost. */
  publish?(text: string): void;
  /** Adds a room to the list of those whose clocks are running, or takes it off. */
  setTimed(room: string, isTimed: boolean): Promise<void>;
  timedRooms(): Promise<string[]>;
  /** Resolves if something can be written now. */
  check(): Promise<void>;
  close(): Promise<void>;
}

/** An operator's view of the rooms. It expires none, since it cannot know the server's limit. */
export interface StoreAdmin {
  rooms(): AsyncIterable<[name: string, text: string]> | Iterable<[name: string, text: string]>;
  /** Resolves to whether there was such a room. */
  remove(room: string): Promise<boolean>;
  close(): Promise<void>;
}

/** A room is stored with an expiry. If the limit has been raised since, it has longer from this time. */
export function lastWriteOf(text: string): number {
  return Number(/"active":(\d+)/.exec(text)?.[1] ?? -Infinity);
}

import { badSetting } from '../../game/read.js';

/** Each is for one process. Those by address leave room for a few classrooms behind one router. */
export const LIMITS = {
  /** A larger message ends its connection. */
  messageBytes: 4096,
  /** A connection may send this many messages at once, and earns more at this rate. */
  messageBurst: 150,
  messagesPerSecond: 20,
  connectionsPerAddress: 500,
  /** An address may make this many rooms at once, and earns that many more each hour. */
  roomsPerHour: 300,
  watchersPerRoom: 100,
  idleDays: 30,
};

export type Limits = typeof LIMITS;

/** Below these, not even one game could be played: a page joins, and then syncs every 4 s. */
const LEAST: Limits = {
  messageBytes: 300,
  messageBurst: 1,
  messagesPerSecond: 0.3,
  connectionsPerAddress: 1,
  roomsPerHour: 1,
  watchersPerRoom: 0,
  idleDays: 0.000001,
};

export function readLimits(given: Partial<Limits>): Limits {
  const limits = { ...LIMITS };
  for (const [key, value] of Object.entries(given) as [string, unknown][]) {
    if (!Object.hasOwn(LIMITS, key))
      throw badSetting('A limit', key, `one of ${Object.keys(LIMITS).join(', ')}`);
    const name = key as keyof Limits;
    limits[name] =
      typeof value === 'number' || (typeof value === 'string' && value.trim())
        ? Number(value)
        : NaN;
    if (!(limits[name] >= LEAST[name]))
      throw badSetting(`limits.${name}`, value, `a number from ${LEAST[name]} up`);
  }
  return limits;
}

/** A token bucket. */
export class TokenBucket {
  readonly #most: number;
  readonly #perSecond: number;
  #left: number;
  #at = performance.now();

  constructor(most: number, perSecond: number) {
    this.#most = this.#left = most;
    this.#perSecond = perSecond;
  }

  get isFull(): boolean {
    return this.#refill() >= this.#most;
  }

  take(amount = 1): boolean {
    if (this.#refill() < amount) return false;
    this.#left -= amount;
    return true;
  }

  #refill(): number {
    const now = performance.now();
    if (now > this.#at)
      this.#left = Math.min(this.#most, this.#left + ((now - this.#at) / 1000) * this.#perSecond);
    this.#at = now;
    return this.#left;
  }
}

/** What a connection may always send, whatever the others at its address do. A page at play needs less. */
const RESERVED = { burst: 5, perSecond: 1 };
/** Beyond that, an address's connections share this many connections' bursts, and this many of their rates. */
const SHARED = { bursts: 50, rates: 10 };

/** A connection's limit on one kind of traffic: its own bucket, and its part in its address's. */
export class Allowance {
  readonly #own: TokenBucket;
  readonly #reserved: TokenBucket;
  readonly #shared: TokenBucket;

  constructor(own: TokenBucket, shared: TokenBucket, reserves = 1) {
    this.#own = own;
    this.#reserved = new TokenBucket(reserves * RESERVED.burst, reserves * RESERVED.perSecond);
    this.#shared = shared;
  }

  take(amount = 1): boolean {
    return this.#own.take(amount) && (this.#reserved.take(amount) || this.#shared.take(amount));
  }
}

function sharedBucket({ messageBurst, messagesPerSecond }: Limits, factor = 1): TokenBucket {
  return new TokenBucket(
    factor * SHARED.bursts * messageBurst,
    factor * SHARED.rates * messagesPerSecond,
  );
}

/**
 * How many connections beyond an address's limit are accepted, only so that they can be told the reason
 * for the refusal.
 */
const EXTRA_CONNECTIONS = 50;

export const mostConnections = (limits: Limits): number =>
  limits.connectionsPerAddress + EXTRA_CONNECTIONS;

export interface Usage {
  connections: number;
  /** Limits new connections, which cost work even if the client leaves at once. */
  readonly arrivals: TokenBucket;
  readonly rooms: TokenBucket;
  /** Shared by its connections. A message beyond this is refused. */
  readonly messages: TokenBucket;
  /** These are larger, since a packet or a frame beyond them ends its connection. */
  readonly packets: TokenBucket;
  readonly frames: TokenBucket;
}

/**
 * Each address's use of its limits. An address is dropped once it has no connections and its buckets
 * are full.
 */
export class AddressUsage {
  readonly #limits: Limits;
  readonly #all = new Map<string, Usage>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  of(address: string): Usage {
    const { roomsPerHour } = this.#limits;
    const most = mostConnections(this.#limits);
    const use = this.#all.get(address) ?? {
      connections: 0,
      arrivals: new TokenBucket(5 * most, most / 3),
      rooms: new TokenBucket(roomsPerHour, roomsPerHour / 3600),
      messages: sharedBucket(this.#limits),
      packets: sharedBucket(this.#limits, 2),
      frames: sharedBucket(this.#limits, 2),
    };
    this.#all.set(address, use);
    return use;
  }

  dropIdle(): void {
    for (const [address, { connections, ...buckets }] of this.#all) {
      const areFull = Object.values(buckets).every(({ isFull }) => isFull);
      if (connections === 0 && areFull) this.#all.delete(address);
    }
  }
}

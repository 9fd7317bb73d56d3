// Connecting to Redis, the names of our keys there, and what makes a Redis unfit for them.
import { Redis, type RedisOptions } from 'ioredis';
import { isIP } from 'node:net';

export const PREFIX = 'tic-tac-toe:';
export const roomKey = (room: string): string => `${PREFIX}room:${room}`;
export const visitorsKey = (room: string): string => `${PREFIX}visitors:${room}`;

const CONNECTION: RedisOptions = {
  lazyConnect: true,
  // While Redis is unreachable, a move is refused at once. A queued move could be played much later.
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  // That would leave its promise unhandled, so `subscribe` is called again by hand.
  autoResubscribe: false,
  commandTimeout: 2000,
  connectTimeout: 4000,
  // After a failover the old server is silent, or a replica. The address leads to the new one.
  socketTimeout: 4000,
  reconnectOnError: ({ message }) => message.includes('READONLY'),
  retryStrategy: (attempt) => Math.min(1000, attempt * 100),
};

export function clientFor(url: string): Redis {
  // ioredis knows `rediss://` only in small letters and at the very start, which is how `href` has it.
  const { href, protocol, hostname } = new URL(url);
  // A hosted Redis tells its customers apart by this name. An address may not be sent as one.
  const isNamed = protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, ''));
  return new Redis(href, { ...CONNECTION, ...(isNamed && { tls: { servername: hostname } }) });
}

/** Connects the clients and runs `prepare`. If either fails, it closes them and says why in one line. */
export async function connect(
  url: string,
  clients: Redis[],
  prepare: () => Promise<unknown>,
): Promise<void> {
  // An `error` event with no listener would end the process. A bad database number comes only as one.
  let firstError: Error | undefined;
  for (const client of clients) client.on('error', (error: Error) => (firstError ??= error));
  try {
    await Promise.all(clients.map((client) => client.connect()));
    if (await isSharded(clients[0])) throw new Error(SHARDED);
    await prepare();
    if (firstError) throw firstError;
  } catch (cause) {
    for (const client of clients) client.disconnect();
    const { message, code } = (firstError ?? cause) as NodeJS.ErrnoException;
    const reason = /^(MOVED|ASK|CLUSTERDOWN) /.test(message) ? SHARDED : message.replace(/\.$/, '');
    // The address may hold a password, so only its host is shown.
    throw new Error(`Redis at ${new URL(url).host} cannot be used: ${reason || code}.`, { cause });
  }
}

const SHARDED = 'it is a Redis Cluster, and rooms need one server that holds all the keys';

/** The fields of an answer to INFO. There are none if this user may not ask. */
async function fieldsOf(answer: Promise<unknown>): Promise<Record<string, string | undefined>> {
  const lines = String(await answer.catch(() => '')).split('\r\n');
  return Object.fromEntries(lines.map((line) => line.split(':', 2) as [string, string]));
}

async function isSharded(redis: Redis): Promise<boolean> {
  const { cluster_size: shards, cluster_slots_ok: slots } = await fieldsOf(redis.cluster('INFO'));
  return shards !== undefined && (shards !== '1' || slots !== '16384');
}

/** A line for each setting that works today, and may lose rooms tomorrow. */
export async function risksOf(redis: Redis): Promise<string[]> {
  const { cluster_enabled: cluster, maxmemory_policy: policy = 'noeviction' } = await fieldsOf(
    redis.info(),
  );
  return [
    cluster === '1' &&
      'This is a Redis Cluster of one shard. With a second shard, rooms would fail.',
    policy !== 'noeviction' &&
      `Redis may evict rooms when its memory is full, since its maxmemory-policy is ${policy}. Set that to noeviction.`,
  ].filter((line) => line !== false);
}

/** The keys of all the rooms, some at a time. One may come twice. */
export function roomKeys(redis: Redis): AsyncIterable<string[]> {
  return redis.scanStream({ match: roomKey('*'), count: 1000 });
}

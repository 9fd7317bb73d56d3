import { Redis, type RedisOptions } from 'ioredis';
import { randomUUID } from 'node:crypto';
import { Refused } from './refusals.js';
import type { Store, StoreOptions } from './store.js';

const PREFIX = 'tic-tac-toe:';

const COMPARE_AND_SET = `
  if tonumber(redis.call('HGET', KEYS[1], 'version') or 0) ~= tonumber(ARGV[1]) then return 0 end
  redis.call('HSET', KEYS[1], 'version', ARGV[1] + 1, 'text', ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])
  return 1`;

const CONNECTION: RedisOptions = {
  lazyConnect: true,
  // While Redis is away, a move is refused at once. It is not kept, to be played who knows when.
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

/** Rooms in Redis, for any number of processes. */
export async function openRedisStore(url: string, options: StoreOptions): Promise<Store> {
  const { onError, onNews, onReturn } = options;
  const [redis, listener] = [new Redis(url, CONNECTION), new Redis(url, CONNECTION)];
  const roomKey = (room: string): string => `${PREFIX}room:${room}`;
  const visitorsKey = (room: string): string => `${PREFIX}visitors:${room}`;
  // Channels are shared by all of a server's databases.
  const channel = `${PREFIX}news:${redis.options.db ?? 0}`;
  const sender = randomUUID();
  const check = async (): Promise<void> =>
    void (await redis.eval(COMPARE_AND_SET, 1, `${PREFIX}check:${randomUUID()}`, 0, '', 1));
  const disconnect = (): void => [redis, listener].forEach((client) => client.disconnect());

  // An `error` event with no listener would end the process. A bad database number comes only as one.
  let firstError: Error | undefined;
  for (const client of [redis, listener])
    client.on('error', (error: Error) => (firstError ??= error));
  try {
    await Promise.all([redis.connect(), listener.connect()]);
    await check();
    await listener.subscribe(channel);
    if (firstError) throw firstError;
    // ec5eb7d passed news through this stream, in which players' names would stay for ever.
    await redis.del(`${PREFIX}news`);
  } catch (cause) {
    disconnect();
    // The address may hold a password, so only its host is shown.
    const { message, code } = (firstError ?? cause) as NodeJS.ErrnoException;
    throw new Error(
      `Redis at ${new URL(url).host} cannot be used: ${message.replace(/\.$/, '') || code}.`,
      { cause },
    );
  }

  redis.on('error', onError).on('ready', () => onReturn?.());
  listener.on('ready', () => void listener.subscribe(channel).catch(onError));
  listener.on('message', (_: string, text: string) => {
    try {
      if (!text.startsWith(sender)) onNews?.(text.slice(sender.length));
    } catch (error) {
      onError(error);
    }
  });
  // A connection that only listens would never notice that it had gone silent.
  const pinging = setInterval(() => void listener.ping().catch(() => undefined), 5000).unref();

  return {
    read: async (room) => (await redis.hget(roomKey(room), 'text')) ?? undefined,
    async write(room, text, version) {
      const isSent = redis.status === 'ready';
      try {
        return (
          (await redis.eval(COMPARE_AND_SET, 1, roomKey(room), version, text, options.idle)) === 1
        );
      } catch (cause) {
        if (!isSent || (cause as Error).name === 'ReplyError') throw cause;
        const message = 'The store did not confirm that. If it was stored, it will show.';
        throw new Refused('offline', 'unconfirmed', message, { cause });
      }
    },
    async arrive(room, visitor) {
      const [key, now] = [visitorsKey(room), Date.now()];
      await Promise.all([
        redis.zremrangebyscore(key, 0, now),
        redis.zadd(key, now + options.presence, visitor),
        redis.pexpire(key, options.presence),
      ]);
    },
    leave: async (room, visitor) => void (await redis.zrem(visitorsKey(room), visitor)),
    visitors: (room) => redis.zrangebyscore(visitorsKey(room), `(${Date.now()}`, '+inf'),
    publish: (text) => void redis.publish(channel, sender + text).catch(onError),
    check,
    close() {
      clearInterval(pinging);
      disconnect();
      return Promise.resolve();
    },
  };
}

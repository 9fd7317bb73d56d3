import { createAdapter } from '@socket.io/redis-streams-adapter';
import { Redis } from 'ioredis';
import type { Store, StoreOptions } from './store.js';

const PREFIX = 'tic-tac-toe:';

const COMPARE_AND_SET = `
  if tonumber(redis.call('HGET', KEYS[1], 'version') or 0) ~= tonumber(ARGV[1]) then return 0 end
  redis.call('HSET', KEYS[1], 'version', ARGV[1] + 1, 'text', ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])
  return 1`;

const retryStrategy = (attempt: number): number => Math.min(1000, attempt * 100);

/** Rooms in Redis, for any number of processes, with the adapter that carries news between them. */
export async function openRedisStore(
  url: string,
  options: StoreOptions,
): Promise<Store & { createAdapter(): ReturnType<typeof createAdapter> }> {
  // While Redis is away, a move is refused at once. It is not kept, to be played who knows when.
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    commandTimeout: 2000,
    retryStrategy,
  });
  // An `error` event with no listener would end the process.
  let lastError: unknown;
  redis.on('error', (error) => (lastError = error));
  try {
    await redis.connect();
    await redis.ping();
  } catch (cause) {
    redis.disconnect();
    // The address may hold a password, so only its host is shown.
    const { message } = (lastError ?? cause) as Error;
    throw new Error(`Redis at ${new URL(url).host} cannot be used: ${message}.`, { cause });
  }
  redis.on('error', options.onError);

  // News can wait, and the adapter would spin if its reads failed at once.
  const relay = new Redis(url, { maxRetriesPerRequest: null, retryStrategy }).on(
    'error',
    () => undefined,
  );
  const roomKey = (room: string): string => `${PREFIX}room:${room}`;
  const visitorsKey = (room: string): string => `${PREFIX}visitors:${room}`;

  return {
    // Its own connections end when Socket.IO closes it.
    createAdapter: () =>
      createAdapter(relay, {
        streamName: `${PREFIX}news`,
        channelPrefix: PREFIX,
        blockTimeInMs: 1000,
        onlyPlaintext: true,
      }),
    read: async (room) => (await redis.hget(roomKey(room), 'text')) ?? undefined,
    write: async (room, text, version) =>
      (await redis.eval(COMPARE_AND_SET, 1, roomKey(room), version, text, options.idle)) === 1,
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
    close() {
      redis.disconnect();
      relay.disconnect();
      return Promise.resolve();
    },
  };
}

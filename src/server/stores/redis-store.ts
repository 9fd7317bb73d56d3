import type { Redis } from 'ioredis';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  clientFor,
  connect,
  PREFIX,
  risksOf,
  roomKey,
  roomKeys,
  visitorsKey,
} from './redis-client.js';
import { redisTimeSource } from './redis-pulse.js';
import { RefusalError } from '../rooms/refusals.js';
import type { Store, StoreOptions } from './store.js';

const COMPARE_AND_SET = `
  if tonumber(redis.call('HGET', KEYS[1], 'version') or 0) ~= tonumber(ARGV[1]) then return 0 end
  redis.call('HSET', KEYS[1], 'version', ARGV[1] + 1, 'text', ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])
  return 1`;

const TIMED = `${PREFIX}timed`;

/** Gives a room what it has left under today's limit, if that is more. The pattern is `lastWriteOf`'s. */
const EXTEND = `
  local active = string.match(redis.call('HGET', KEYS[1], 'text') or '', '"active":(%d+)')
  local left, has = (tonumber(active) or 0) + tonumber(ARGV[1]), redis.call('PTTL', KEYS[1])
  if has >= 0 and left > has + 1000 then redis.call('PEXPIRE', KEYS[1], string.format('%.0f', left)) end`;

/** Redis deletes a room by the limit of the process that last wrote it, which may have been raised since. */
async function extendRooms(redis: Redis, idle: number): Promise<void> {
  for await (const keys of roomKeys(redis))
    await Promise.all(keys.map((key) => redis.eval(EXTEND, 1, key, idle - Date.now())));
}

/** Rooms in Redis, for any number of processes. */
export async function openRedisStore(url: string, options: StoreOptions): Promise<Store> {
  const { onError, onMessage, onReconnect } = options;
  const redis = clientFor(url);
  const listener = clientFor(url);
  // Channels are shared by all of a server's databases.
  const channel = `${PREFIX}news:${redis.options.db ?? 0}`;
  const sender = randomUUID();
  const time = redisTimeSource(redis, options.warn);
  const check = async (): Promise<void> =>
    void (await redis.eval(COMPARE_AND_SET, 1, `${PREFIX}check:${randomUUID()}`, 0, '', 1));

  await connect(url, [redis, listener], async () => {
    await check();
    await time.pulse();
    await listener.subscribe(channel);
    // ec5eb7d passed updates through this stream, in which players' names would stay for ever.
    await redis.del(`${PREFIX}news`);
  });
  for (const line of await risksOf(redis)) options.warn?.(line);
  // Among very many keys this takes a while, and then play begins meanwhile.
  await Promise.race([
    extendRooms(redis, options.idle).catch(onError),
    sleep(2000, 0, { ref: false }),
  ]);

  redis.on('error', onError).on('ready', () => onReconnect?.());
  listener.on('ready', () => void listener.subscribe(channel).catch(onError));
  listener.on('message', (_: string, text: string) => {
    try {
      if (!text.startsWith(sender)) onMessage?.(text.slice(sender.length));
    } catch (error) {
      onError(error);
    }
  });
  const pinging = setInterval(() => {
    // A connection that only listens would never notice that it had gone silent.
    listener.ping().catch(() => undefined);
    // Presence goes by Redis's time too, which has to be followed while no game's clock runs.
    time.pulse().catch(() => undefined);
  }, 5000).unref();

  return {
    ...time,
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
        throw new RefusalError('offline', 'unconfirmed', message, { cause });
      }
    },
    async arrive(room, visitor) {
      const key = visitorsKey(room);
      const now = time.now();
      await Promise.all([
        redis.zremrangebyscore(key, 0, now),
        redis.zadd(key, now + options.presence, visitor),
        redis.pexpire(key, options.presence),
      ]);
    },
    leave: async (room, visitor) => void (await redis.zrem(visitorsKey(room), visitor)),
    visitors: (room) => redis.zrangebyscore(visitorsKey(room), `(${time.now()}`, '+inf'),
    publish: (text) => void redis.publish(channel, sender + text).catch(onError),
    setTimed: async (room, isTimed) =>
      void (await (isTimed ? redis.sadd(TIMED, room) : redis.srem(TIMED, room))),
    timedRooms: () => redis.smembers(TIMED),
    check,
    close() {
      clearInterval(pinging);
      for (const client of [redis, listener]) client.disconnect();
      return Promise.resolve();
    },
  };
}

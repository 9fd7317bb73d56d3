import { clientFor, connect, roomKey, roomKeys, visitorsKey } from './redis-client.js';
import type { StoreAdmin } from './store.js';

export async function openRedisAdmin(url: string): Promise<StoreAdmin> {
  const redis = clientFor(url);
  await connect(url, [redis], () => redis.ping());
  return {
    async *rooms() {
      const seen = new Set<string>();
      for await (const keys of roomKeys(redis)) {
        const texts = await Promise.all(keys.map((key) => redis.hget(key, 'text')));
        for (const [at, text] of texts.entries()) {
          if (text !== null && !seen.has(keys[at]))
            yield [keys[at].slice(roomKey('').length), text];
          seen.add(keys[at]);
        }
      }
    },
    async remove(room) {
      await redis.del(visitorsKey(room));
      return (await redis.del(roomKey(room))) > 0;
    },
    close: () => Promise.resolve(redis.disconnect()),
  };
}

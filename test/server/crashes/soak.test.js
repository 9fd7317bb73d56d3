// It needs redis-server on the path, and Linux, which lists a process's open files.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { MISBEHAVING_CLIENTS } from '../../support/misbehaving-clients.js';
import { scratchFolder } from '../../support/consumer.js';
import { COMMAND, seatTwo, startProcess, startRedis } from '../../support/live.js';

const ROUNDS = 60;
const LIMITS = ['connectionsPerAddress=5000', 'roomsPerHour=100000', 'watchersPerRoom=1000'];

async function soak(test, store) {
  const {
    match: url,
    child,
    stop,
    output,
  } = await startProcess(
    process.execPath,
    [
      '--expose-gc',
      '--import',
      './test/support/resource-counts.js',
      COMMAND,
      '--port',
      '0',
      '--metrics',
      ...store,
      ...LIMITS.flatMap((limit) => ['--limit', limit]),
    ],
    /http:\S+/,
    { stdio: ['ignore', 'pipe', 'pipe', 'ipc'] },
  );
  test.after(() => stop());
  const resourceCounts = async () => (child.send('?'), (await once(child, 'message'))[0]);
  const atStart = await resourceCounts();
  const { name, x, o, turn } = await seatTwo(url, { size: 20, inARow: 20 });
  const played = [];

  /** The server has to notice by itself who has gone silent, and that has no event here. */
  async function settled(isBack) {
    let now;
    for (let second = 0; second < 90 && !(now && isBack(now)); second++)
      now = await sleep(1000).then(resourceCounts);
    return now;
  }

  async function connectBatch(rounds, isBack) {
    const left = [];
    for (let round = 0; round < rounds; round++) {
      const square = `${String.fromCharCode(97 + (played.length % 19))}${1 + Math.floor(played.length / 19)}`;
      const [{ refusal }, ...sockets] = await Promise.all([
        turn(played.length % 2 ? o : x, square),
        ...Object.values(MISBEHAVING_CLIENTS).map((misbehave) => misbehave(url, name)),
      ]);
      assert.equal(refusal, undefined);
      played.push(square);
      left.push(...sockets.filter(Boolean));
    }
    const busy = await resourceCounts();
    // Half are closed. The others stay half open, as when a phone loses its network.
    for (const socket of left.filter((_, at) => at % 2)) socket.destroy();
    const quiet = await settled(isBack);
    for (const socket of left) socket.destroy();
    return { busy, quiet };
  }

  // The first batch of clients makes Node compile the code, which takes memory of its own. The two
  // players stay.
  const { quiet: before } = await connectBatch(
    ROUNDS,
    ({ files, timers }) => files <= atStart.files + 2 && timers <= atStart.timers + 6,
  );
  assert.ok(before.files <= atStart.files + 2, `${before.files} files, from ${atStart.files}`);
  const { busy, quiet } = await connectBatch(
    ROUNDS,
    ({ files, timers }) => files <= before.files && timers <= atStart.timers + 6,
  );
  test.diagnostic(JSON.stringify({ atStart, before, busy, quiet }));

  assert.ok(
    busy.files > before.files + ROUNDS && busy.heap > before.heap + 2e6,
    'the crowd cost nothing',
  );
  assert.deepEqual([quiet.files, quiet.listeners], [before.files, before.listeners]);
  // Each player has a timer or two for pings, and so has the Redis client.
  assert.ok(quiet.timers <= atStart.timers + 6, `${quiet.timers} timers, from ${atStart.timers}`);
  assert.ok(quiet.heap < before.heap + 1e6, `the heap grew by ${quiet.heap - before.heap} bytes`);
  const { room, presence } = await x.send('sync', {});
  assert.deepEqual([room.moves, presence], [played, { x: 1, o: 1, watchers: 0 }]);
  assert.doesNotMatch(output(), /Warning|failed/);
}

describe(
  'after many misbehaving clients, the server holds nothing of them',
  { concurrency: true },
  () => {
    it('on a folder', (test) => soak(test, ['--data', scratchFolder()]));
    it('on Redis', async (test) => {
      const redis = await startRedis();
      test.after(() => redis.stop());
      await soak(test, ['--redis', redis.url]);
    });
  },
);

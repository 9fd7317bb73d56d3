import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { WebSocket } from 'ws';
import { attached, stopTime } from '../support/attached.js';
import { openPolling } from '../support/misbehaving-clients.js';
import { scratchFolder } from '../support/consumer.js';
import { connectTo, newId, seatTwo } from '../support/live.js';

const DAY = 86_400_000;
const isThere = async (url, room) => {
  const client = await connectTo(url);
  const { refusal } = await client.join(room, { noCreate: true, watch: true });
  client.socket.close();
  return !refusal;
};

describe('the server’s limits', () => {
  for (const [name, packet, times] of [
    ['a second socket', '40', 2],
    ['sockets in other namespaces', '40/other,', 2],
    ['pongs that nobody asked for', '3', 400],
    ['packets that mean nothing', '6', 400],
    ['answers to nothing', '431[]', 400],
  ]) {
    it(`end a connection that sends ${name}`, async (test) => {
      const { url } = await attached(test, { limits: { messageBurst: 10 } });
      const { post } = await openPolling(url);
      if (times > 2) await post('40');
      await post(Array(times).fill(packet).join('\x1e')).catch(() => {});
      assert.equal((await post('3')).status, 400);
    });
  }

  it('end a connection that asks and never reads', async (test) => {
    const { url } = await attached(test, { limits: { messageBurst: 1e6 } });
    const { post, join } = await openPolling(url);
    // The room is stored first. A sync that overtook its first write would end the connection for another reason.
    await join((await seatTwo(url)).name);
    const syncs = Array(200).fill('421["sync",{}]').join('\x1e');
    let posts = 0;
    while (posts < 100 && (await post(syncs).catch(() => ({}))).status === 200) posts++;
    assert.ok(posts < 20, `it took ${posts}`);
  });

  it('end a WebSocket that floods the server with its own pings', async (test) => {
    const { url } = await attached(test, { limits: { messageBurst: 10 } });
    const socket = new WebSocket(`${url}socket.io/?EIO=4&transport=websocket`).on(
      'error',
      () => {},
    );
    await once(socket, 'open');
    for (let ping = 0; ping < 5000; ping++) socket.ping(Buffer.alloc(100));
    await Promise.race([
      once(socket, 'close'),
      new Promise((_, reject) =>
        socket.on('message', (text) => `${text}` === '2' && reject(new Error('It lasted.'))),
      ),
    ]);
  });

  it('count watchers’ connections, whatever tab they name, and let a tab take its own place', async (test) => {
    const { url } = await attached(test, { limits: { watchersPerRoom: 2 } });
    const { name } = await seatTwo(url);
    const same = { tab: newId(), secret: newId() };
    const clients = [];
    const codes = [];
    while (clients.length < 6) {
      clients.push(await connectTo(url));
      codes.push((await clients.at(-1).join(name, same)).refusal?.code);
    }
    assert.deepEqual(codes, [undefined, undefined, undefined, undefined, 'limit', 'limit']);
    assert.deepEqual(
      clients.slice(0, 4).map(({ socket }) => socket.connected),
      [false, false, true, true],
    );
  });

  it('count by the address that the outermost trusted proxy saw', async (test) => {
    const address = fc.integer({ min: 1, max: 250 }).map((last) => `192.0.2.${last}`);
    const isSound = async (trustProxy, visitor, lies) => {
      const { url, close } = await attached(test, { trustProxy, limits: { roomsPerHour: 1 } });
      const makesRoom = async (...chain) => {
        const proxies = Array(trustProxy - 1).fill('198.51.100.1');
        const extraHeaders = { 'x-forwarded-for': [...chain, ...proxies].join(', ') };
        return !(await (await connectTo(url, { extraHeaders })).join(newId())).refusal;
      };
      assert.deepEqual(
        [
          await makesRoom(visitor),
          await makesRoom(...lies, visitor),
          await makesRoom(visitor, '203.0.113.1'),
        ],
        [true, false, true],
      );
      await close();
    };
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 4 }),
        address,
        fc.array(address, { maxLength: 3 }),
        isSound,
      ),
      { seed: 1, numRuns: 8 },
    );
  });

  it('delete no room before the limit now in force, counted from its last visit', async (test) => {
    const pass = stopTime(test);
    const days = fc.constantFrom(0.01, 0.5, 1, 2, 30, 90);
    const isSound = async (before, now, part) => {
      const data = scratchFolder();
      const first = await attached(test, { data, limits: { idleDays: before } });
      const { name, close } = await seatTwo(first.url);
      close();
      await first.close();

      pass(Math.floor(0.999 * now * DAY));
      const second = await attached(test, { data, limits: { idleDays: now } });
      for (const wait of [0, part, 0.999, 0.999]) {
        pass(Math.floor(wait * now * DAY));
        assert.ok(await isThere(second.url, name));
      }
      pass(Math.ceil(1.11 * Math.max(before, now) * DAY));
      assert.ok(!(await isThere(second.url, name)));
      await second.close();
    };
    await fc.assert(fc.asyncProperty(days, days, fc.constantFrom(0.0001, 0.05, 0.5), isSound), {
      seed: 1,
      numRuns: 8,
    });
  });
});

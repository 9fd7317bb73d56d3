// No one visitor, with however many secrets and connections, takes what is the others'.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { attached, stopTime } from '../support/attached.js';
import { connectTo, newId, seat } from '../support/live.js';

/** The client's library times the server's pings by `Date.now()`, which a test here moves on. */
async function connect(url, options) {
  const client = await connectTo(url, { auth: { protocol: 4 }, ...options });
  client.socket.io.engine._hasPingExpired = () => false;
  return client;
}

describe('a visitor', { timeout: 120_000 }, () => {
  it('who keeps changing secret is heard after a friend who asked once', async (test) => {
    const pass = stopTime(test);
    const { url } = await attached(test, { limits: { messageBurst: 1e4 } });
    const deed = fc.constantFrom('comes and asks', 'comes and asks', 'asks', 'withdraws', 'goes');
    const steps = fc.array(fc.tuple(deed, fc.nat(), fc.integer({ min: 500, max: 1000 })), {
      minLength: 100,
      maxLength: 100,
    });
    const isSound = async (steps) => {
      const { name, x, o } = await seat(await connect(url), await connect(url));
      o.socket.close();
      for (let tries = 0; tries < 100 && (await x.send('sync', {})).presence.o; tries++);
      const pests = [];
      async function come(list) {
        list.push(await connect(url));
        await list.at(-1).join(name);
        return list.at(-1);
      }
      await (await come(pests)).act({ type: 'sit' });
      const friend = await come([]);
      const { refusal, standing } = await friend.act({ type: 'sit', name: 'Friend' });
      assert.deepEqual([refusal.reason, standing], ['seat-asked', 'queued']);

      let waited = 0;
      for (const [deed, number, wait] of steps) {
        const pest = pests[number % pests.length];
        if (deed === 'goes' && pests.length > 1)
          pests.splice(pests.indexOf(pest), 1)[0].socket.close();
        if (deed === 'withdraws') await pest.act({ type: 'decline', request: x.room.request.id });
        if (deed === 'asks') await pest.act({ type: 'sit' });
        if (deed === 'comes and asks') await (await come(pests)).act({ type: 'sit' });
        pass(wait);
        waited += wait;
        if ((await x.send('sync', {})).room.request?.name === 'Friend') break;
      }
      assert.ok(waited <= 46_000, `The friend waited for ${waited} ms.`);
      await x.act({ type: 'accept', request: x.room.request.id });
      assert.equal((await friend.send('sync', {})).side, 'o');
      for (const { socket } of [x, friend, ...pests]) socket.close();
    };
    const neverYields = Array(100).fill(['comes and asks', 0, 1000]);
    await fc.assert(fc.asyncProperty(steps, isSound), {
      seed: 1,
      numRuns: 10,
      endOnFailure: true,
      examples: [[neverYields]],
    });
  });

  it('with many connections has a few connections’ rate, and its neighbours play on', async (test) => {
    const limits = { messageBurst: 10, messagesPerSecond: 1 };
    const { url } = await attached(test, { limits, trustProxy: true });
    const from = (address) => connect(url, { extraHeaders: { 'x-forwarded-for': address } });
    const [neighbour, stranger, ...flooders] = await Promise.all(
      ['192.0.2.1', '192.0.2.2', ...Array(200).fill('192.0.2.1')].map(from),
    );
    const now = performance.now();
    test.mock.method(performance, 'now', () => now);
    const taken = async (client, count) => {
      const send = () => client.send('sync', {}).catch(() => ({ refusal: { code: 'limit' } }));
      const replies = await Promise.all(Array.from({ length: count }, send));
      return replies.filter(({ refusal }) => refusal.code !== 'limit').length;
    };
    const counts = await Promise.all(flooders.map((client) => taken(client, 10)));
    // Each has five of its own, and they share fifty bursts.
    assert.equal(
      counts.reduce((sum, count) => sum + count),
      200 * 5 + 50 * 10,
    );
    assert.equal((await neighbour.join(newId())).side, 'x');
    assert.deepEqual((await neighbour.play('b2')).room.moves, ['b2']);
    assert.equal(await taken(stranger, 12), 10);

    // Refusals are work too, so those who go on are cut off, long before their own eleven bursts.
    await Promise.all(flooders.map((client) => taken(client, 30)));
    assert.ok(flooders.filter(({ socket }) => socket.connected).length < 50);
    assert.deepEqual((await neighbour.send('sync', {})).room.moves, ['b2']);
  });
});

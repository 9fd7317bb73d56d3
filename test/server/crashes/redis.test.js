// It needs redis-server on the path.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { openRedisStore } from '../../../dist/server/stores/redis-store.js';
import { playThroughCrashes } from '../../support/crash-play.js';
import { seatTwo, startRedis, startRelay, startServer } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';
import { raceSuite } from '../../support/race-suite.js';
import { seatSuite } from '../../support/seat-suite.js';
import { storeSuite } from '../../support/store-suite.js';

const [browser, site, redis] = await Promise.all([launch(), serve(), startRedis()]);
const servers = await Promise.all(
  [0, 1].map(() => startServer(['--redis', redis.url, '--origin', site.url])),
);
const urls = servers.map(({ url }) => url);

describe('two processes on Redis', () => {
  after(() =>
    Promise.all([browser.close(), site.close(), ...[...servers, redis].map(({ stop }) => stop())]),
  );

  storeSuite((options) => openRedisStore(redis.url, options));
  raceSuite(() => urls);
  seatSuite(() => urls);

  it('play survives 20 deaths of one of them', async (test) => {
    // Each page starts on its own process, behind a balancer that knows which is dead.
    let dead;
    const relays = await Promise.all(
      [0, 1].map((own) => startRelay(() => urls[own === dead ? 1 - own : own])),
    );
    test.after(() => relays.forEach((relay) => relay.close()));
    async function crash(round) {
      if (dead !== undefined) await servers[dead].start();
      await servers[(dead = round % 2)].stop();
    }
    await playThroughCrashes({ browser, site, urls: relays.map(({ url }) => url), crash });
    await servers[dead].start();
  });

  it('play survives 20 SIGKILLs of Redis', () =>
    playThroughCrashes({ browser, site, urls, crash: () => redis.stop().then(redis.start) }));

  it('while Redis is down, moves are refused, a new process says why, and the others stay up', async () => {
    const { x } = await seatTwo(urls);
    await redis.stop();
    assert.equal((await x.play('b2')).refusal.code, 'storage');
    await assert.rejects(
      startServer(['--redis', redis.url.replace('//', '//:hidden@')]),
      ({ message }) => /Redis at .* cannot be used/.test(message) && !message.includes('hidden'),
    );
    for (const url of urls) assert.equal((await fetch(`${url}health`)).status, 200);
    assert.deepEqual(await servers[0].stop('SIGTERM'), [0, null]);
  });
});

// It needs redis-server on the path.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { after, describe, it } from 'node:test';
import { attachGames } from 'tic-tac-toe-element/server';
import {
  newId,
  openTag,
  outcome,
  seatTwo,
  startRedis,
  startRelay,
  startServer,
  until,
} from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const cli = ({ url }, ...words) =>
  execFileSync('redis-cli', ['-u', url, ...words], { encoding: 'utf8' });
const readiness = async ({ url }) => (await fetch(`${url}ready`)).status;

async function redisFor(test, ...flags) {
  const redis = await startRedis(...flags);
  test.after(() => redis.stop());
  return redis;
}

async function gameOn(test, url) {
  const server = await startServer(['--redis', url, '--origin', site.url]);
  const room = newId();
  const pages = [];
  while (pages.length < 2)
    pages.push(
      await openTag(
        await browser.createBrowserContext(),
        site,
        `server="${server.url}" room="${room}"`,
      ),
    );
  test.after(() =>
    Promise.all([server.stop(), ...pages.map((page) => page.browserContext().close())]),
  );
  await until(pages[0], 'status === "Your turn"');
  return [server, ...pages];
}

describe('when Redis misbehaves', () => {
  after(() => Promise.all([browser.close(), site.close()]));

  it('pages say that it is down, and come back to its older snapshot, and are told', async (test) => {
    const redis = await redisFor(test, '--appendonly', 'no', '--save', '');
    const [server, x, o] = await gameOn(test, redis.url);
    await x.evaluate('board.play("b2")');
    cli(redis, 'save');
    await until(o, 'status === "Your turn"');
    await o.evaluate('board.play("a1")');
    await until(x, 'status === "Your turn"');
    await redis.stop();
    await until(x, 'status === "Reconnecting…" && /cannot save/.test(note)');
    assert.equal(await readiness(server), 503);
    await redis.start();
    for (const page of [x, o])
      await until(page, 'board.game.moves.join() === "b2" && /lost the latest moves/.test(note)');
    assert.equal(await outcome(o, 'play("c3")'), 'ok');
  });

  it('a move that is caught in a stall is played once, and not refused', async (test) => {
    const redis = await redisFor(test);
    const [, x, o] = await gameOn(test, redis.url);
    cli(redis, 'client', 'pause', '3000', 'write');
    assert.equal(await outcome(x, 'play("b2")'), 'ok');
    await until(o, 'board.game.moves.join() === "b2"');
  });

  for (const fault of ['a replica', 'silent']) {
    it(`play goes on after a failover that leaves the old server ${fault}`, async (test) => {
      const first = await redisFor(test, '--repl-diskless-sync-delay', '0');
      const second = await redisFor(test);
      let primary = first;
      const address = await startRelay(() => primary.url);
      test.after(address.close);
      const [, x] = await gameOn(test, address.url.replace('http', 'redis'));
      const [key] = cli(first, 'keys', '*:room:*').split('\n');
      cli(first, 'migrate', '127.0.0.1', new URL(second.url).port, key, '0', '5000', 'copy');
      primary = second;
      if (fault === 'silent') first.child.kill('SIGSTOP');
      else cli(first, 'replicaof', '127.0.0.1', new URL(second.url).port);
      await until(x, 'board.game.moves.length === 1 || (board.play("b2").catch(() => {}), false)');
      assert.match(cli(second, 'hget', key, 'text'), /"b2"/);
    });
  }

  it('a setting that cannot work is refused in one line', async (test) => {
    const redis = await redisFor(test);
    cli(redis, 'acl', 'setuser', 'deaf', 'on', '>hidden', '~*', '+@all', 'resetchannels');
    const refuses = (url, cause) =>
      assert.rejects(
        startServer(['--redis', url]),
        ({ message }) => cause.test(message) && !/hidden|\n./.test(message),
      );
    await refuses(redis.url.replace('//', '//deaf:hidden@'), /cannot be used: NOPERM/);
    await refuses(`${redis.url}/99`, /cannot be used: .*out of range/);
    cli(redis, 'replicaof', '127.0.0.1', '1');
    await refuses(redis.url, /cannot be used/);
  });

  it('close() at once is safe, and no name is kept outside its room', async (test) => {
    const redis = await redisFor(test);
    await (await attachGames(createServer(), { redis: redis.url })).close();
    const server = await startServer(['--redis', redis.url]);
    test.after(() => server.stop());
    (await seatTwo(server.url, { name: 'Red' })).close();
    assert.deepEqual(
      cli(redis, 'keys', '*')
        .split('\n')
        .filter((key) => key && !/:(room|visitors|check):/.test(key)),
      [],
    );
  });
});

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { after, describe, it } from 'node:test';
import { scratchFolder } from '../../support/consumer.js';
import { COMMAND, connectTo, seatTwo, startServer } from '../../support/live.js';

const server = await startServer();
const run = (...flags) =>
  spawnSync(process.execPath, [COMMAND, ...flags], { encoding: 'utf8', timeout: 30_000 });

describe('tic-tac-toe-server', () => {
  after(() => server.stop());

  it('serves the demo and /health on loopback, and nothing else', async () => {
    const statusOf = async (path) => (await fetch(server.url + path)).status;
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.match(await (await fetch(server.url)).text(), /<html data-live/);
    assert.deepEqual(
      await Promise.all(['health', 'tic-tac-toe-live.js', '..%2fpackage.json'].map(statusOf)),
      [200, 200, 404],
    );
  });

  it('lists its flags', () => {
    const { status, stdout } = run('--help');
    assert.deepEqual([status, stdout.match(/^ +--[\w-]+/gm).length], [0, 13]);
  });

  for (const [flags, cause] of [
    [['--colour'], /Unknown option '--colour'/],
    [['--port'], /'--port <value>' argument missing/],
    [['--port', 'http'], /--port cannot be "http"/],
    [['--origin', 'example.org'], /origin cannot be "example.org"/],
    [['--redis', 'localhost'], /redis cannot be "localhost"/],
    [['--data', scratchFolder(), '--port', new URL(server.url).port], /that port is taken/],
    [['--data', 'package.json/rooms'], /Rooms cannot be stored in package.json\/rooms/],
  ]) {
    it(`refuses in one line: ${cause.source}`, () => {
      const { status, stdout, stderr } = run(...flags);
      assert.deepEqual([status, stdout, stderr.trim().split('\n').length], [1, '', 1]);
      assert.match(stderr, cause);
    });
  }

  it('shuts down cleanly on SIGTERM, and has its rooms when it is back', async () => {
    const { name, x } = await seatTwo(server.url);
    await x.play('b2');
    assert.deepEqual(
      [await server.stop('SIGTERM'), server.output().trim()],
      [[0, null], `Play at ${server.url}`],
    );
    await server.start();
    const { side, room } = await (await connectTo(server.url)).join(name, { secret: x.secret });
    assert.deepEqual([side, room.moves], ['x', ['b2']]);
  });
});

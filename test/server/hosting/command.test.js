import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { env, scratchFolder } from '../../support/consumer.js';
import {
  COMMAND,
  connectTo,
  newId,
  seatTwo,
  startProcess,
  startServer,
} from '../../support/live.js';

const data = scratchFolder();
const server = await startServer([
  '--data',
  data,
  '--origin',
  'file://',
  '--origin',
  'capacitor://localhost',
]);
const run = (flags, variables) =>
  spawnSync(process.execPath, [COMMAND, ...flags], {
    encoding: 'utf8',
    timeout: 30_000,
    env: { ...env, ...variables },
  });
const statusOf = async (url, options) =>
  (await fetch(url, { redirect: 'manual', ...options })).status;
const refusalOf = (url, options) =>
  connectTo(url, options).then(
    ({ socket }) => void socket.close(),
    (error) => error.data?.reason ?? 'failed',
  );

function send(path, ...headers) {
  const socket = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  socket.write([`GET ${path} HTTP/1.1`, 'Host: here', ...headers, '', ''].join('\r\n'));
  return socket;
}

describe('the server, at the edges', () => {
  after(() => server.stop());

  it('outlives upgrades that are reset, and answers one that it does not want as a plain request', async () => {
    for (const path of [
      '/games/socket.io/',
      '/socket.io/',
      '/socket.io/?EIO=4&transport=websocket',
      '/',
      '//',
      '/%',
    ]) {
      for (const protocol of ['websocket', 'h2c']) {
        const socket = send(path, 'Connection: Upgrade', `Upgrade: ${protocol}`);
        await once(socket, 'connect');
        await fetch(`${server.url}health`);
        socket.resetAndDestroy();
      }
    }
    assert.match(
      await text(send('/health', 'Connection: Upgrade, HTTP2-Settings', 'Upgrade: h2c')),
      /^HTTP\/1.1 200 [^]*OK/,
    );
    assert.match(
      await text(send('/main.js', 'Range: bytes=9-1', 'Connection: close')),
      /^HTTP\/1.1 200/,
    );
    assert.equal(await statusOf(`${server.url}ready`), 200);
  });

  it('compresses the demo, and lets it be revalidated', async () => {
    for (const name of ['', 'tic-tac-toe.js']) {
      const { headers } = await fetch(server.url + name, {
        headers: { 'accept-encoding': 'gzip' },
      });
      assert.deepEqual(
        [headers.get('content-encoding'), headers.get('cache-control')],
        ['gzip', 'no-cache'],
      );
      assert.equal(
        await statusOf(server.url + name, {
          headers: { 'accept-encoding': 'gzip', 'if-none-match': headers.get('etag') },
        }),
        304,
      );
    }
  });

  for (const transport of ['websocket', 'polling']) {
    it(`checks origins and limits over ${transport}, and logs the flag that mends each`, async (test) => {
      const from = (url, extraHeaders) => refusalOf(url, { transports: [transport], extraHeaders });
      const origins = [
        'null',
        'file://',
        'capacitor://localhost',
        'other://localhost',
        'https://example.org',
      ];
      assert.deepEqual(await Promise.all(origins.map((origin) => from(server.url, { origin }))), [
        undefined,
        undefined,
        undefined,
        'origin',
        'origin',
      ]);

      const small = await startServer(['--limit', 'connectionsPerAddress=1']);
      test.after(() => small.stop());
      await connectTo(small.url);
      for (let tries = 0; tries < 3; tries++) {
        assert.equal(
          await from(small.url, {
            origin: 'https://example.org',
            'x-forwarded-host': 'example.org',
          }),
          'origin',
        );
        assert.equal(await from(small.url, { 'x-forwarded-for': '192.0.2.1' }), 'address');
      }
      await small.stop('SIGTERM');
      assert.equal(small.output().match(/^Refused .* --trust-proxy/gm).length, 2);
    });
  }

  it('refuses polling by script tag, which shows no origin', async () =>
    assert.equal(await statusOf(`${server.url}socket.io/?EIO=4&transport=polling&j=0`), 403));

  it('counts an IPv6 /64, and an address with any port, as one', async (test) => {
    const proxied = await startServer(['--trust-proxy', '--limit', 'roomsPerHour=1']);
    test.after(() => proxied.stop());
    const allowed = [];
    for (const address of [
      '2001:db8::1',
      '[2001:DB8:0:0:9::2]:80',
      '2001:db8:0:1::1',
      '192.0.2.1:5',
      '192.0.2.1:6',
      '::ffff:192.0.2.1',
      '::ffff:c000:202',
    ]) {
      const client = await connectTo(proxied.url, { extraHeaders: { 'x-forwarded-for': address } });
      allowed.push(!(await client.join(newId())).refusal);
    }
    assert.deepEqual(allowed, [true, false, true, true, false, false, true]);
  });

  it('takes its settings from the environment, unless a flag says otherwise', async (test) => {
    const folder = scratchFolder();
    const variables = {
      PORT: 'ignored',
      TIC_TAC_TOE_PORT: '0',
      TIC_TAC_TOE_PATH: '/a/games',
      TIC_TAC_TOE_REDIS: 'redis://ignored',
    };
    const { match: url, stop } = await startProcess(
      process.execPath,
      [COMMAND, '--data', folder],
      /http:\S+/,
      { env: { ...env, ...variables } },
    );
    test.after(() => stop());
    const { origin } = new URL(url);
    assert.deepEqual(
      await Promise.all(
        [url, `${url}ready`, `${origin}/health`, url.slice(0, -1), `${origin}/`].map((one) =>
          statusOf(one),
        ),
      ),
      [200, 200, 200, 301, 404],
    );
    assert.equal(await refusalOf(origin, { path: '/a/games/socket.io' }), undefined);
    assert.match(run([], { PORT: 'http' }).stderr, /PORT cannot be "http"/);
  });

  it('backs up while it runs, and a server on the copy has the rooms', async (test) => {
    const { name, x, turn } = await seatTwo(server.url);
    const copy = join(scratchFolder(), 'copy.1');
    await turn(x, 'b2');
    assert.equal(run(['--data', data, '--backup', copy]).status, 0);
    assert.match(run(['--data', data, '--backup', copy]).stderr, /exists already/);
    const restored = await startServer(['--data', copy]);
    test.after(() => restored.stop());
    const { side, room } = await (await connectTo(restored.url)).join(name, { secret: x.secret });
    assert.deepEqual([side, room.moves], ['x', ['b2']]);
  });

  function damaged(spoil) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'data.mdb'), readFileSync(join(data, 'data.mdb')));
    spoil(join(folder, 'data.mdb'));
    return ['--data', folder];
  }

  for (const [flags, cause] of [
    [() => ['--data', data], /Another server is using/],
    [() => damaged((file) => writeFileSync(file, 'x'.repeat(50_000))), /is damaged/],
    [() => damaged((file) => truncateSync(file, 8192)), /is damaged, or cannot be read/],
    [() => ['--data', 'redis://:hidden@here'], /data cannot be "…@here"/],
    [() => ['--redis', 'redis://:hidden@here/rooms'], /redis cannot be "…@here/],
    [() => ['--limit', 'connectionsPerAddress=0.5'], /from 1 up/],
    [() => ['--limit', 'messageBytes=10'], /from 300 up/],
    [() => ['--limit', 'toString=1'], /A limit cannot be "toString"/],
    [() => ['--limit', 'idleDays'], /a name and a number/],
    [() => ['--path', 'games'], /a path like/],
    [() => ['--origin', 'https://*.example.org'], /origin cannot be/],
    [() => ['--data', scratchFolder(), '--backup', scratchFolder()], /There are no rooms/],
  ]) {
    it(`refuses in one line: ${cause.source}`, () => {
      const { status, stderr } = run([...flags(), '--port', '0']);
      assert.deepEqual([status, stderr.trim().split('\n').length], [1, 1]);
      assert.match(stderr, cause);
    });
  }
});

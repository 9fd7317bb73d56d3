// It needs redis-server and openssl on the path.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { connect, createServer as createPlainServer } from 'node:net';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { createServer } from 'node:tls';
import { env, scratchFolder } from '../../support/consumer.js';
import {
  COMMAND,
  connectTo,
  freePort,
  newId,
  seatTwo,
  startProcess,
  startRedis,
  startServer,
} from '../../support/live.js';
import { codeBlocks } from '../../support/markdown.js';

const run = (...flags) =>
  spawnSync(process.execPath, [COMMAND, ...flags], { encoding: 'utf8', timeout: 30_000, env });
const cli = ({ url }, ...words) =>
  execFileSync('redis-cli', ['-u', url, ...words], { encoding: 'utf8' });

async function started(test, starting) {
  const process = await starting;
  test.after(() => process.stop());
  return process;
}

describe('an operator', () => {
  for (const [store, flagsFor] of Object.entries({
    'a folder': () => ['--data', scratchFolder()],
    Redis: async (test) => ['--redis', (await started(test, startRedis())).url],
  })) {
    it(`lists and deletes rooms in ${store}, while a server runs`, async (test) => {
      const flags = await flagsFor(test);
      const { url } = await started(test, startServer(flags));
      const doomed = await seatTwo(url, { name: 'Red\n"五"' });
      const kept = await seatTwo(url);
      await doomed.turn(doomed.x, 'b2');
      doomed.close();
      const list = () =>
        run(...flags, '--rooms')
          .stdout.trim()
          .split('\n')
          .map(JSON.parse);
      const { moves, names } = list().find(({ room }) => room === doomed.name);
      assert.deepEqual([list().length, moves, names], [2, 1, { x: 'Red\n"五"', o: null }]);

      assert.equal(run(...flags, '--delete-room', doomed.name).status, 0);
      assert.deepEqual(
        list().map(({ room }) => room),
        [kept.name],
      );
      const { refusal } = await (await connectTo(url)).join(doomed.name, { noCreate: true });
      assert.deepEqual([refusal.reason, (await kept.x.play('a1')).room.moves], ['no-room', ['a1']]);
      const { status, stderr } = run(...flags, '--delete-room', doomed.name);
      assert.deepEqual([status, /There is no room/.test(stderr)], [1, true]);
    });
  }

  it('gets metrics only by asking, and none holds a name or an address', async (test) => {
    const [plain, { url }] = await Promise.all(
      [[], ['--metrics']].map((flags) => started(test, startServer(flags))),
    );
    assert.equal((await fetch(`${plain.url}metrics`)).status, 404);
    const { name, x, turn } = await seatTwo(url, { name: 'Crimson' });
    for (const square of ['b2', 'a1']) await turn(x, square);
    await x.send('Crimson', {});
    await connectTo(url, { extraHeaders: { origin: 'https://example.org' } }).catch(() => {});
    const text = await (await fetch(`${url}metrics`)).text();
    for (const line of [
      'rooms 1',
      'moves_total 1',
      'refusals_total{reason="not-your-turn"} 1',
      'refusals_total{reason="origin"} 1',
      'store_latency_seconds_count{operation="write"} 3',
    ])
      assert.ok(text.includes(`\ntic_tac_toe_${line}\n`), line);
    assert.match(text, /^tic_tac_toe_connections [23]$/m);
    assert.doesNotMatch(text, new RegExp(`Crimson|${name}|127\\.0|example`));
  });

  it('stops a server that npx or npm start began, with SIGTERM to that command', async () => {
    const project = scratchFolder();
    mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
    writeFileSync(join(project, 'package.json'), '{}');
    writeFileSync(
      join(project, 'node_modules/.bin/tic-tac-toe-server'),
      `#!/bin/sh\nexec "${process.execPath}" "${resolve(COMMAND)}" "$@"`,
      { mode: 0o755 },
    );
    for (const [command, args, cwd] of [
      ['npx', ['--offline', 'tic-tac-toe-server'], project],
      ['npm', ['start', '--ignore-scripts', '--'], '.'],
    ]) {
      const { match: url, child } = await startProcess(
        command,
        [...args, '--port', '0', '--data', scratchFolder()],
        /http:\S+/,
        { cwd },
      );
      child.kill('SIGTERM');
      // The output is the server's too, and ends when that does.
      await once(child, 'close');
      await assert.rejects(fetch(url));
    }
  });

  it('can run what the manual’s systemd unit runs', async () => {
    const [unit] = codeBlocks('docs/hosting.md', 'ini');
    const project = scratchFolder();
    mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
    symlinkSync(resolve(COMMAND), join(project, 'node_modules/.bin/tic-tac-toe-server'));
    const [, , ...args] = /^ExecStart=.*/m.exec(unit)[0].replace('%S', project).split(/[= ]/);
    const { stop } = await startProcess(process.execPath, [...args, '--port', '0'], /http:\S+/, {
      cwd: project,
    });
    assert.deepEqual(await stop('SIGTERM'), [0, null]);
  });

  it('is told once of a full disk, and /ready is 503 until there is space', async (test) => {
    const limited = ['sh', '-c', 'ulimit -S -f 400 && exec "$0" "$@"', process.execPath, COMMAND];
    const server = await started(test, startServer([], limited));
    const makeRoom = async () => {
      const client = await connectTo(server.url);
      return client.join(newId(), { name: '五'.repeat(40) }).finally(() => client.socket.close());
    };
    for (let rooms = 0, refused = 0; refused < 20; rooms++) {
      assert.ok(rooms < 290);
      if ((await makeRoom()).refusal) refused++;
    }
    assert.equal((await fetch(`${server.url}ready`)).status, 503);
    assert.equal(
      server
        .output()
        .match(/The store failed.*/g)
        .join(),
      server.output().match(/The store failed.*EFBIG.*/)[0],
    );
    assert.ok(server.output().split('\n').length < 12, server.output());
    execFileSync('prlimit', ['--pid', `${server.child.pid}`, '--fsize=unlimited']);
    assert.equal((await makeRoom()).refusal, undefined);
  });

  it('is told why a folder cannot be used', async (test) => {
    const tiny = ['sh', '-c', 'ulimit -f 4 && exec "$0" "$@"', process.execPath, COMMAND];
    await assert.rejects(startServer([], tiny), /Rooms cannot be stored in .*EFBIG.*\n$/);

    const data = scratchFolder();
    await (await started(test, startServer(['--data', data]))).stop('SIGTERM');
    // Root is refused nothing, until it gives up the right to be.
    const plain =
      process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];
    for (const name of ['.', ...readdirSync(data)]) {
      chmodSync(join(data, name), 0o100);
      await assert.rejects(
        startServer(['--data', data], [...plain, process.execPath, COMMAND]),
        /has no permission/,
      );
      chmodSync(join(data, name), 0o700);
    }
  });

  it('reaches a hosted Redis, which goes by the name that TLS sends', async (test) => {
    const redis = await started(test, startRedis());
    const folder = scratchFolder();
    const names = [];
    const make = 'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=localhost';
    execFileSync('openssl', make.split(' '), { cwd: folder, stdio: 'ignore' });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
    const front = createServer({ key, cert }, (near) => {
      names.push(near.servername);
      const far = connect(new URL(redis.url).port, '127.0.0.1');
      for (const [from, to] of [
        [near, far],
        [far, near],
      ])
        from.on('error', () => to.destroy()).pipe(to);
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
    test.after(() => front.close());
    const flags = ['--port', '0', '--redis', `rediss://localhost:${front.address().port}`];
    await started(
      test,
      startProcess(process.execPath, [COMMAND, ...flags], /http:/, {
        env: { ...env, NODE_EXTRA_CA_CERTS: join(folder, 'cert') },
      }),
    );
    assert.deepEqual(names, ['localhost', 'localhost']);
  });

  it('gets TLS or nothing for rediss://, however it is spelt', async (test) => {
    const firstBytes = [];
    const plain = createPlainServer((socket) =>
      socket
        .on('error', () => {})
        .once('data', ([byte]) => (firstBytes.push(byte), socket.destroy())),
    );
    await once(plain.listen(0, '127.0.0.1'), 'listening');
    test.after(() => plain.close());
    for (const start of ['REDISS://', 'Rediss://', ' rediss://', 'redi\tss://']) {
      firstBytes.length = 0;
      const address = `${start}:hidden@127.0.0.1:${plain.address().port}`;
      await assert.rejects(startServer(['--redis', address]), /cannot be used/);
      // A TLS handshake starts with 22.
      assert.deepEqual([...new Set(firstBytes)], [22], start);
    }
  });

  it('is told how to write a % in a password, which is not repeated', async (test) => {
    const redis = await started(test, startRedis('--requirepass', '100%sure'));
    const withPassword = (text) => ['--redis', redis.url.replace('//', `//:${text}@`)];
    for (const password of ['100%sure', 'sure%', 'sure%ff']) {
      const { status, stderr } = run(...withPassword(password), '--rooms');
      assert.deepEqual(
        [status, /write it as %25/.test(stderr), /sure/.test(stderr)],
        [1, true, false],
      );
    }
    assert.equal(run(...withPassword('100%25sure'), '--rooms').status, 0);
  });

  const CONTAINER = ['--map-root-user', '--pid', '--fork', '--kill-child'];
  const skip =
    spawnSync('unshare', [...CONTAINER, 'true']).status !== 0 && 'It needs process namespaces.';
  it(
    'is told to use docker exec, when a command and the server are both process 1',
    { skip },
    async (test) => {
      const data = ['--data', scratchFolder()];
      const command = [...CONTAINER, process.execPath, COMMAND];
      const { url } = await started(test, startServer(data, ['unshare', ...command]));
      const { name } = await seatTwo(url);
      for (const flags of [
        ['--rooms'],
        ['--delete-room', name],
        ['--backup', join(scratchFolder(), 'copy')],
      ]) {
        const { status, stderr } = spawnSync('unshare', [...command, ...data, ...flags], {
          encoding: 'utf8',
          env,
        });
        assert.equal(status, 1);
        assert.match(stderr, /^tic-tac-toe-server: .* is process 1 .* docker exec\.\n$/);
      }
      assert.equal(JSON.parse(run(...data, '--rooms').stdout).room, name);
    },
  );

  it('is told at the start of a cluster, and of a policy that evicts', async (test) => {
    const cluster = await started(
      test,
      startRedis(
        '--cluster-enabled',
        'yes',
        '--cluster-port',
        await freePort(),
        '--cluster-require-full-coverage',
        'no',
      ),
    );
    cli(cluster, 'cluster', 'addslotsrange', '0', '16000');
    await assert.rejects(startServer(['--redis', cluster.url]), /is a Redis Cluster/);

    const evicting = await started(test, startRedis('--maxmemory-policy', 'volatile-lru'));
    const server = await started(test, startServer(['--redis', evicting.url]));
    await server.stop('SIGTERM');
    assert.match(server.output(), /maxmemory-policy is volatile-lru/);
  });

  it('gives the rooms in Redis longer by raising idleDays', async (test) => {
    const redis = await started(test, startRedis());
    const serverFor = (days) =>
      started(test, startServer(['--redis', redis.url, '--limit', `idleDays=${days}`]));
    const { name } = await seatTwo((await serverFor(2)).url);
    const daysLeft = [];
    for (const days of [400, 7]) {
      await serverFor(days);
      daysLeft.push(Math.round(cli(redis, 'ttl', `tic-tac-toe:room:${name}`) / 86_400));
    }
    assert.deepEqual(daysLeft, [400, 400]);
  });
});

// It needs the registry.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { createProject, tarball } from '../../support/consumer.js';
import { seatTwo, startServer } from '../../support/live.js';

it('installs beside old versions of all that it can use, and the server says which to replace', () => {
  const old = 'zod@3 socket.io@2 socket.io-client@2 ioredis@4 lmdb@2 lit@2 xstate@4';
  const { sh } = createProject({}, [old, '--ignore-scripts']);
  sh(`npm install --prefer-offline --no-audit --ignore-scripts ${tarball()}`);
  assert.match(sh(`node -p "typeof require('tic-tac-toe-element').TicTacToe"`), /function/);
  assert.throws(
    () => sh('npx tic-tac-toe-server'),
    /socket\.io is 2\..*zod is 3\..*lmdb is 2\..* Run: npm install socket\.io@4 zod@4 lmdb@3\n/,
  );
});

it('serves games on an lmdb below 3.5.9, and warns of a full disk', async (test) => {
  const { folder } = createProject({}, [
    tarball(),
    'socket.io@4 zod@4 lmdb@3.5.1 --ignore-scripts',
  ]);
  const server = await startServer([], [join(folder, 'node_modules/.bin/tic-tac-toe-server')]);
  test.after(() => server.stop());
  const { x, turn } = await seatTwo(server.url);
  await turn(x, 'b2');
  assert.deepEqual(x.room.moves, ['b2']);
  assert.match(server.output(), /lmdb is 3\.5\.1, .*the disk is full.*npm install lmdb@/);
});

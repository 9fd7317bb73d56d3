// It needs the registry.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createProject, tarball } from '../support/consumer.js';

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

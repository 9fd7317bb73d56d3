// Servers and stores that a test can stall, and whose system clocks it can set. It needs libfaketime.
import { execFileSync } from 'node:child_process';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './consumer.js';
import { COMMAND, freePort, startProcess, startServer } from './live.js';

const FAKETIME = execFileSync('dpkg', ['--listfiles', 'libfaketime'], { encoding: 'utf8' })
  .split('\n')
  .find((path) => path.endsWith('/libfaketime.so.1'));

/** A system clock of its own, for a process that is started with `env` and these `variables`. */
function systemClock(offset) {
  const file = join(scratchFolder(), 'offset');
  const step = (seconds) => {
    offset += seconds;
    writeFileSync(`${file}.new`, offset < 0 ? `${offset}` : `+${offset}`);
    renameSync(`${file}.new`, file);
  };
  step(0);
  const variables = [
    // With libc named too, Redis's own allocator does not ask for the time before libfaketime is ready.
    `LD_PRELOAD=${FAKETIME} libc.so.6`,
    `FAKETIME_TIMESTAMP_FILE=${file}`,
    'FAKETIME_NO_CACHE=1',
    'DONT_FAKE_MONOTONIC=1',
  ];
  return { step, variables };
}

async function serverWithClock(test, flags, offset) {
  const { step, variables } = systemClock(offset);
  const server = await startServer(flags, ['env', ...variables, process.execPath, COMMAND]);
  test.after(() => server.stop());
  return Object.assign(server, { step });
}

/** Stops some processes, and returns a function that lets them go on. */
export function freeze(processes) {
  for (const { child } of processes) child.kill('SIGSTOP');
  return () => processes.forEach(({ child }) => child.kill('SIGCONT'));
}

const HOLD_WRITE_LOCK = `
  const { readSync, writeSync } = require('node:fs');
  require('lmdb').open({ path: process.argv[1], noSubdir: false }).transactionSync(() => {
    writeSync(1, 'held\\n');
    readSync(0, Buffer.alloc(1));
  });`;

/**
 * Each gives `servers`, the `clocks` that can be stepped, and the ways in which the store `stalls`. A stall
 * resolves to a function that ends it. `offsets` are the seconds by which the clocks are wrong at the start.
 */
export const SET_UPS = {
  async 'a folder'(test, offsets) {
    const data = scratchFolder();
    const server = await serverWithClock(test, ['--data', data], offsets[0]);
    async function holdWriteLock() {
      const args = ['--eval', HOLD_WRITE_LOCK, data];
      const { child } = await startProcess(process.execPath, args, /held/, { stdio: 'pipe' });
      return () => child.stdin.end('.');
    }
    return {
      flags: ['--data', data],
      servers: [server],
      clocks: [server],
      stalls: [holdWriteLock],
    };
  },

  async Redis(test, offsets) {
    const port = await freePort();
    const { step, variables } = systemClock(offsets[2]);
    const args = ['--bind', '127.0.0.1', '--port', port, '--dir', scratchFolder()];
    const redis = await startProcess('env', [...variables, 'redis-server', ...args], /Ready to/);
    test.after(() => redis.stop());
    const flags = ['--redis', `redis://127.0.0.1:${port}`];
    const servers = await Promise.all(
      [0, 1].map((index) => serverWithClock(test, flags, offsets[index])),
    );
    const client = (...words) => execFileSync('redis-cli', ['-p', port, 'client', ...words]);
    const pauseWrites = () => (client('pause', 60_000, 'write'), () => client('unpause'));
    return {
      flags,
      servers,
      clocks: [...servers, { step, isStore: true }],
      stalls: [() => freeze([redis]), pauseWrites],
    };
  },
};

// The folder that the embedded store lives in: checking it, keeping it to one server, and copying it.
import { open } from 'lmdb';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { prepareFolder } from './disk.js';
import { openLmdbAdmin, openLmdbStore } from './lmdb-store.js';
import type { StoreAdmin, Store, StoreOptions } from './store.js';

export async function openFolder(folder: string, options: StoreOptions): Promise<Store> {
  prepareFolder(folder);
  await inspect(folder);
  // The lock is taken first, since a store deletes expired rooms as it opens, by its own idle limit.
  const lock = await lockFolder(folder);
  try {
    const store = openLmdbStore(folder, options);
    return { ...store, close: () => store.close().finally(() => lock?.close()) };
  } catch (error) {
    lock?.close();
    throw error;
  }
}

export async function openFolderAdmin(folder: string): Promise<StoreAdmin> {
  if (existsSync(folder)) prepareFolder(folder);
  assertHasData(folder);
  await inspect(folder);
  return openLmdbAdmin(folder);
}

/** Copies the rooms as they are at one instant, whether or not a server is using them. */
export async function backUp(folder: string, copy: string): Promise<void> {
  assertHasData(folder);
  if (existsSync(copy) && (!statSync(copy).isDirectory() || readdirSync(copy).length > 0))
    throw new Error(`${copy} exists already: a backup goes to a new folder.`);
  await inspect(folder);
  mkdirSync(copy, { recursive: true });
  const root = open({ path: folder, noSubdir: false, readOnly: true });
  await root.backup(copy, true).finally(() => root.close());
}

function assertHasData(folder: string): void {
  if (!hasData(folder))
    throw new Error(`There are no rooms in ${folder}: give their folder with --data.`);
}

function hasData(folder: string): boolean {
  const file = join(folder, 'data.mdb');
  return existsSync(file) && statSync(file).size > 0;
}

/** Reads every key. It exits with 3 if the file is another program's. */
const INSPECTION = `
  const root = require(process.argv[1]).open({ path: process.argv[2], noSubdir: false, readOnly: true });
  for (const name of [...root.getKeys()]) {
    if (!['rooms', 'agenda', 'checks'].includes(name)) process.exit(3);
    for (const key of root.openDB(name, {}).getKeys());
  }`;

/** LMDB ends the process that reads a damaged file, so another process reads it first. */
async function inspect(folder: string): Promise<void> {
  if (!hasData(folder)) return;
  const lmdb = createRequire(import.meta.url).resolve('lmdb');
  try {
    await promisify(execFile)(process.execPath, ['--eval', INSPECTION, lmdb, realpathSync(folder)]);
  } catch (cause) {
    // If permissions or a full disk are the cause, this says so.
    prepareFolder(folder);
    const problem =
      (cause as { code?: unknown }).code === 3
        ? 'holds another program’s data'
        : 'is damaged, or cannot be read';
    throw new Error(
      `The store in ${folder} ${problem}, and is left as it is: restore a backup, or choose another folder.`,
      { cause },
    );
  }
}

/**
 * Locks the folder, since two servers on one folder would each think the other's players absent. The
 * lock is a listening socket, which the system releases when the process ends, unlike a file with a
 * process id in it.
 */
async function lockFolder(folder: string): Promise<Server | undefined> {
  const address = lockAddress(realpathSync(folder));
  const probe = connect(address);
  const isTaken = await once(probe, 'connect').then(
    () => true,
    () => false,
  );
  probe.destroy();
  if (isTaken)
    throw new Error(
      `Another server is using ${folder}: give each its own folder, or share rooms with --redis.`,
    );
  try {
    if (process.platform !== 'win32') rmSync(address, { force: true });
    const server = createServer((socket) => socket.destroy()).unref();
    await once(server.listen(address), 'listening');
    return server;
  } catch {
    // Some file systems cannot hold a socket. The server then runs without the lock, and LMDB still
    // keeps the rooms consistent.
    return undefined;
  }
}

function lockAddress(folder: string): string {
  const name = `tic-tac-toe-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  // In the folder, another container sees it too. But a socket's path can be only about 100 bytes.
  return Buffer.byteLength(folder) < 85 ? join(folder, 'server.sock') : join(tmpdir(), name);
}

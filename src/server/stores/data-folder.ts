// The folder that the embedded store lives in: checking it, opening it and copying it.
import { open } from 'lmdb';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { prepareFolder } from './disk.js';
import { lockFolder, serverProcessId } from './folder-lock.js';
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
  await inspectBesideServer(folder);
  return openLmdbAdmin(folder);
}

/** Copies the rooms as they are at one instant, whether or not a server is using them. */
export async function backUp(folder: string, copy: string): Promise<void> {
  assertHasData(folder);
  if (existsSync(copy) && (!statSync(copy).isDirectory() || readdirSync(copy).length > 0))
    throw new Error(`${copy} exists already: a backup goes to a new folder.`);
  await inspectBesideServer(folder);
  mkdirSync(copy, { recursive: true });
  const root = open({ path: folder, noSubdir: false, readOnly: true });
  await root.backup(copy, true).finally(() => root.close());
}

/**
 * Inspects the store for a command, while a server may have it open too. LMDB tells its readers apart by
 * process id, and in two containers those can be the same. It would try for ten seconds, and give no cause.
 */
async function inspectBesideServer(folder: string): Promise<void> {
  const server = await serverProcessId(folder);
  if (server === process.pid)
    throw new Error(
      `The server that uses ${folder} is process ${server} in its container, and so is this command in another, which LMDB cannot tell apart. Run the command in the server’s container, with docker exec.`,
    );
  await inspect(folder, server);
}

function assertHasData(folder: string): void {
  if (!hasData(folder))
    throw new Error(`There are no rooms in ${folder}: give their folder with --data.`);
}

function hasData(folder: string): boolean {
  const file = join(folder, 'data.mdb');
  return existsSync(file) && statSync(file).size > 0;
}

/** Reads every key. It exits with 3 if the file is another program's, and with 4 if it has the server's process id. */
const INSPECTION = `
  if (process.pid === Number(process.argv[3])) process.exit(4);
  const root = require(process.argv[1]).open({ path: process.argv[2], noSubdir: false, readOnly: true });
  for (const name of [...root.getKeys()]) {
    if (!['rooms', 'agenda', 'checks'].includes(name)) process.exit(3);
    for (const key of root.openDB(name, {}).getKeys());
  }`;

/** LMDB ends the process that reads a damaged file, so another process reads it first. */
async function inspect(folder: string, server?: number): Promise<void> {
  if (!hasData(folder)) return;
  const lmdb = createRequire(import.meta.url).resolve('lmdb');
  try {
    const args = ['--eval', INSPECTION, lmdb, realpathSync(folder), String(server)];
    await promisify(execFile)(process.execPath, args);
  } catch (cause) {
    const { code } = cause as { code?: unknown };
    // The next process has another id.
    if (code === 4) return inspect(folder);
    // If permissions or a full disk are the cause, this says so.
    prepareFolder(folder);
    const problem = code === 3 ? 'holds another program’s data' : 'is damaged, or cannot be read';
    throw new Error(
      `The store in ${folder} ${problem}, and is left as it is: restore a backup, or choose another folder.`,
      { cause },
    );
  }
}

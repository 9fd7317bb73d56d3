// Keeps a folder to one server, and tells the operator's commands which process that is.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/**
 * Locks the folder, since two servers on one folder would each think the other's players absent. The
 * lock is a listening socket, which the system releases when the process ends, unlike a file with a
 * process id in it.
 */
export async function lockFolder(folder: string): Promise<Server | undefined> {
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
    const server = createServer((socket) =>
      socket.on('error', () => undefined).end(String(process.pid), () => socket.destroy()),
    ).unref();
    await once(server.listen(address), 'listening');
    return server;
  } catch {
    // Some file systems cannot hold a socket. The server then runs without the lock, and LMDB still
    // keeps the rooms consistent.
    return undefined;
  }
}

/** The process id of the folder's server, in its own container. There is none if no server answers within a second. */
export async function serverProcessId(folder: string): Promise<number | undefined> {
  const socket = connect(lockAddress(realpathSync(folder)));
  socket.setTimeout(1000, () => socket.destroy());
  return Number(await text(socket).catch(() => '')) || undefined;
}

function lockAddress(folder: string): string {
  const name = `tic-tac-toe-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  // In the folder, another container sees it too. But a socket's path can be only about 100 bytes.
  return Buffer.byteLength(folder) < 85 ? join(folder, 'server.sock') : join(tmpdir(), name);
}

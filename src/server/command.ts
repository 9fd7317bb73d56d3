#!/usr/bin/env node
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { HELP, readFlags } from './cli/flags.js';
import { attachGames } from './index.js';
import { limitSockets } from './cli/connection-limits.js';
import { readGamesOptions } from './config/options.js';
import { checkPackages } from './config/packages.js';
import { serveSite } from './cli/site.js';
import { stopWithParent } from './cli/stop-with-parent.js';

const SITE = fileURLToPath(new URL('../../site/', import.meta.url));

/** Does what the flags say, and resolves when that is done. */
async function run(args: string[]): Promise<void> {
  const {
    port,
    host,
    rooms,
    deleteRoom,
    backup,
    help,
    games: options,
  } = readFlags(args, process.env);
  if (help) return console.log(HELP);
  const settings = readGamesOptions(options);
  if (rooms || deleteRoom !== undefined || backup !== undefined) {
    checkPackages({ ...settings, metrics: false });
    const commands = await import('./cli/admin-commands.js');
    if (backup !== undefined) return commands.backUp(settings, backup);
    return deleteRoom === undefined
      ? commands.listRooms(settings)
      : commands.deleteRoom(settings, deleteRoom);
  }

  const server = createServer();
  const { path } = settings;
  const games = await attachGames(server, options);
  limitSockets(server, settings);
  server.on('request', serveSite(SITE, path, games));
  await once(server.listen(port, host), 'listening').catch(async (cause: NodeJS.ErrnoException) => {
    await games.close();
    const reason = cause.code === 'EADDRINUSE' ? 'that port is taken' : cause.code;
    throw new Error(`Cannot listen on port ${port} of ${host}: ${reason}.`, { cause });
  });

  const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  for (const address of addressesOf(server)) console.log(`Play at ${address}${path}/`);
  await stopped;
  server.close();
  await games.close();
}

/** Listening on every address, it gives those that a friend on the same network can use. */
function addressesOf(server: Server): string[] {
  const { address, port } = server.address() as AddressInfo;
  const everyOwn = (): string[] =>
    Object.values(networkInterfaces()).flatMap((all = []) =>
      all.filter(({ family }) => family === 'IPv4').map((own) => own.address),
    );
  const hosts = ['0.0.0.0', '::'].includes(address) ? everyOwn() : [address];
  return hosts.map((host) => `http://${host.includes(':') ? `[${host}]` : host}:${port}`);
}

// This applies only if the server is the whole npm script. A script that puts it in the background
// means it to outlive the shell.
if (
  /^["']?(tic-tac-toe-server\b|node scripts\/start\.js)[^&]*$/.test(
    process.env.npm_lifecycle_script ?? '',
  )
)
  stopWithParent();

// The process exits explicitly, since a silent peer would keep a closing socket open for a long time.
run(process.argv.slice(2)).then(
  () => process.exit(0),
  (error: Error) => {
    console.error(`tic-tac-toe-server: ${error.message.replaceAll('\n', ' ')}`);
    process.exit(1);
  },
);

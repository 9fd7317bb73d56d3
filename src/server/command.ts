#!/usr/bin/env node
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { parseArgs } from 'node:util';
import { badSetting } from '../game/options.js';
import { serveDemo } from './demo.js';
import { attachGames } from './index.js';

const HELP = `Usage: tic-tac-toe-server [flags]

Serves live games, the demo at /, and 200 at /health.

  --port N        The port to listen on; 0 picks one (default 3000)
  --host ADDRESS  The address to listen on; 0.0.0.0 for the whole network (default 127.0.0.1)
  --data DIR      The folder that rooms are kept in (default tic-tac-toe-data)
  --redis URL     Keep rooms in Redis instead, shared by any number of processes
  --origin URL    Let pages from this origin connect; may be repeated
  --trust-proxy   Believe X-Forwarded-For and X-Forwarded-Host
  --help          Show this`;

const FLAGS = {
  port: { type: 'string', default: '3000' },
  host: { type: 'string', default: '127.0.0.1' },
  data: { type: 'string' },
  redis: { type: 'string' },
  origin: { type: 'string', multiple: true },
  'trust-proxy': { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

async function main(): Promise<void> {
  const { port, host, data, redis, origin, help, ...flags } = parseArgs({ options: FLAGS }).values;
  if (help) return console.log(HELP);
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw badSetting('--port', port, '0 to 65535');
  // Node would take an empty host to mean every address.
  if (!host) throw badSetting('--host', host, 'an address like 127.0.0.1');

  const server = createServer(serveDemo());
  const games = await attachGames(server, {
    data,
    redis,
    origin,
    trustProxy: flags['trust-proxy'],
  });
  await once(server.listen(Number(port), host), 'listening').catch(
    (cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'EADDRINUSE' ? 'that port is taken' : cause.code;
      throw new Error(`Cannot listen on port ${port} of ${host}: ${reason}.`, { cause });
    },
  );

  const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  for (const address of addressesOf(server)) console.log(`Play at ${address}`);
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
  return hosts.map((host) => `http://${host.includes(':') ? `[${host}]` : host}:${port}/`);
}

// It exits by itself, since a peer that has gone silent would keep a closing socket open for long.
main().then(
  () => process.exit(0),
  (error: Error) => {
    console.error(`tic-tac-toe-server: ${error.message.replaceAll('\n', ' ')}`);
    process.exit(1);
  },
);

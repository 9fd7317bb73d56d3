/// <reference types="node" preserve="true" />
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import { readGamesOptions, type Games, type GamesOptions } from './options.js';

export type { Limits } from './limits.js';
export type { Games, GamesOptions };

const PACKAGES = {
  always: { 'socket.io': 4, zod: 4 },
  folder: { lmdb: 3 },
  redis: { ioredis: 6, '@socket.io/redis-streams-adapter': 0.3 },
};

/** Serves live games over WebSocket at `/socket.io/`, beside whatever else the server does. */
export async function attachGames(server: Server, options?: GamesOptions): Promise<Games> {
  const settings = readGamesOptions(options);
  // They are optional peers, so nothing that imports them is loaded until they are known to be there.
  const needed = Object.entries({
    ...PACKAGES.always,
    ...(settings.redis ? PACKAGES.redis : PACKAGES.folder),
  });
  const missing = needed.filter(([name]) => !isInstalled(name)).map((entry) => entry.join('@'));
  if (missing.length > 0) {
    throw new Error(
      `Live play needs packages that are not installed. Run: npm install ${missing.join(' ')}`,
    );
  }
  return (await import('./sockets.js')).serveGames(server, settings);
}

function isInstalled(name: string): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

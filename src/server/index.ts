/// <reference types="node" preserve="true" />
import type { Server } from 'node:http';
import { readGamesOptions, type Games, type GamesOptions } from './options.js';
import { checkPackages } from './packages.js';

export type { Limits } from './limits.js';
export type { Games, GamesOptions };

/** Serves live games over WebSocket at `/socket.io/`, beside whatever else the server does. */
export async function attachGames(server: Server, options?: GamesOptions): Promise<Games> {
  const settings = readGamesOptions(options);
  // They are optional peers, so nothing that imports them is loaded until they are known to be there.
  checkPackages(settings.redis ? 'redis' : 'folder');
  return (await import('./sockets.js')).serveGames(server, settings);
}

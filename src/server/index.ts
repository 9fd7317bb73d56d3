/// <reference types="node" preserve="true" />
import type { Server } from 'node:http';
import {
  readGamesOptions,
  type CompleteGamesOptions,
  type Games,
  type GamesOptions,
  type RunningGames,
} from './config/options.js';
import { checkPackages, warnOfOldPackages } from './config/packages.js';

export type { Limits } from './config/limits.js';
export type { CompleteGamesOptions, Games, GamesOptions, RunningGames };

/** Serves live games at `/socket.io/`, or under `path`, beside whatever else the server does. */
export async function attachGames(
  server: Server,
  options?: CompleteGamesOptions,
): Promise<RunningGames> {
  const settings = readGamesOptions(options);
  // Nothing that imports an optional package is loaded until that is known to be there.
  checkPackages(settings);
  warnOfOldPackages(settings);
  return (await import('./sockets/serve-games.js')).serveGames(server, settings);
}

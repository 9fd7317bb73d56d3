/// <reference types="node" preserve="true" />
import type { Server } from 'node:http';
import {
  readGamesOptions,
  type CompleteGamesOptions,
  type Games,
  type GamesOptions,
  type RunningGames,
} from './options.js';
import { checkPackages, warnOfOldPackages } from './packages.js';

export type { Limits } from './limits.js';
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
  return (await import('./sockets.js')).serveGames(server, settings);
}

import { badSetting, readOptions } from '../game/options.js';
import { LIMITS, type Limits } from './limits.js';

export interface GamesOptions {
  /** The folder that rooms are kept in. By default it is `tic-tac-toe-data`. */
  readonly data?: string;
  /** A `redis://` or `rediss://` address, to keep rooms there and share them between processes. */
  readonly redis?: string;
  /** Other origins whose pages may connect. The server's own always may. */
  readonly origin?: string | readonly string[];
  /** Believes `X-Forwarded-For` and `X-Forwarded-Host`. Use it only behind a proxy that sets them. */
  readonly trustProxy?: boolean;
  readonly limits?: Partial<Limits>;
  /** Hears of a failing store. By default a line goes to the console, at most every ten seconds. */
  readonly onError?: (error: unknown) => void;
}

export interface Games {
  /** Ends every connection and closes the store. The HTTP server is left running. */
  close(): Promise<void>;
}

export interface Settings {
  readonly data: string;
  readonly redis?: string;
  readonly origins: readonly string[];
  readonly trustProxy: boolean;
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
}

const NAMES = ['data', 'redis', 'origin', 'trustProxy', 'limits', 'onError'];

export function readGamesOptions(options?: GamesOptions): Settings {
  const given = readOptions(options);
  const { data, redis, origin = [], trustProxy = false, limits, onError = quietLog() } = given;
  const unknown = Object.keys(given).find((name) => !NAMES.includes(name));
  if (unknown) throw badSetting('An option', unknown, `one of ${NAMES.join(', ')}`);
  if (data !== undefined && redis !== undefined)
    throw badSetting('data', data, 'data or redis, but not both');
  if (data === '') throw badSetting('data', data, 'a folder');
  if (redis !== undefined && !(URL.canParse(redis) && /^rediss?:\/\//.test(redis))) {
    throw badSetting('redis', redis.replace(/.*@/, '…@'), 'an address like redis://127.0.0.1:6379');
  }
  for (const [name, value] of Object.entries(limits ?? {})) {
    if (!(name in LIMITS && value > 0))
      throw badSetting(
        `limits.${name}`,
        value,
        `a number above 0 for any of ${Object.keys(LIMITS).join(', ')}`,
      );
  }
  const origins = [origin].flat().map((text) => {
    if (URL.canParse(text) && /^https?:\/\//.test(text)) return new URL(text).origin;
    throw badSetting('origin', text, 'an address like https://example.org');
  });
  return {
    data: data ?? 'tic-tac-toe-data',
    redis,
    origins,
    trustProxy,
    limits: { ...LIMITS, ...limits },
    onError,
  };
}

/** A store that is down fails for every player every few seconds, and one line says it all. */
function quietLog(): (error: unknown) => void {
  let next = 0;
  return (error) => {
    if (Date.now() < next) return;
    next = Date.now() + 10_000;
    console.error(`The store failed: ${(error as Error).message}`);
  };
}

import { GameError } from '../../game/error.js';
import { badSetting, readOptions } from '../../game/read.js';
import { readLimits, type Limits } from './limits.js';
import { failureLog } from './log.js';

export interface GamesOptions {
  /** The folder that rooms are kept in. By default it is `tic-tac-toe-data`. */
  readonly data?: string;
  /** A `redis://` or `rediss://` address, to keep rooms there and share them between processes. */
  readonly redis?: string;
  /** Sockets are served at `socket.io/` under this path, such as `/games`. By default, at the root. */
  readonly path?: string;
  /** Other origins whose pages may connect, `file://` too. The server's own always may. */
  readonly origin?: string | readonly string[];
  /** Trusts `X-Forwarded-For` and `X-Forwarded-Host`. Use it only behind a proxy that sets them. */
  readonly trustProxy?: boolean;
  readonly limits?: Partial<Limits>;
  /** Called when the store fails. By default each cause goes to the console, once. */
  readonly onError?: (error: unknown) => void;
  /** Counts what goes on, for `metrics()`. It needs prom-client. */
  readonly metrics?: boolean;
}

/** `GamesOptions` keeps its narrow `trustProxy`, since programs read that field too. */
export interface CompleteGamesOptions extends Omit<GamesOptions, 'trustProxy'> {
  /** How many proxies in front are trusted. `true` is one. */
  readonly trustProxy?: boolean | number;
}

export interface Games {
  /** Ends every connection and closes the store. The HTTP server is left running. */
  close(): Promise<void>;
}

export interface RunningGames extends Games {
  /** Whether moves can be stored just now. */
  ready(): Promise<boolean>;
  /** The counts, in Prometheus's text format. It is there if the option `metrics` is on. */
  metrics?(): Promise<string>;
}

export interface Settings {
  /** Empty, or with a slash at its start and none at its end. */
  readonly path: string;
  readonly data: string;
  readonly redis?: string;
  readonly origins: readonly string[];
  readonly proxies: number;
  readonly metrics: boolean;
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
}

const NAMES = ['data', 'redis', 'path', 'origin', 'trustProxy', 'limits', 'onError', 'metrics'];

export function readGamesOptions(options?: CompleteGamesOptions): Settings {
  const given = readOptions(options);
  const { data, redis, origin = [], trustProxy = false, limits, onError = failureLog() } = given;
  const unknown = Object.keys(given).find((name) => !NAMES.includes(name));
  if (unknown) throw badSetting('An option', unknown, `one of ${NAMES.join(', ')}`);
  if (data !== undefined && redis !== undefined)
    throw badSetting('data', data, 'data or redis, but not both');
  if (data !== undefined && (typeof data !== 'string' || !data || /^\w+:\/\//.test(data)))
    throw badSetting('data', hidePassword(data), 'a folder');
  if (redis !== undefined && !isRedisAddress(redis))
    throw badSetting('redis', hidePassword(redis), 'an address like redis://127.0.0.1:6379');
  if (redis !== undefined && hasBarePercent(redis))
    throw new GameError(
      'bad-setting',
      'The user or the password in the Redis address has a % that starts no character’s code: write it as %25.',
    );
  const proxies = typeof trustProxy === 'number' ? trustProxy : Number(Boolean(trustProxy));
  if (typeof trustProxy === 'string' || !Number.isInteger(proxies) || proxies < 0)
    throw badSetting('trustProxy', trustProxy, 'true or false, or a number of proxies');
  if (typeof (given.metrics ?? false) !== 'boolean')
    throw badSetting('metrics', given.metrics, 'true or false');
  if (typeof onError !== 'function') throw badSetting('onError', onError, 'a function');
  return {
    data: data ?? 'tic-tac-toe-data',
    redis,
    path: readPath(given.path),
    origins: [origin].flat().flatMap(readOrigin),
    proxies,
    metrics: given.metrics ?? false,
    limits: readLimits(readOptions(limits, 'limits')),
    onError,
  };
}

export function readPath(path: unknown = ''): string {
  if (typeof path === 'string' && /^(\/(?!\.\.?(\/|$))[\w.~-]+)*\/?$/.test(path))
    return path.replace(/\/$/, '');
  throw badSetting('path', path, 'a path like /games');
}

function isRedisAddress(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return Boolean(url?.host && /^rediss?:$/.test(url.protocol) && /^\/?\d*$/.test(url.pathname));
}

function hasBarePercent(address: string): boolean {
  const { username, password } = new URL(address);
  try {
    decodeURIComponent(`${username}:${password}`);
    return false;
  } catch {
    return true;
  }
}

function hidePassword(text: unknown): unknown {
  return typeof text === 'string' ? text.replace(/.*@/, '…@').replace(/\?.*/, '?…') : text;
}

/** The `Origin` headers that an address stands for. A page from a file sends either of two. */
function readOrigin(text: string): string[] {
  if (text === 'null' || /^file:/i.test(text)) return ['null', 'file://'];
  const { protocol, host } = URL.canParse(text) ? new URL(text) : { protocol: '', host: '' };
  if (host && !host.includes('*')) return [`${protocol}//${host}`.toLowerCase()];
  throw badSetting('origin', text, 'an address like https://example.org, or file://');
}

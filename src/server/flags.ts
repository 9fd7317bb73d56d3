import { parseArgs } from 'node:util';
import { badSetting } from '../game/read.js';
import type { GamesOptions } from './options.js';

export const HELP = `Usage: tic-tac-toe-server [flags]

Serves live games and the demo. /health is 200 while it runs, and /ready while moves can be stored.

  --port N        The port to listen on; 0 picks one (default 3000)
  --host ADDRESS  The address to listen on; 0.0.0.0 for the whole network (default 127.0.0.1)
  --path /games   Serve everything under this path
  --data DIR      The folder that rooms are kept in (default tic-tac-toe-data)
  --redis URL     Keep rooms in Redis instead, shared by any number of processes
  --origin URL    Let pages from this origin connect; may be repeated
  --trust-proxy   Believe X-Forwarded-For and X-Forwarded-Host
  --limit NAME=N  Change a limit; may be repeated
  --backup DIR    Copy the rooms to this new folder, and exit
  --help          Show this

All but the last two can be set in the environment, as TIC_TAC_TOE_TRUST_PROXY and so on, and the
port as PORT too. A flag wins.`;

const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  path: { type: 'string' },
  data: { type: 'string' },
  redis: { type: 'string' },
  origin: { type: 'string', multiple: true },
  'trust-proxy': { type: 'boolean' },
  limit: { type: 'string', multiple: true },
  backup: { type: 'string' },
  help: { type: 'boolean' },
} as const;

export interface Flags {
  readonly port: number;
  readonly host: string;
  readonly backup?: string;
  readonly help?: boolean;
  readonly games: GamesOptions;
}

export function readFlags(args: string[], env: NodeJS.ProcessEnv): Flags {
  const flags = parseArgs({ args, options: FLAGS }).values;
  const variable = (name: string): string | undefined => env[`TIC_TAC_TOE_${name}`] || undefined;
  const list = (name: string): string[] => variable(name)?.match(/[^\s,]+/g) ?? [];

  const port = flags.port ?? variable('PORT') ?? (env.PORT || '3000');
  const source =
    flags.port === undefined ? (variable('PORT') ? 'TIC_TAC_TOE_PORT' : 'PORT') : '--port';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw badSetting(source, port, '0 to 65535');
  const host = flags.host ?? variable('HOST') ?? '127.0.0.1';
  // Node would take an empty host to mean every address.
  if (!host) throw badSetting('--host', host, 'an address like 127.0.0.1');
  const trust = variable('TRUST_PROXY') ?? 'false';
  if (!/^(1|true|yes|on|0|false|no|off)$/i.test(trust))
    throw badSetting('TIC_TAC_TOE_TRUST_PROXY', trust, 'true or false');

  const limits = [...list('LIMIT'), ...(flags.limit ?? [])].map((text) => {
    const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? [];
    if (!name) throw badSetting('--limit', text, 'a name and a number, like idleDays=7');
    return [name, value] as const;
  });
  // A store that a flag names wins over either that the environment does.
  const { data, redis } =
    (flags.data ?? flags.redis) === undefined
      ? { data: variable('DATA'), redis: variable('REDIS') }
      : flags;
  const games = {
    data,
    redis,
    path: flags.path ?? variable('PATH'),
    origin: flags.origin ?? list('ORIGIN'),
    trustProxy: flags['trust-proxy'] ?? /^(1|true|yes|on)$/i.test(trust),
    limits: Object.fromEntries(limits),
  };
  return { port: Number(port), host, backup: flags.backup, help: flags.help, games };
}

import { parseArgs } from 'node:util';
import { badSetting } from '../../game/read.js';
import type { CompleteGamesOptions } from '../config/options.js';

export const HELP = `Usage: tic-tac-toe-server [flags]

Serves live games and the demo. /health is 200 while it runs, and /ready while moves can be stored.

  --port N            The port to listen on; 0 picks one (default 3000)
  --host ADDRESS      The address to listen on; 0.0.0.0 for the whole network (default 127.0.0.1)
  --path /games       Serve everything under this path
  --data DIR          The folder that rooms are kept in (default tic-tac-toe-data)
  --redis URL         Keep rooms in Redis instead, shared by any number of processes
  --origin URL        Let pages from this origin connect; may be repeated
  --trust-proxy[=N]   Believe the X-Forwarded-For and X-Forwarded-Host of N proxies (default 1)
  --limit NAME=N      Change a limit; may be repeated
  --metrics           Serve /metrics, for Prometheus
  --rooms             List the stored rooms, one JSON object a line, and exit
  --delete-room NAME  Delete a room and the names in it, and exit
  --backup DIR        Copy the rooms to this new folder, and exit
  --help              Show this

All but the last four can be set in the environment, as TIC_TAC_TOE_TRUST_PROXY and so on, and the
port as PORT too. A flag wins.`;

const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  path: { type: 'string' },
  data: { type: 'string' },
  redis: { type: 'string' },
  origin: { type: 'string', multiple: true },
  'trust-proxy': { type: 'string' },
  limit: { type: 'string', multiple: true },
  metrics: { type: 'boolean' },
  rooms: { type: 'boolean' },
  'delete-room': { type: 'string' },
  backup: { type: 'string' },
  help: { type: 'boolean' },
} as const;

export interface Flags {
  readonly port: number;
  readonly host: string;
  readonly rooms?: boolean;
  readonly deleteRoom?: string;
  readonly backup?: string;
  readonly help?: boolean;
  readonly games: CompleteGamesOptions;
}

const YES = /^(1|true|yes|on)$/i;
const NO = /^(0|false|no|off)$/i;

export function readFlags(args: string[], env: NodeJS.ProcessEnv): Flags {
  // `parseArgs` has no flag whose value may be left out.
  const whole = args.map((arg, at) =>
    arg === '--trust-proxy' && !/^\d+$/.test(args[at + 1] ?? '') ? `${arg}=1` : arg,
  );
  const flags = parseArgs({ args: whole, options: FLAGS }).values;
  const variable = (name: string): string | undefined => env[`TIC_TAC_TOE_${name}`] || undefined;
  const list = (name: string): string[] => variable(name)?.match(/[^\s,]+/g) ?? [];

  const port = flags.port ?? variable('PORT') ?? (env.PORT || '3000');
  const source =
    flags.port === undefined ? (variable('PORT') ? 'TIC_TAC_TOE_PORT' : 'PORT') : '--port';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw badSetting(source, port, '0 to 65535');
  const host = flags.host ?? variable('HOST') ?? '127.0.0.1';
  // Node would take an empty host to mean every address.
  if (!host) throw badSetting('--host', host, 'an address like 127.0.0.1');
  const trust = flags['trust-proxy'] ?? variable('TRUST_PROXY') ?? '0';
  if (!/^\d+$/.test(trust) && !YES.test(trust) && !NO.test(trust)) {
    const name = flags['trust-proxy'] === undefined ? 'TIC_TAC_TOE_TRUST_PROXY' : '--trust-proxy';
    throw badSetting(name, trust, 'true or false, or a number of proxies');
  }
  const metrics = variable('METRICS') ?? 'false';
  if (!YES.test(metrics) && !NO.test(metrics))
    throw badSetting('TIC_TAC_TOE_METRICS', metrics, 'true or false');
  const commandFlags = (['rooms', 'delete-room', 'backup'] as const).filter(
    (flag) => flags[flag] !== undefined,
  );
  if (commandFlags.length > 1)
    throw new Error(`Give --${commandFlags[0]} or --${commandFlags[1]}, but not both.`);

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
    trustProxy: /^\d+$/.test(trust) ? Number(trust) : YES.test(trust),
    metrics: flags.metrics ?? YES.test(metrics),
    limits: Object.fromEntries(limits),
  };
  const { rooms, 'delete-room': deleteRoom, backup, help } = flags;
  return { port: Number(port), host, rooms, deleteRoom, backup, help, games };
}

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Settings } from './options.js';

/**
 * The least version of each, and later ones of that major will do. They are not ranges in
 * package.json, since npm would hold an app to those even if it never started the server.
 */
const NEEDED = {
  always: { 'socket.io': '4.8', zod: '4.1' },
  folder: { lmdb: '3.5' },
  redis: { ioredis: '6.2' },
  metrics: { 'prom-client': '15.1' },
};

const SAFE_LMDB = '3.5.9';

/** Says what can go wrong with a package that is good enough to start with. */
export function warnOfOldPackages({ redis }: Settings): void {
  const found = !redis && versionOf('lmdb');
  if (!found || isEnough(found, SAFE_LMDB)) return;
  console.warn(
    `lmdb is ${found}, which can end this process when the disk is full. From ${SAFE_LMDB} on, the server refuses moves and keeps running. Run: npm install lmdb@^${SAFE_LMDB}`,
  );
}

/** Throws an error that says what to install, unless it is all there. */
export function checkPackages({ redis, metrics }: Settings): void {
  const store = redis ? NEEDED.redis : NEEDED.folder;
  const wrong = Object.entries({ ...NEEDED.always, ...store, ...(metrics && NEEDED.metrics) })
    .map(([name, least]) => ({ name, least, found: versionOf(name) }))
    .filter(({ least, found }) => !found || !isEnough(found, least));
  if (wrong.length === 0) return;

  const causes = wrong.map(({ name, found, least }) =>
    found
      ? `${name} is ${found} and has to be ${least} or a later ${parseInt(least)}`
      : `${name} is not installed`,
  );
  const install = wrong.map(({ name, least }) => `${name}@${parseInt(least)}`);
  throw new Error(
    `Live play needs other packages: ${causes.join(', ')}. Run: npm install ${install.join(' ')}`,
  );
}

function isEnough(found: string, least: string): boolean {
  return (
    parseInt(found) === parseInt(least) && found.localeCompare(least, 'en', { numeric: true }) >= 0
  );
}

/** Not every package exports its package.json, so that is looked for above its entry. */
function versionOf(name: string): string | undefined {
  let path: string;
  try {
    path = createRequire(import.meta.url).resolve(name);
  } catch {
    return undefined;
  }
  while (path !== (path = dirname(path))) {
    const file = join(path, 'package.json');
    const manifest = (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}) as {
      name?: string;
      version?: string;
    };
    if (manifest.name === name && manifest.version) return manifest.version;
  }
  return undefined;
}

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../support/consumer.js';

/** A checkout of a release, with its scripts, its game and its server built. It needs the git history. */
export function buildRelease(commit) {
  const root = scratchFolder();
  execSync(`git archive ${commit} src package.json tsconfig.json | tar -x -C "${root}"`);
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  mkdirSync(join(root, 'site'));
  writeFileSync(join(root, 'site/index.html'), '<html >');
  const build = (entry, outfile, options) =>
    buildSync({
      entryPoints: [`src/${entry}.ts`],
      outfile: `dist/${outfile}.js`,
      absWorkingDir: root,
      bundle: true,
      ignoreAnnotations: true,
      ...options,
    });
  build('elements/register', 'tic-tac-toe');
  build('game/index', 'game/index', { format: 'esm' });
  if (!existsSync(join(root, 'src/live'))) return root;

  build('live/register', 'tic-tac-toe-live');
  // Its Redis store needs a package that is no longer installed, and is loaded only when it is used.
  const external = [
    'socket.io',
    'zod',
    'lmdb',
    'xstate',
    'ioredis',
    'sirv',
    'prom-client',
    './redis-store.js',
  ];
  build('server/command', 'server/command', { format: 'esm', platform: 'node', external });
  return root;
}

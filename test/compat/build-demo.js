import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratchFolder } from '../support/consumer.js';

/** The folder of a release's demo, with its own service worker. It needs the git history. */
export function buildDemo(commit) {
  const root = scratchFolder();
  const site = join(root, 'site');
  execSync(`git archive ${commit} src demo package.json tsconfig.json | tar -x -C "${root}"`);
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  const build = (entry, options) =>
    buildSync({
      entryPoints: [entry],
      absWorkingDir: root,
      bundle: true,
      ignoreAnnotations: true,
      ...options,
    });
  build('demo/main.ts', {
    outdir: 'site/app',
    format: 'esm',
    splitting: true,
    loader: { '.css': 'text' },
  });
  build('demo/styles/index.css', { outfile: 'site/app/page.css' });
  cpSync(join(root, 'demo/public'), site, { recursive: true });
  const page = readFileSync(join(root, 'demo/index.html'), 'utf8');
  writeFileSync(
    join(site, 'index.html'),
    page.replace('main.ts', 'app/main.js').replace('styles/index.css', 'app/page.css'),
  );

  const files = [
    { url: 'index.html', revision: commit },
    ...readdirSync(join(site, 'app')).map((name) => ({ url: `app/${name}`, revision: null })),
  ];
  const define = {
    'self.__WB_MANIFEST': JSON.stringify(files),
    'process.env.NODE_ENV': '"production"',
  };
  build('demo/offline/service-worker.ts', { outfile: 'site/service-worker.js', define });
  return site;
}

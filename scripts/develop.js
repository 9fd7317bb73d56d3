// Serves the demo, the examples and live games on localhost, straight from the source. Each script
// is bundled when the browser asks for it, and the page reloads when a source file changes.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startDevServer } from '@web/dev-server';
import { build } from 'esbuild';
import { ENTRIES, FROM_SOURCE, SCRIPTS } from './build/entries.js';
import { exampleFiles } from './build/examples.js';
import { loopbackOnly } from './loopback-only.js';

async function bundle(entry, format) {
  const { outputFiles } = await build({
    ...FROM_SOURCE,
    entryPoints: [entry],
    format,
    loader: { '.css': 'text' },
    sourcemap: 'inline',
  });
  return outputFiles[0].text;
}

const fromSource = {
  name: 'from-source',
  serverStart: ({ fileWatcher }) => void fileWatcher.add(['src', 'demo', 'examples']),
  resolveMimeType: ({ path }) => (path === '/main.ts' ? 'js' : undefined),
  // The server's cache would keep a bundle until its entry changed, whatever else did.
  transform: () => ({ transformCache: false }),
  serve({ path }) {
    const name = path.slice(1).replace(/\/$/, '/index.html');
    const entry = SCRIPTS[name.replace(/\.js$/, '')];
    if (name === 'main.ts') return bundle('demo/main.ts', 'esm');
    if (entry) return bundle(`src/${ENTRIES[entry]}/register.ts`, 'iife');
    if (name.startsWith('examples/')) return exampleFiles().then((files) => files.get(name));
    const isPublic = /^[\w-]+\.\w+$/.test(name) && existsSync(`demo/public/${name}`);
    return isPublic ? { body: readFileSync(`demo/public/${name}`) } : undefined;
  },
};

// The game server is bundled once, so a change to src/server needs a new start.
const SERVER = resolve('node_modules/.cache/game-server');
await build({
  entryPoints: ['src/server/index.ts'],
  outdir: SERVER,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { attachGames } = await import(pathToFileURL(`${SERVER}/index.mjs`));

const liveGames = {
  name: 'live-games',
  serverStart: ({ server }) => attachGames(server),
  transform: ({ body, response }) =>
    response.is('html') ? body.replace('<html ', '<html data-live data-developing ') : undefined,
};

const { config } = await startDevServer({
  config: {
    rootDir: 'demo',
    hostname: 'localhost',
    watch: true,
    clearTerminalOnReload: false,
    plugins: [loopbackOnly, fromSource, liveGames],
  },
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`Play at http://localhost:${config.port}/`);

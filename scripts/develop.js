// Serves the demo and live games on localhost, and rebuilds and reloads it when the source changes.
import { rmSync } from 'node:fs';
import { startDevServer } from '@web/dev-server';
import { watch } from 'rollup';
import { scripts } from '../rollup.config.mjs';
import { app } from './build/site.js';
import { loopbackOnly } from './loopback-only.js';

// Not site/, which is left as the build made it, to be published.
const FOLDER = 'node_modules/.cache/demo';

rmSync(FOLDER, { recursive: true, force: true });
await new Promise((resolve) => {
  watch([...scripts, app(FOLDER)]).on('event', (event) => {
    if (event.code === 'ERROR') console.error(event.error.message);
    if (event.code === 'END') resolve();
    event.result?.close();
  });
});

// Live games are served from the built package, so a change to the server needs a new start.
const { attachGames } = await import('../dist/server/index.js');
const live = {
  name: 'live',
  serverStart: ({ server }) => attachGames(server),
  transform: ({ body, response }) =>
    response.is('html') ? body.replace('<html ', '<html data-live data-developing ') : undefined,
};

const { config } = await startDevServer({
  config: {
    rootDir: FOLDER,
    hostname: 'localhost',
    watch: true,
    clearTerminalOnReload: false,
    plugins: [loopbackOnly, live],
  },
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`Play at http://localhost:${config.port}/`);

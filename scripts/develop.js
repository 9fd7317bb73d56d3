// Serves the demo and live games on localhost, and rebuilds and reloads it when the source changes.
import { startDevServer } from '@web/dev-server';
import { watch } from 'rollup';
import { scripts, site } from '../rollup.config.mjs';
import { loopbackOnly } from './loopback-only.js';

await new Promise((resolve) => {
  watch([...scripts, site]).on('event', (event) => {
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
    response.is('html') ? body.replace('<html ', '<html data-live ') : undefined,
};

const { config } = await startDevServer({
  config: {
    rootDir: 'site',
    hostname: 'localhost',
    watch: true,
    clearTerminalOnReload: false,
    plugins: [loopbackOnly, live],
  },
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`Play at http://localhost:${config.port}/`);

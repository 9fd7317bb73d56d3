import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { io } from 'socket.io-client';
import { attachGames } from 'tic-tac-toe-element/server';
import WebSocket from 'ws';
import { scratchFolder } from '../../support/consumer.js';
import { connectTo, newId } from '../../support/live.js';
import { codeBlocks } from '../../support/markdown.js';

/** Runs one of the manual's recipes, in a folder of its own. */
async function recipe(word) {
  const source = codeBlocks('docs/hosting.md', 'js').find((code) => code.includes(word));
  const { code } = transformSync(source.replace("'rooms'", JSON.stringify(scratchFolder())), {
    format: 'esm',
  });
  const resolved = code.replace(
    /from "([^"]+)"/g,
    (_, name) => `from "${import.meta.resolve(name)}"`,
  );
  return import(`data:text/javascript,${encodeURIComponent(resolved)}`);
}

const greeting = (url) =>
  once(new WebSocket(`${url}/chat`), 'message').then(([message]) => String(message));

describe('in a server of one’s own', () => {
  for (const [word, own] of Object.entries({
    "'socket.io'": (url, test) => {
      const socket = io(url, { transports: ['websocket'] });
      test.after(() => socket.close());
      return once(socket, 'message').then(([message]) => String(message));
    },
    "'ws'": greeting,
    '@fastify/websocket': greeting,
  })) {
    it(`it works beside ${word}, which goes on after it closes`, async (test) => {
      const { server, games, app } = await recipe(word);
      await app?.ready();
      const sockets = [];
      await once(
        server.on('connection', (socket) => sockets.push(socket)).listen(0, '127.0.0.1'),
        'listening',
      );
      test.after(() => (server.close(), sockets.forEach((socket) => socket.destroy())));
      const url = `http://127.0.0.1:${server.address().port}`;
      for (const transport of ['websocket', 'polling']) {
        const player = await connectTo(url, { path: '/games/socket.io', transports: [transport] });
        await player.join(newId());
        assert.deepEqual((await player.play('b2')).room.moves, ['b2']);
        player.socket.close();
      }
      assert.equal(await own(url, test), 'Hello');
      await games.close();
      assert.equal(await own(url, test), 'Hello');
    });
  }

  it('close() leaves the server as it was, and the folder free', async () => {
    const server = createServer(() => {});
    const data = scratchFolder();
    const stateOf = () => [
      server.emit,
      server.eventNames().map((name) => [name, server.rawListeners(name)]),
    ];
    const before = stateOf();
    for (let round = 0; round < 2; round++) await (await attachGames(server, { data })).close();
    assert.deepEqual(stateOf(), before);
  });
});

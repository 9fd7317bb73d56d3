// One of the two servers that bench/live.js compares, in a process of its own, with its store in a folder.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';

const [kind, folder, boardgameIo] = process.argv.slice(2);
const http = createServer();

if (kind === 'ours') {
  const { attachGames } = await import('tic-tac-toe-element/server');
  // Every player comes from one address here, and moves far faster than a person.
  const limits = { connectionsPerAddress: 1e6, roomsPerHour: 1e6, messagesPerSecond: 1e6 };
  await attachGames(http, { data: folder, limits });
} else {
  process.env.NODE_ENV = 'production';
  const { Server, FlatFile } = createRequire(boardgameIo)('boardgame.io/server');
  const game = {
    name: 'five',
    setup: () => ({ cells: Array(225).fill(null) }),
    turn: { minMoves: 1, maxMoves: 1 },
    moves: { mark: ({ G, playerID }, index) => void (G.cells[index] = playerID) },
  };
  const { app, db } = Server({ games: [game], db: new FlatFile({ dir: folder }), origins: [] });
  await db.connect();
  // Its run() listens on every address. This is the server that it would have used.
  await once(app.server.listen(0, '127.0.0.1'), 'listening');
  http.address = () => app.server.address();
}

if (kind === 'ours') await once(http.listen(0, '127.0.0.1'), 'listening');
process.on('message', () => process.send(process.memoryUsage.rss()));
console.log(`http://127.0.0.1:${http.address().port}/`);

// Our server beside boardgame.io's, each on its on-disk store, over WebSocket on loopback.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { openLmdbStore } from '../dist/server/stores/lmdb-store.js';
import { scratchFolder } from '../test/support/consumer.js';
import { connectTo, newId, startProcess } from '../test/support/live.js';
import { BOARDGAME_IO } from './boardgame-io.js';
import { median } from './median.js';

/** Squares of 15x15, spread out so that nobody makes five. */
const SQUARES = Array.from({ length: 40 }, (_, move) => (move * 47) % 225);
const nameOf = (index) => String.fromCharCode(97 + (index % 15)) + (15 - Math.floor(index / 15));

/** Each seats two players, and gives a function that moves and resolves when the other one sees it. */
const SEAT = {
  async ours(url) {
    const room = newId();
    const players = await Promise.all([connectTo(url), connectTo(url)]);
    for (const player of players) await player.join(room, { size: 15 });
    const move = async (count) => {
      void players[count % 2].play(nameOf(SQUARES[count]));
      await players[1 - (count % 2)].sees(count + 3);
    };
    return { move, sockets: players.map(({ socket }) => socket) };
  },
  async 'boardgame.io'(url) {
    const match = newId();
    const sockets = [];
    for (const player of ['0', '1']) {
      const socket = io(`${url}five`, {
        transports: ['websocket'],
        reconnection: false,
        forceNew: true,
      });
      sockets.push(socket.emit('sync', match, player, undefined, 2));
      await new Promise((resolve) => socket.once('sync', resolve));
    }
    const move = (count) =>
      new Promise((resolve) => {
        const player = String(count % 2);
        const other = sockets[1 - (count % 2)];
        const onUpdate = (_, { _stateID }) =>
          _stateID === count + 1 && resolve(other.off('update', onUpdate));
        other.on('update', onUpdate);
        const action = {
          type: 'MAKE_MOVE',
          payload: { type: 'mark', args: [SQUARES[count]], playerID: player },
        };
        sockets[player].emit('update', action, count, match, player);
      });
    return { move, sockets };
  },
};

/**
 * A folder of rooms, written a hundred at a time, as a busy server does. Written all at once, they
 * leave most of the file on LMDB's free list, which slows the next several hundred commits.
 */
async function folderWith(rooms) {
  const folder = scratchFolder();
  const store = openLmdbStore(folder, { idle: 1e9, onError: console.error });
  for (let stored = 0; stored < rooms; stored += 100)
    await Promise.all(Array.from({ length: 100 }, () => store.write(newId(), 'x'.repeat(600), 0)));
  await store.close();
  return folder;
}

/** With `pause` at 0, each room moves as fast as it can. Otherwise it waits about that long between moves. */
async function measure(kind, { rooms, moves, pause = 0, folder = scratchFolder() }) {
  const stdio = ['ignore', 'pipe', 'pipe', 'ipc'];
  const flags = ['bench/live-server.js', kind, folder, BOARDGAME_IO];
  const server = await startProcess(process.execPath, flags, /http:\S+/, { stdio });
  const seatedRooms = [];
  while (seatedRooms.length < rooms)
    seatedRooms.push(
      ...(await Promise.all(Array.from({ length: 20 }, () => SEAT[kind](server.match)))),
    );

  const times = [];
  const start = performance.now();
  const play = Promise.all(
    seatedRooms.map(async ({ move }, index) => {
      if (pause) await sleep((pause * index) / rooms);
      for (let count = 0; count < moves; count++) {
        const before = performance.now();
        await move(count);
        times.push(performance.now() - before);
        if (pause && count < moves - 1) await sleep(pause);
      }
    }),
  );
  const limit = new AbortController();
  const isStuck = await Promise.race([play.then(() => false), sleep(180_000, true, limit)]);
  limit.abort();
  const seconds = (performance.now() - start) / 1000;

  server.child.send('memory');
  const [memory] = await once(server.child, 'message');
  seatedRooms.forEach(({ sockets }) => sockets.forEach((socket) => socket.close()));
  await server.stop();
  if (isStuck) throw new Error(`${kind} made only ${times.length} moves in three minutes.`);
  times.sort((a, b) => a - b);
  const at = (share) => Number(times[Math.floor(times.length * share)].toFixed(1));
  return {
    'moves/s': Math.round(times.length / seconds),
    'median ms': at(0.5),
    '99th ms': at(0.99),
    MB: Math.round(memory / 1e6),
  };
}

function report(label, row) {
  const figures = Object.entries(row).map(([unit, value]) => `${value} ${unit}`);
  console.log(`${label}: ${figures.join(', ')}`);
}

const ROUNDS = 7;
const FLAT_OUT = { rooms: 100, moves: 40 };
const fullFolder = await folderWith(100_000);
const CASES = {
  'ours with 100,000 rooms stored': () => measure('ours', { ...FLAT_OUT, folder: fullFolder }),
  ours: () => measure('ours', FLAT_OUT),
  'boardgame.io': () => measure('boardgame.io', FLAT_OUT),
};

// The cases take turns, so that a machine whose speed drifts favours none of them.
const rounds = [];
while (rounds.length < ROUNDS) {
  const round = {};
  for (const [name, run] of Object.entries(CASES)) round[name] = await run();
  rounds.push(round);
}
for (const name of Object.keys(CASES)) {
  const medianOf = (unit) => [unit, median(rounds.map((round) => round[name][unit]))];
  const units = Object.keys(rounds[0][name]);
  report(`100 rooms, flat out, ${name}`, Object.fromEntries(units.map(medianOf)));
}
const ratios = rounds.map((round) => round.ours['moves/s'] / round['boardgame.io']['moves/s']);
const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(
  (ratio) => ratio.toFixed(1),
);
console.log(`Ours makes ${middle} times the moves, from ${least} to ${most} (aim: at least 3)`);

for (const kind of Object.keys(SEAT)) {
  for (const rooms of [100, 1000]) {
    const row = await measure(kind, { rooms, moves: 2, pause: 5000 });
    report(`${rooms} rooms, a move every 5 s, ${kind}`, row);
  }
}

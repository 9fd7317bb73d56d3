import fc from 'fast-check';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { createGame } from 'tic-tac-toe-element/game';
import { attachGames } from 'tic-tac-toe-element/server';
import { scratchFolder } from '../support/consumer.js';
import { connectTo, newId, seatTwo, startServer } from '../support/live.js';
import { raceSuite } from '../support/race-suite.js';

fc.configureGlobal({ seed: 20261221 });

const folder = scratchFolder();
const server = await startServer(['--data', folder, '--origin', 'https://example.org/page']);
const [UNDO, RESET, DECLINE, RESIGN] = ['undo', 'reset', 'decline', 'resign'].map((type) => ({
  type,
}));
const codeOf = ({ refusal }) => refusal?.code;

/** A server of one's own, in this process. */
async function attached(test, options) {
  const http = createServer((_, response) => response.end('mine'));
  const games = await attachGames(http, { data: scratchFolder(), ...options });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  test.after(() => games.close().then(() => http.close().closeAllConnections()));
  return { games, url: `http://127.0.0.1:${http.address().port}/` };
}

describe('the server', () => {
  after(() => server.stop());
  raceSuite(() => [server.url]);

  it('judges each move, and lets only a seat’s holder act', async () => {
    const { name, x, o, turn } = await seatTwo(server.url, { size: '4x3' });
    const watcher = await connectTo(server.url);
    const { side, room } = await watcher.join(name, { size: 15 });
    assert.deepEqual([side, room.size], [null, '4x3']);
    for (const intention of [{ type: 'play', square: 'a1' }, UNDO, RESET, DECLINE, RESIGN]) {
      assert.equal(codeOf(await watcher.act(intention)), 'not-your-turn');
    }
    const codes = [];
    for (const [client, square] of [
      [o, 'a1'],
      [x, 'e1'],
      [x, '!'],
      [x, 'a1'],
      [o, 'a1'],
    ])
      codes.push(codeOf(await turn(client, square)));
    assert.deepEqual(codes, ['not-your-turn', 'off-board', 'bad-square', undefined, 'occupied']);
  });

  it('carries out an act that is sent twice once, and refuses one for a position that has gone', async () => {
    const { x, o, turn } = await seatTwo(server.url);
    const fields = { id: newId(), position: 0 };
    await o.sees((await x.play('b2', fields)).room.version);
    await turn(o, 'a1');
    assert.deepEqual((await x.play('b2', fields)).room.moves, ['b2', 'a1']);
    assert.equal(codeOf(await x.play('c3', { position: 0 })), 'not-your-turn');
  });

  it('takes a move back only when both agree, and lets an offer be declined or lapse', async () => {
    const { x, o, turn } = await seatTwo(server.url);
    assert.equal(codeOf(await turn(x, UNDO)), 'not-your-turn');
    for (const [client, intention] of [
      [x, 'b2'],
      [o, 'a1'],
      [x, UNDO],
      [x, UNDO],
    ])
      await turn(client, intention);
    assert.deepEqual([x.room.moves.length, x.room.offer], [2, { type: 'undo', by: 'x' }]);
    assert.equal((await turn(o, DECLINE)).room.declined, 'o');
    await turn(o, UNDO);
    assert.equal((await turn(x, 'c3')).room.offer, null);
    await turn(o, UNDO);
    assert.deepEqual((await turn(x, UNDO)).room.moves, ['b2']);
  });

  it('gives the point for a resignation once, and a rematch keeps it and swaps who starts', async () => {
    const { x, o, turn } = await seatTwo(server.url);
    await turn(x, RESIGN);
    assert.deepEqual(
      [codeOf(await turn(o, RESIGN)), codeOf(await turn(x, 'a1'))],
      ['game-over', 'game-over'],
    );
    await turn(x, RESET);
    await turn(o, RESET);
    for (const [index, square] of ['a1', 'b1', 'a2', 'b2', 'a3'].entries())
      await turn(index % 2 ? x : o, square);
    assert.deepEqual([x.room.first, x.room.score], ['o', { x: 0, o: 2, tie: 0 }]);
    await turn(x, UNDO);
    assert.deepEqual((await turn(o, UNDO)).room.score, { x: 0, o: 1, tie: 0 });
  });

  it('keeps a secret, and its hash, out of messages and logs, and the secret off the disk', async () => {
    const { x, o, turn } = await seatTwo(server.url);
    await turn(x, 'b2');
    await x.send('join', { secret: x.secret, [x.secret]: 1 });
    const sent = JSON.stringify([x.received, o.received]) + server.output();
    assert.doesNotMatch(sent, new RegExp(`${x.secret}|${o.secret}|"key"`));
    const disk = readFileSync(join(folder, 'data.mdb'), 'latin1');
    assert.ok(disk.includes('"key"') && !disk.includes(x.secret));
  });

  it('takes its own origin and a listed one, and refuses any other', async () => {
    const from = (origin) =>
      connectTo(server.url, { extraHeaders: { origin, 'x-forwarded-host': 'example.net' } }).then(
        () => true,
        () => false,
      );
    const origins = [
      new URL(server.url).origin,
      'https://example.org',
      'http://example.org',
      'https://example.net',
      'null',
    ];
    assert.deepEqual(await Promise.all(origins.map(from)), [true, true, false, false, false]);
  });

  it('refuses any malformed message, and disturbs no room', async (test) => {
    const { url } = await attached(test, {
      limits: { messageBurst: 1e6, messageBytes: 1e6 },
      onError: assert.ifError,
    });
    const { x, o } = await seatTwo(url);
    const stranger = await connectTo(url);
    const junk = fc.jsonValue({ maxDepth: 2 });
    const nearMiss = fc.record({
      id: fc.constant(newId()),
      position: fc.constant(0),
      intention: fc.record({
        type: fc.constantFrom('play', 'rename', 'load'),
        square: junk,
        moves: junk,
      }),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('join', 'act', 'news', 'constructor'),
        fc.oneof(junk, nearMiss),
        fc.constantFrom(x, stranger),
        async (type, message, client) => {
          assert.equal(codeOf(await client.send(type, message)), 'bad-setting');
        },
      ),
      { numRuns: 1500 },
    );
    x.socket.emit('act');
    assert.deepEqual((await o.send('sync', {})).room, o.room);
    assert.deepEqual((await x.play('b2')).room.moves, ['b2']);
  });

  it('keeps a room sound through any intentions in any order', async (test) => {
    const { url } = await attached(test, { onError: assert.ifError });
    const square = fc.constantFrom(...'a1 a2 a3 b1 b2 b3 c1 c2 c3'.split(' '));
    const step = fc.tuple(
      fc.constantFrom('x', 'o'),
      fc.oneof(
        { arbitrary: square, weight: 4 },
        { arbitrary: fc.constantFrom(UNDO, UNDO, RESET, RESET, DECLINE, RESIGN), weight: 1 },
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 80 }), async (steps) => {
        const pair = await seatTwo(url);
        for (const [side, intention] of steps) {
          const before = pair.x.room;
          const { refusal } = await pair.turn(pair[side], intention);
          const { room } = pair.x;
          const game = createGame(room);
          const pointsOf = (room) =>
            room.score.x +
            room.score.o +
            room.score.tie -
            Number(Boolean(room.resigned) || !createGame(room).currentPlayer);
          assert.deepEqual(pair.o.room, refusal ? before : room);
          assert.equal(
            room.round === before.round ? pointsOf(room) : pointsOf(before),
            pointsOf(before),
          );
          if (room.moves.length > before.moves.length)
            assert.equal(createGame(before).currentPlayer, side);
          if (game.moves.length < before.moves.length) assert.notEqual(before.offer.by, side);
        }
        pair.close();
      }),
      { numRuns: 20 },
    );
  });

  it('ends a connection that sends too much at once, and refuses one that sends too often', async () => {
    const { x, o } = await seatTwo(server.url);
    const other = await seatTwo(server.url);
    x.socket.emit('act', 'x'.repeat(5000));
    await new Promise((resolve) => x.socket.on('disconnect', resolve));
    const codes = (await Promise.all(Array.from({ length: 600 }, () => o.send('sync', {})))).map(
      codeOf,
    );
    assert.deepEqual(
      [codes[100], codes.includes('limit'), codeOf(await other.x.play('b2'))],
      [undefined, true, undefined],
    );
  });

  it('fits a classroom behind one address', async (test) => {
    const { url } = await attached(test);
    const tables = await Promise.all(Array.from({ length: 60 }, () => seatTwo(url)));
    const replies = await Promise.all(tables.map(({ x }) => x.play('b2')));
    assert.deepEqual(new Set(replies.map(codeOf)), new Set([undefined]));
  });

  it('limits rooms and connections by address, and watchers by room', async (test) => {
    const { url } = await attached(test, {
      trustProxy: true,
      limits: { roomsPerHour: 1, watchersPerRoom: 1, connectionsPerAddress: 5 },
    });
    const from = (address) =>
      connectTo(url, { extraHeaders: { 'x-forwarded-for': `${newId()}, ${address}` } });
    const codes = [];
    for (const room of ['one', 'two', 'one', 'one', 'one'])
      codes.push(codeOf(await (await from('127.0.0.2')).join(room)));
    assert.deepEqual(codes, [undefined, 'limit', undefined, undefined, 'limit']);
    await assert.rejects(from('127.0.0.2'));
    assert.equal((await (await from('127.0.0.3')).join('two')).side, 'x');
  });

  it('closes, and leaves the HTTP server that it was attached to running', async (test) => {
    const { url, games } = await attached(test);
    const { x } = await seatTwo(url);
    await Promise.all([
      new Promise((resolve) => x.socket.on('disconnect', resolve)),
      games.close(),
    ]);
    await assert.rejects(connectTo(url));
    assert.equal(await (await fetch(url)).text(), 'mine');
  });
});

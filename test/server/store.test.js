import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { open } from 'lmdb';
import { openLmdbStore } from '../../dist/server/stores/lmdb-store.js';
import { scratchFolder } from '../support/consumer.js';
import { COMMAND, connectTo, seatTwo, startServer } from '../support/live.js';
import { storeSuite } from '../support/store-suite.js';

const FIXTURE = readFileSync('test/compat/stored/room-v1.json', 'utf8');
const OPTIONS = { idle: 60_000, onError: assert.ifError };

describe('the embedded store', () => {
  const folder = scratchFolder();
  storeSuite((options) => openLmdbStore(folder, options));

  it('deletes idle rooms that nobody asks for, and counts from a room’s last write', async (test) => {
    const path = scratchFolder();
    let now = Date.now();
    test.mock.method(Date, 'now', () => now);
    async function after(milliseconds, action) {
      now += milliseconds;
      const store = openLmdbStore(path, OPTIONS);
      await action?.(store);
      await store.close();
      const root = open({ path });
      const left = ['rooms', 'agenda'].map((name) => root.openDB(name).getCount());
      await root.close();
      return left;
    }
    const names = Array.from({ length: 1200 }, (_, room) => `${room}`);
    assert.deepEqual(
      [
        await after(0, (store) => Promise.all(names.map((name) => store.write(name, 'old', 0)))),
        await after(40_000, (store) => store.write('700', 'played in', 1)),
        await after(40_000),
        await after(40_000),
      ],
      [
        [1200, 1200],
        [1200, 1200],
        [1, 1],
        [0, 0],
      ],
    );
  });

  it('opens a room of format 1 whole, and leaves a newer one alone', async (test) => {
    const path = scratchFolder();
    const newer = FIXTURE.replace('"format":1', '"format":2');
    // Written without the store, because the layout of its folder has to last as well.
    const root = open({ path });
    const expires = Date.now() + 3_600_000;
    for (const [name, text] of Object.entries({ fixture: FIXTURE, newer })) {
      const { version } = JSON.parse(text);
      await root.openDB('rooms', { useVersions: true }).put(name, [text, expires], version);
      await root.openDB('agenda').put([expires, name], null);
    }
    await root.close();
    const server = await startServer(['--data', path]);
    test.after(() => server.stop());

    const x = await connectTo(server.url);
    const { side, room } = await x.join('fixture', { secret: 'x'.repeat(32) });
    assert.deepEqual(
      [side, room.moves, room.score, room.seats],
      ['x', ['d1', 'd2', 'e1'], { x: 2, o: 0, tie: 1 }, { x: { name: 'Red' }, o: { name: null } }],
    );
    assert.deepEqual((await x.act({ type: 'undo' })).room.moves, ['d1', 'd2']);
    assert.match(
      (await (await connectTo(server.url)).join('newer')).refusal.message,
      /newer release/,
    );
    await server.stop();
    const reopened = openLmdbStore(path, OPTIONS);
    assert.equal(await reopened.read('newer'), newer);
    await reopened.close();
  });

  it(
    'refuses moves when the disk is full, and the process stays up',
    { skip: process.platform !== 'linux' },
    async (test) => {
      const server = await startServer(
        [],
        ['sh', '-c', 'ulimit -f 256 && exec "$0" "$@"', process.execPath, COMMAND],
      );
      test.after(() => server.stop());
      const { x, o, turn } = await seatTwo(server.url, { size: 20, inARow: 20 });
      let refusal;
      for (let room = 0; room < 280 && !refusal; room++)
        ({ refusal } = await (
          await connectTo(server.url)
        ).join(`filler-${room}`, { name: '五'.repeat(40) }));
      assert.equal(refusal.code, 'storage');

      // A write may still fit in a page that another has freed, so play goes on until one does not.
      let stored = 0;
      let reply;
      while (
        stored < 280 &&
        !(reply = await turn(
          stored % 2 ? o : x,
          `${String.fromCharCode(97 + (stored % 19))}${1 + Math.floor(stored / 19)}`,
        )).refusal
      )
        stored++;
      assert.equal(reply.refusal.code, 'storage');
      assert.equal((await o.send('sync', {})).room.moves.length, stored);
      assert.equal((await fetch(`${server.url}health`)).status, 200);
    },
  );
});

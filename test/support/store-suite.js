import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { newId } from './live.js';

/** What every store has to do. `openStore(options)` opens the same data each time. */
export function storeSuite(openStore) {
  async function opened(test, options) {
    const store = await openStore({
      idle: 60_000,
      presence: 60_000,
      onError: assert.ifError,
      ...options,
    });
    test.after(() => store.close());
    return store;
  }

  it('writes only the next version, and keeps it for the next process', async (test) => {
    const store = await openStore({ idle: 60_000, onError: assert.ifError });
    const room = newId();
    assert.equal(await store.read(room), undefined);
    const results = [];
    for (const [text, version] of [
      ['early', 1],
      ['one', 0],
      ['again', 0],
      ['two 五', 1],
      ['stale', 1],
    ]) {
      results.push(await store.write(room, text, version));
    }
    await store.close();
    assert.deepEqual(
      [results, await (await opened(test)).read(room)],
      [[false, true, false, true, false], 'two 五'],
    );
  });

  it('lets exactly one of many racing writes win', async (test) => {
    const store = await opened(test);
    const room = newId();
    for (const version of [0, 1]) {
      const results = await Promise.all(
        Array.from({ length: 20 }, (_, racer) => store.write(room, `${racer}`, version)),
      );
      assert.deepEqual(
        [results.filter(Boolean).length, await store.read(room)],
        [1, `${results.indexOf(true)}`],
      );
    }
  });

  it('lists the visitors of each room', async (test) => {
    const store = await opened(test);
    const room = newId();
    for (const visitor of ['a', 'b', 'b', 'c']) await store.arrive(room, visitor);
    await store.leave(room, 'a');
    assert.deepEqual(
      [(await store.visitors(room)).sort(), await store.visitors(newId())],
      [['b', 'c'], []],
    );
  });

  it('forgets an idle room and a silent visitor, and the name can be used again', async (test) => {
    const store = await opened(test, { idle: 1, presence: 1 });
    const room = newId();
    await store.arrive(room, 'a');
    await store.write(room, 'old', 0);
    // Expiry is the passing of time, and has no event.
    await sleep(5);
    assert.deepEqual(
      [await store.read(room), await store.visitors(room), await store.write(room, 'new', 0)],
      [undefined, [], true],
    );
  });
}

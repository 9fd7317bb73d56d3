import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { scratchFolder } from '../../support/consumer.js';
import { browser, choose, shows, site, textOf } from '../../support/demo.js';
import { listedMoves, lists, puzzleOn, reload, scoreOf, WIN } from '../../support/demo-games.js';
import { click, open, serve, stateOf } from '../../support/pages.js';
import { buildDemo } from '../build-demo.js';

const released = buildDemo('12a9072');

/** A visitor on the released demo, whose worker has the page, and a way to put today's build on its host. */
async function visitRelease(test) {
  const folder = scratchFolder();
  cpSync(released, folder, { recursive: true });
  const host = await serve(folder, '/');
  test.after(host.close);
  const page = await open(await browser.createBrowserContext(), host.url);
  await page.waitForFunction('navigator.serviceWorker.controller');
  function update() {
    rmSync(folder, { recursive: true });
    cpSync('site', folder, { recursive: true });
  }
  return { host, page, update };
}

const hasNewWorker = (page) =>
  page.waitForFunction(
    async () => {
      const { installing } = await navigator.serviceWorker.getRegistration();
      return !installing && (await caches.keys()).some((name) => name.startsWith('previous-build'));
    },
    { polling: 50 },
  );

describe('an update of the demo from 12a9072', () => {
  closePagesAfterEach(browser, site);

  for (const hasOldTab of [false, true]) {
    it(`has its puzzles with no network, ${hasOldTab ? 'and so has a tab of the old build' : 'and after a reload'}`, async (test) => {
      const { host, page, update } = await visitRelease(test);
      update();
      const updated = hasOldTab ? await open(page.browserContext(), host.url) : page;
      if (!hasOldTab) await reload(page);
      await hasNewWorker(updated);
      host.close();

      await updated.click('#more-puzzles');
      assert.equal((await puzzleOn(updated)).winIn, 2);
      await page.bringToFront();
      await (hasOldTab ? page.click('#more-puzzles') : reload(page, 'kept-puzzle'));
      assert.equal((await puzzleOn(page)).winIn, 2);
    });
  }

  it('opens every game, score, past game and puzzle, and what an old tab adds later', async (test) => {
    const { host, page: old, update } = await visitRelease(test);
    await choose(old, 'opponent', 'hard');
    await old.$eval('tic-tac-toe', (board) =>
      Object.assign(board, { moves: 'a1 b1 a2 b2' }).play('a3'),
    );
    await choose(old, 'opponent', 'friend');
    await choose(old, 'size', '15');
    await choose(old, 'rule', 'renju');
    await click(old, 'h8', 'i9', 'j10', 'undo');
    await choose(old, 'size', '3');
    await click(old, 'new-game', ...WIN);
    await old.evaluate(() => {
      const progress = { version: 1, solved: 4, seen: 6, daily: new Date().toDateString() };
      localStorage['tic-tac-toe-demo:puzzles'] = JSON.stringify(progress);
    });

    update();
    const page = await open(old.browserContext(), host.url);
    assert.deepEqual([(await stateOf(page)).moves, await scoreOf(page)], [WIN, '1–0–0']);
    assert.match(await textOf(page, '#daily-puzzle'), /✓$/);
    await click(page, 'undo', 'a3');
    assert.equal(await scoreOf(page), '1–0–0');
    await choose(page, 'opponent', 'hard');
    assert.equal(await scoreOf(page), '1–0–0');
    await choose(page, 'size', '15');
    assert.deepEqual((await click(page, 'redo')).moves, ['h8', 'i9', 'j10']);
    await page.click('#more-puzzles');
    await shows(page, '#puzzle-side', 'Level 2');
    assert.equal(await textOf(page, '#progress'), 'Solved so far: 4');

    await choose(old, 'opponent', 'friend');
    await click(old, 'new-game', 'c1', 'b1', 'c2', 'b2', 'c3');
    await page.bringToFront();
    await page.click('#leave-puzzle');
    await reload(page);
    await choose(page, 'size', '3');
    await choose(page, 'opponent', 'friend');
    assert.deepEqual([(await stateOf(page)).moves.at(-1), await scoreOf(page)], ['c3', '2–0–0']);
    await page.click('#past');
    await lists(page, 3);
    assert.deepEqual(
      [await listedMoves(page, '#unfinished-list'), page.problems],
      [['h8 i9 j10'], []],
    );
  });
});

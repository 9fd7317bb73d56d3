import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createGame, findWin } from 'tic-tac-toe-element/game';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { browser, shows, site, textOf, visit } from '../../support/demo.js';
import { openTab, puzzleOn, reload, solve, solvedCount } from '../../support/demo-games.js';
import { click, stateOf } from '../../support/pages.js';

/** The page's clock reads the time in `localStorage.now`. */
const atTime = (time) => (page) =>
  page.evaluateOnNewDocument((time) => {
    window.Date = class extends Date {
      constructor(...given) {
        super(...(given.length > 0 ? given : [localStorage.now ?? time]));
      }
    };
  }, time);

describe('the credit for the demo’s puzzles', () => {
  closePagesAfterEach(browser, site);

  it('outlasts a reload, and goes once to a puzzle that two tabs solve', async () => {
    const page = await visit();
    await stateOf(page);
    await page.focus('#more-puzzles');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#table tic-tac-toe-puzzle:focus-within');
    const first = await puzzleOn(page);
    await page.$eval('#table tic-tac-toe-puzzle', async (puzzle) =>
      puzzle.play(await puzzle.hint()),
    );
    const begun = await puzzleOn(page);
    await reload(page, '#table tic-tac-toe-puzzle');
    assert.deepEqual(
      [await puzzleOn(page), await textOf(page, '#puzzle-side h2')],
      [begun, 'Level 1'],
    );

    const other = await openTab(page);
    for (const tab of [other, page]) await solve(tab);
    assert.deepEqual([await solvedCount(page), await solvedCount(other)], [1, 1]);
    await page.click('#leave-puzzle');
    await page.click('#more-puzzles');
    assert.notEqual((await puzzleOn(page)).game.position, first.game.position);
  });

  it('is lost by showing the solution, even after a reload', async () => {
    const page = await visit();
    await stateOf(page);
    await page.click('#more-puzzles');
    await puzzleOn(page);
    await page.$eval('#table tic-tac-toe-puzzle', (puzzle) =>
      puzzle.reveal().then(() => puzzle.retry()),
    );
    await solve(page);
    await reload(page, '#table tic-tac-toe-puzzle');
    await solve(page);
    assert.deepEqual([(await puzzleOn(page)).state, await solvedCount(page)], ['solved', 0]);
    await shows(page, '#puzzle-side', 'does not count');
  });

  it('goes to the day on which the daily puzzle was opened, and each day is kept', async () => {
    const page = await visit('', atTime('2027-03-01T23:58'));
    const tickOn = async (time) => {
      await page.evaluate((time) => (localStorage.now = time), time);
      await reload(page);
      return (await textOf(page, '#daily-puzzle')).endsWith('✓');
    };
    for (const count of [1, 2]) {
      assert.equal(await tickOn(`2027-03-0${count}T23:58`), false);
      await page.click('#daily-puzzle');
      await puzzleOn(page);
      await page.evaluate((time) => (localStorage.now = time), `2027-03-0${count + 1}T00:02`);
      await reload(page, '#table tic-tac-toe-puzzle');
      await solve(page);
      assert.deepEqual(
        [await textOf(page, '#puzzle-side h2'), await solvedCount(page)],
        ['Puzzle of the day ✓', count],
      );
      await page.click('#leave-puzzle');
    }
    assert.equal(await tickOn('2027-03-01T12:00'), true);
  });

  for (const [name, fields] of [
    ['a tie', 'first=x&size=3&moves=a1_b1_a2_b2_b3_a3_c1_c2_c3&v=1'],
    ['renju that O began', 'first=o&size=15&rule=renju&moves=h8_a1_i8_a2_j8_a3_k8_a4_o15_a5&v=2'],
  ]) {
    it(`offers the win that was missed in ${name}`, async () => {
      const page = await visit(`#opponent=friend&${fields}`);
      await click(page, 'review');
      await shows(page, '#notice', 'Can you find it?');
      await page.click('#leave');
      const { game, winIn } = await puzzleOn(page);
      assert.deepEqual(
        [game.currentPlayer, (await findWin(createGame(game), { winIn })).winIn],
        ['x', winIn],
      );
    });
  }
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createGame, findWin } from 'tic-tac-toe-element/game';
import { violations } from '../../support/axe.js';
import {
  browser,
  copied,
  isInView,
  paste,
  saved,
  shows,
  site,
  textOf,
  visit,
} from '../../support/demo.js';
import { click, open, reaches, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

/** The puzzle on show, once it is not `other`. */
async function puzzleOn(page, other) {
  await page.waitForFunction(
    (other) => (document.querySelector('tic-tac-toe-puzzle')?.game.position ?? other) !== other,
    { polling: 20 },
    other?.game.position ?? null,
  );
  return page.$eval('tic-tac-toe-puzzle', async (puzzle) => {
    await Object.assign(puzzle, { delay: 0 }).settled;
    return { game: puzzle.game, winIn: puzzle.winIn, state: puzzle.state };
  });
}

async function solve(page) {
  for (let now = await puzzleOn(page); now.state === 'solving'; now = await puzzleOn(page)) {
    const { square } = await findWin(createGame(now.game), now);
    await page.click(`tic-tac-toe-puzzle >>> [square=${square}]`);
  }
}

describe('the demo’s puzzles and positions', () => {
  closePagesAfterEach(browser, site);

  it('are fetched on demand, get harder, and are remembered, and the game waits behind them', async () => {
    const page = await visit();
    const { moves } = await click(page, 'b2');
    assert.equal(await page.evaluate('customElements.get("tic-tac-toe-puzzle") ?? null'), null);
    await page.click('#more-puzzles');
    const seen = [];
    for (let count = 0; count < 4; count++) {
      seen.push(await puzzleOn(page, seen.at(-1)));
      await solve(page);
      await shows(page, '#progress', `${count + 1}`);
      if (count < 3) await page.click('#next-puzzle');
    }
    assert.deepEqual([seen.map(({ winIn }) => winIn), await violations(page)], [[2, 2, 2, 3], []]);
    await page.click('#leave-puzzle');
    await page.reload();
    assert.deepEqual((await stateOf(page)).moves, moves);
    await page.click('#more-puzzles');
    await shows(page, '#puzzle-side', 'Level 2');
    assert.deepEqual(page.problems, []);
  });

  it('has one puzzle for each date, anywhere, with a link, and all of it in view on a phone', async () => {
    const on = async (date) => {
      const page = await visit('', async (page) => {
        await page.setViewport({ width: 375, height: 667 });
        await page.evaluateOnNewDocument((date) => {
          window.Date = class extends Date {
            constructor(...given) {
              super(...(given.length > 0 ? given : [date]));
            }
          };
        }, date);
      });
      await stateOf(page);
      await page.click('#daily-puzzle');
      return [await puzzleOn(page), page];
    };
    const [morning, page] = await on('2027-03-01T00:05');
    const [night] = await on('2027-03-01T23:55');
    const [next] = await on('2027-03-02T00:05');
    assert.deepEqual(night, morning);
    assert.notDeepEqual(next, morning);
    assert.ok(await isInView(page, 'tic-tac-toe-puzzle'));
    const link = await copied(page, '#copy-link');
    assert.match(link, /#win=\d&first=[xo]&size=\d+.*&position=x(_\w+)+&v=3$/);
    assert.deepEqual(
      await puzzleOn(await open(await browser.createBrowserContext(), link)),
      morning,
    );
  });

  it('offers a lost game’s missed win as a puzzle, and Back returns to the game', async () => {
    const page = await visit('#opponent=friend&first=x&size=3&moves=a3_b3_b2_c1_c3_a1_a2_b1&v=1');
    await click(page, 'review');
    await shows(page, '#notice', 'Can you find it?');
    await page.click('#leave');
    const { game, winIn } = await puzzleOn(page);
    assert.deepEqual([game.position, game.currentPlayer, winIn], ['xo./.x./..o', 'x', 2]);
    await page.evaluate('history.back()');
    await page.waitForSelector('#table tic-tac-toe');
    assert.equal((await stateOf(page)).status, 'O wins');
  });

  it('opens a pasted diagram, and keeps it in its link and its file', async () => {
    const page = await visit();
    await stateOf(page);
    await paste(page, 'X | O | .\n. | X | .\n. | . | O');
    await shows(page, '#notice', 'came from a file');
    await click(page, 'a1');
    assert.match(await saved(page), /AB\[aa\]\[bb\]AW\[ba\]\[cc\]PL\[B\]/);
    const other = await open(
      await browser.createBrowserContext(),
      await copied(page, '#copy-link'),
    );
    await reaches(other, 'a1');
    assert.equal(await other.$eval('tic-tac-toe', ({ position }) => position), 'xo./.x./..o');
    await paste(page, 'xo./.x/..o');
    await shows(page, '#notice', 'cannot be opened');
    assert.match(await textOf(page, '#notice'), /row 2 has 2 squares/);
  });
});

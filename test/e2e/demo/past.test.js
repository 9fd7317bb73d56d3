import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import {
  browser,
  choose,
  copied,
  LINK_V1,
  paste,
  pressInMore,
  shows,
  site,
  textOf,
  visit,
} from '../../support/demo.js';
import { click, reaches, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const WIN = ['a1', 'b1', 'a2', 'b2', 'a3'];
const has = (page, selector, isThere = true) =>
  page.waitForFunction(
    (selector, isThere) =>
      Boolean(document.querySelector('tic-tac-toe')?.shadowRoot.querySelector(selector)) ===
      isThere,
    { polling: 20 },
    selector,
    isThere,
  );
const lists = (page, count) =>
  page.waitForFunction(
    (count) => document.querySelector('#past-list')?.children.length === count,
    { polling: 20 },
    count,
  );

async function afterAGame() {
  const page = await visit();
  await choose(page, 'opponent', 'friend');
  await click(page, ...WIN);
  return page;
}

describe('the demo’s past games and pasted links', () => {
  closePagesAfterEach(browser, site);

  it('keep a finished game once, to replay, link, review and delete, and Back undoes each step', async () => {
    const page = await afterAGame();
    await page.$eval(
      'tic-tac-toe',
      async (board) => (board.undo(), await board.settled, board.redo()),
    );
    await click(page, 'new-game', 'c3');
    await page.click('#past');
    await lists(page, 1);
    assert.match(await textOf(page, '#past-list a'), /^X won\.\s+Someone here\s+.*\d{4}/);
    assert.deepEqual(await violations(page, 'demo-app'), []);

    await page.click('#past-list a');
    await page.waitForSelector('tic-tac-toe-replay');
    assert.deepEqual(
      await page.$eval(
        'tic-tac-toe-replay',
        async (replay) => (await replay.settled, replay.game.moves),
      ),
      WIN,
    );
    assert.deepEqual(await violations(page, 'demo-app'), []);
    assert.match(await copied(page, '#copy-link'), /moves=a1_b1_a2_b2_a3/);

    await page.click('#review-past');
    await has(page, '[part=moves]');
    await page.evaluate('history.back()');
    await has(page, '[part=moves]', false);
    await page.evaluate('history.back()');
    await page.locator('#delete-past').click();
    await lists(page, 0);
    await page.locator('#undelete').click();
    await lists(page, 1);
    await page.click('#leave-past');
    assert.deepEqual([(await stateOf(page)).moves, page.problems], [['c3'], []]);
  });

  it('are the last 100', async () => {
    const page = await afterAGame();
    await page.$eval(
      'tic-tac-toe',
      async (board, moves) => {
        for (let game = 0; game < 102; game++) {
          board.reset();
          await board.settled;
          for (const square of moves) board.play(square);
          await board.settled;
        }
      },
      WIN,
    );
    await page.click('#past');
    await lists(page, 100);
  });

  it('cost the game in progress nothing when they cannot be stored', async () => {
    const page = await visit('', (page) =>
      page.evaluateOnNewDocument(() => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      }),
    );
    await choose(page, 'opponent', 'friend');
    await click(page, ...WIN, 'new-game', 'b2');
    await page.reload();
    await page.waitForSelector('tic-tac-toe');
    assert.deepEqual([(await stateOf(page)).moves, page.problems], [['b2'], []]);
  });

  it('leave no entry in the history for a review that was closed', async () => {
    const page = await afterAGame();
    await page.$eval('tic-tac-toe', (board) => board.review());
    await page.waitForFunction('history.state === "review"');
    await click(page, 'close-review');
    await page.waitForFunction('history.state === null', { polling: 20 });
    assert.deepEqual((await stateOf(page)).moves, WIN);
  });

  it('opens a link that is alone or in a message, by the clipboard or the field', async () => {
    for (const text of [
      site.url + LINK_V1,
      `Look (${site.url}index.html?utm=1${LINK_V1}). Nice?`,
      `see:https://example.org/${LINK_V1}`,
      LINK_V1,
    ]) {
      const page = await visit();
      await paste(page, text);
      await shows(page, '#notice', 'came from a link');
      await reaches(page, 'h8 i9 h9');
    }
    const page = await visit();
    await page.$eval(
      '#pasted',
      (field, value) => Object.assign(field, { value }),
      `Play! ${site.url}${LINK_V1}`,
    );
    await pressInMore(page, '#open-pasted');
    await shows(page, '#notice', 'came from a link');
  });

  it('says that an invite is to another server', async () => {
    const page = await visit();
    await paste(page, 'Come and play! https://example.org/#room=lunch&v=1');
    await shows(page, '#notice', 'another server');
  });

  it('finds a board for moves that have no spaces', async () => {
    const page = await visit();
    await paste(page, 'h8i9j10');
    await shows(page, '#notice', 'came from a file');
    await reaches(page, 'h8 i9 j10');
  });
});

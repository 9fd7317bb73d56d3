import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { EXAMPLES } from '../../../scripts/build/examples.js';
import { violations } from '../../support/axe.js';
import { browser, showDevelopers, showTeachingTags, site, visit } from '../../support/demo.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

/** Goes there as a visitor would, by the demo's link. */
async function openExample(name) {
  const page = await visit();
  await showDevelopers(page);
  await showTeachingTags(page);
  await Promise.all([page.waitForNavigation(), page.click(`a[href^="examples/${name}/"]`)]);
  return page;
}

const shows = (page, text) =>
  page.waitForFunction(
    (text) =>
      document.querySelector('main > :last-child').shadowRoot?.querySelector('[role=status]')
        ?.textContent === text,
    { polling: 20 },
    text,
  );

async function press(page, selector, status) {
  await page.click(`main >>> ${selector}`);
  if (status) await shows(page, status);
}

describe('the examples', () => {
  closePagesAfterEach(browser, site);

  for (const name of EXAMPLES) {
    it(`${name} is accessible, and links to its source`, async () => {
      const page = await openExample(name);
      assert.deepEqual([await violations(page), page.problems], [[], []]);
      const source = await page.$eval('footer a', async ({ href }) => (await fetch(href)).text());
      assert.ok(source.includes(readFileSync(`examples/${name}/game.js`, 'utf8')));
    });
  }

  it('lesson draws each of its parts with no error, and its puzzle can be solved', async () => {
    const page = await openExample('lesson');
    const seen = await page.evaluate(async () => {
      const find = (name) => document.querySelector(name);
      const puzzle = find('tic-tac-toe-puzzle');
      await puzzle.settled;
      puzzle.delay = 0;
      await Promise.all([puzzle.reveal(), find('img').decode()]);
      const replay = Object.assign(find('tic-tac-toe-replay'), { move: null });
      const stones = [...document.querySelectorAll('tic-tac-toe-board')].map(
        ({ shadowRoot }) => shadowRoot.querySelectorAll('[mark]').length,
      );
      return [stones, replay.game.line.join(' '), puzzle.game.winner];
    });
    assert.deepEqual(seen, [[5, 11], 'k5 k6 k7 k8 k9', 'x']);
  });

  it('own-game plays to a win, undoes it, and starts again with O', async () => {
    const page = await openExample('own-game');
    for (const square of ['a1', 'a1', 'b1', 'a2', 'b2', 'a3'])
      await press(page, `[square=${square}]`);
    await shows(page, 'X wins');
    await press(page, '#undo', 'X to play');
    await press(page, '#redo', 'X wins');
    await press(page, '#reset', 'O to play');
    assert.equal(
      await page.$eval('main >>> #score', (score) => score.textContent),
      'X 1 · Ties 0 · O 0',
    );
  });

  it('own-bot takes the middle, blocks and wins', async () => {
    const page = await openExample('own-bot');
    for (const square of ['a1', 'a2']) await press(page, `[square=${square}]`, 'Your turn');
    await press(page, '[square=b3]', 'The bot wins');
  });

  it('ultimate sends each player to a board, refuses any other, and plays to an end', async () => {
    const page = await openExample('ultimate');
    await press(page, '#b2 >>> [square=a1]', 'O to play on board a1');
    await press(page, '#c3 >>> [square=a1]');
    await press(page, '#a1 >>> [square=c3]', 'X to play on board c3');
    const result = await page.$eval('ultimate-game', async (game) => {
      for (let move = 0; move < 81; move++) {
        const free = game.shadowRoot
          .querySelector('.open')
          ?.shadowRoot.querySelectorAll('[square]:not([mark])');
        free?.[(move * 7) % free.length].click();
        await new Promise((resolve) => setTimeout(resolve));
      }
      return game.shadowRoot.querySelector('[role=status]').textContent;
    });
    assert.match(result, /wins|tie/);
    await press(page, '#reset', 'X to play on any open board');
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { codeBlocks } from '../../support/markdown.js';
import { launch, open, serve, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const recipe = codeBlocks('docs/testing.md', 'js').find((code) => code.includes('waitForSelector'));
const { playAgain } = await import(`data:text/javascript,${encodeURIComponent(recipe)}`);

describe('the manual’s Puppeteer recipe', () => {
  closePagesAfterEach(browser, site);

  it('finds a button that appears while it waits', async () => {
    const html = `<!doctype html><script src="tic-tac-toe.js"></script>${/<tic-tac-toe.*>/.exec(recipe)}`;
    const page = await open(browser, site.add('game', html.replace('computer="o"', 'seed="1"')));
    const pressed = playAgain(page);
    // The attribute changes now, and the modal opens only after the computer's pause.
    await page.$eval('tic-tac-toe', (board) => (board.computer = 'o'));
    await pressed;
    const { moves, score } = await stateOf(page);
    assert.deepEqual([moves, score.o], [[], 1]);
  });
});

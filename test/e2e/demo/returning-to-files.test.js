// After a reload, the demo reads a file's games with a script that comes later than the first drawing.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { browser, paste, shows, site, visit } from '../../support/demo.js';
import { reload, travel } from '../../support/demo-games.js';
import { click, stateOf } from '../../support/pages.js';

/** Each file, and how many pickers it has. */
const FILES = [
  ['b2 a1', 2],
  ['(;GM[4]RU[Renju];B[hh])', 1],
  ['(;GM[4]SZ[15]PB[Red];B[hh])(;GM[4]SZ[15];B[aa])', 1],
  ['(;GM[4];B[hh])(;GM[4];B[aa])', 3],
];

async function putByAndReload(page) {
  await page.click('#leave');
  await reload(page);
  await shows(page, '#notice', 'put by');
}
const WAYS_BACK = {
  reload,
  button: (page) => putByAndReload(page).then(() => page.click('#leave')),
  history: (page) => putByAndReload(page).then(() => travel(page, -1)),
};

/** Collects in `window.layouts` each way in which the line above a file's game has been drawn. */
function noteLayouts() {
  window.layouts = new Set();
  new MutationObserver(() => {
    const [notice, leave, row] = ['notice', 'leave', 'analyse-row'].map((id) =>
      document.getElementById(id),
    );
    if (!row || leave?.textContent !== 'Back to my game') return;
    const [outer, inner] = [notice, leave].map((one) => one.getBoundingClientRect());
    window.layouts.add(
      JSON.stringify({
        pickers: notice.querySelectorAll('select').length,
        texts: [notice, row].map((one) => one.querySelector('p').textContent),
        sizes: [outer.height, inner.top - outer.top, inner.left - outer.left].map(Math.round),
      }),
    );
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

describe('a file’s game that the demo returns to', () => {
  closePagesAfterEach(browser, site);

  for (const [index, [text, pickers]] of FILES.entries()) {
    it(`has its line drawn whole at once, so that no button moves: ${text}`, async () => {
      const page = await visit('', async (page) => {
        await page.setViewport({ width: index % 2 ? 360 : 800, height: 700 });
        await page.evaluateOnNewDocument(noteLayouts);
      });
      await paste(page, text);
      await shows(page, '#leave', 'Back to my game');
      await click(page, 'c3');
      for (const [way, goBack] of Object.entries(WAYS_BACK)) {
        await goBack(page);
        await page.waitForFunction(
          (count) => document.querySelectorAll('#notice select:enabled').length === count,
          { polling: 20 },
          pickers,
        );
        await stateOf(page);
        const layouts = await page.evaluate('[...layouts]');
        assert.equal(layouts.length, 1, `${way}: ${layouts.join('\n')}`);
      }
      assert.deepEqual(page.problems, []);
    });
  }

  it('is analysed with its comments, however soon Analyse is pressed', async () => {
    const page = await visit();
    await paste(page, '(;GM[4]SZ[3];B[aa])(;GM[4]SZ[3];B[bb]C[The centre.])');
    await (await page.waitForSelector('#pick-game')).select('2');
    await page.waitForFunction(() => location.hash.includes('b2'));
    await page.evaluateOnNewDocument(() =>
      new MutationObserver((_, observer) => {
        const button = document.getElementById('analyse');
        if (!button) return;
        observer.disconnect();
        button.click();
      }).observe(document, { subtree: true, childList: true }),
    );
    await reload(page, 'tic-tac-toe-analysis >>> [part=comment]');
    const comment = await page.$eval('tic-tac-toe-analysis', async (tag) => {
      await tag.settled;
      return tag.shadowRoot.querySelector('[part=comment]').value;
    });
    assert.equal(comment, 'The centre.');
  });
});

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { LAYOUTS } from '../../support/layouts.js';
import { chromiumOnly, launch, open, serve, stateOf } from '../../support/pages.js';
import { brightness } from '../../support/pixels.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const page = await open(browser, 'about:blank');

async function show(html, viewport) {
  await page.setViewport({ width: 1000, height: 720, ...viewport });
  const head = '<!doctype html><body style="margin: 0"><script src="tic-tac-toe.js"></script>';
  await page.goto(site.add('layout', head + html));
  await stateOf(page);
}

/** The tag's parts, in pixels from its top left corner. */
const measure = () =>
  page.$eval('tic-tac-toe', async (board) => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const outer = board.getBoundingClientRect();
    const boxOf = (name) => {
      const { top, bottom, width, height } = board.shadowRoot
        .querySelector(`[part=${name}]`)
        .getBoundingClientRect();
      return [name, { top: top - outer.top, bottom: bottom - outer.top, width, height }];
    };
    const { offsetWidth: width, offsetHeight: height } = board;
    return { width, height, ...Object.fromEntries(['board', 'score', 'controls'].map(boxOf)) };
  });

describe('in a host’s layout', () => {
  after(() => Promise.all([browser.close(), site.close()]));

  for (const [name, { html, height }] of Object.entries(LAYOUTS)) {
    it(`${name}: the game ${height ? 'fits its box' : 'has its natural size'}, at the top`, async () => {
      await show(html);
      const now = await measure();
      // SCREENSHOTS=folder keeps a picture of each layout.
      if (process.env.SCREENSHOTS) {
        await page.$eval('tic-tac-toe', (board) => board.scrollIntoView({ block: 'nearest' }));
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
      }
      assert.ok(Math.min(now.board.top, now.score.top) < 15, 'it is not at the top');
      assert.deepEqual(page.problems, []);
      if (height) {
        const bottom = Math.max(now.board.bottom, now.controls.bottom);
        assert.ok(bottom <= now.height + 1 && now.height <= height, `it is ${now.height} px high`);
        // The board is as large as the box allows, with the panel beside it or round it.
        const beside = Math.min(height, now.width - 245);
        const stacked = Math.min(now.width, height - 181);
        assert.ok(now.board.width >= Math.max(beside, stacked) - 2, `${now.board.width} px`);
      } else if (!name.includes('scaled')) {
        await show(`<tic-tac-toe style="width: ${now.width}px"></tic-tac-toe>`);
        const natural = await measure();
        assert.ok(natural.board.width >= 200);
        assert.ok(Math.abs(now.board.width - natural.board.width) < 2, `${now.board.width} px`);
      }
    });
  }

  it('follows a box that changes, and is itself again when a squeeze ends', async () => {
    await show(LAYOUTS['a column, with flex: 1'].html);
    const heightWith = async (text) => {
      await page.$eval('article', ({ style }, text) => (style.height = `${text}px`), text);
      await page.setViewport({ width: 1000 + text / 100, height: 720 });
      return (await measure()).height;
    };
    assert.equal(await heightWith(400), 320);
    assert.ok((await heightWith(900)) > 600);
    assert.equal(await heightWith(300), 420);
  });

  it('rows take the size of what is in them', async () => {
    const styled = async (css) => {
      await show(`<style>${css}</style><tic-tac-toe style="width: 400px"></tic-tac-toe>`);
      return measure();
    };
    const plain = await styled('');
    const padded = await styled(
      '::part(score) { padding: 1rem } ::part(undo) { min-height: 5rem }',
    );
    const bare = await styled('::part(score), ::part(controls) { display: none }');
    assert.ok(padded.score.height >= plain.score.height + 20);
    assert.ok(padded.controls.height > 80 && padded.controls.bottom <= padded.height + 1);
    assert.deepEqual(
      [padded.board.width, bare.board.width, Math.abs(bare.height - bare.board.bottom)].map(
        Math.round,
      ),
      [400, 400, 0],
    );
    assert.ok(bare.board.top < 70);
  });

  for (const [ratio, width, style = ''] of [
    [1, 517],
    [1.25, 400],
    [1.5, 333],
    [2.625, 412],
    [3, 375],
    [2, 500, 'scale: 0.7'],
  ]) {
    it(
      `a large board’s lines are alike at ${ratio}x and ${width} px ${style}`,
      chromiumOnly,
      async () => {
        await show(`<tic-tac-toe size="15" style="${style}"></tic-tac-toe>`, {
          width,
          deviceScaleFactor: ratio,
        });
        const box = await (await page.$('tic-tac-toe >>> [part=board]')).boundingBox();
        const half = Math.round(box.width / 30);
        const [x, y, length] = [box.x + half, box.y + half, box.width - 2 * half].map(Math.round);
        for (const clip of [
          { x, y, width: length, height: 1 },
          { x, y, width: 1, height: length },
        ]) {
          const pixels = await brightness(page, clip);
          const lines = pixels
            .map((value) => (value < 0.75 ? value.toFixed(1) : ' '))
            .join('')
            .trim()
            .split(/ +/);
          assert.deepEqual([lines.length, new Set(lines).size], [14, 1], String(lines));
        }
      },
    );
  }
});

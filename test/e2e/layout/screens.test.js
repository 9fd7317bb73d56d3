import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { codeBlocks } from '../../support/markdown.js';
import { chromiumOnly, launch, open, serve, stateOf } from '../../support/pages.js';
import { brightness } from '../../support/pixels.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const SCRIPT = '<script src="tic-tac-toe.js"></script>';
const gameUrl = site.add(
  'game',
  `<!doctype html>${SCRIPT}<tic-tac-toe x-name="${'Long name '.repeat(9)}"></tic-tac-toe>`,
);

/** Wins on boards of every shape, and lists what is out of view or under the result. */
const faultsIn = (frame) =>
  frame.$eval('tic-tac-toe', async (board) => {
    const faults = [];
    for (const size of [3, 4, 5, 6, 9, 15, 19, 20, '7x6', '3x20', '20x3', '12x5', '9x14']) {
      Object.assign(board, { size, inARow: 3 });
      for (const square of ['a1', 'b1', 'a2', 'b2', 'a3']) board.play(square);
      await board.settled;
      const boxes = ['modal', 'board', 'score', 'controls', 'status'].map((name) => [
        name,
        board.shadowRoot.querySelector(`[part=${name}]`).getBoundingClientRect(),
      ]);
      const [[, card]] = boxes;
      for (const [name, { top, left, bottom, right }] of boxes) {
        if (top < 0 || left < 0 || bottom > innerHeight || right > innerWidth)
          faults.push(`${size}: ${name} is out of view`);
        const isApart =
          top >= card.bottom - 1 ||
          bottom <= card.top + 1 ||
          left >= card.right ||
          right <= card.left;
        if (!isApart && name !== 'modal' && name !== 'status')
          faults.push(`${size}: ${name} is covered`);
      }
      const { scrollWidth, scrollHeight } = document.documentElement;
      if (scrollWidth > innerWidth || scrollHeight > innerHeight)
        faults.push(`${size}: it scrolls`);
    }
    return faults;
  });

const widthOf = (page, selector) =>
  page.$eval(
    'tic-tac-toe',
    async (board, selector) => {
      await board.settled;
      return board.shadowRoot.querySelector(selector).getBoundingClientRect().width;
    },
    selector,
  );

const sized = (width, height) => (page) => page.setViewport({ width, height });

describe('screens', () => {
  closePagesAfterEach(browser, site);

  for (const [width, height] of [
    [667, 375],
    [320, 568],
    [844, 390],
    [768, 1024],
    [1280, 720],
  ]) {
    it(`everything is in view at ${width}x${height}`, async () => {
      assert.deepEqual(await faultsIn(await open(browser, gameUrl, sized(width, height))), []);
    });
  }

  it('everything is in view in a 560x315 iframe', async () => {
    const page = await open(
      browser,
      site.add('outer', '<iframe src="game" width="560" height="315"></iframe>'),
    );
    assert.deepEqual(await faultsIn(await (await page.$('iframe')).contentFrame()), []);
  });

  it('zoom never shrinks the board on a laptop, at full width or in a narrow column', async () => {
    for (const style of ['', 'max-width: 30rem']) {
      const page = await open(
        browser,
        site.add('zoom', `<!doctype html>${SCRIPT}<tic-tac-toe size="15" style="${style}">`),
      );
      for (const [width, height] of [
        [1280, 720],
        [1440, 790],
        [1920, 970],
      ]) {
        let before = 0;
        for (const zoom of [1, 1.1, 1.25, 1.5, 2, 3]) {
          await sized(Math.round(width / zoom), Math.round(height / zoom))(page);
          const now = (await widthOf(page, '[part=board]')) * zoom;
          assert.ok(now >= before, `${style} ${width} at ${zoom}: ${before} → ${now}`);
          before = now;
        }
      }
    }
  });

  it('the manual’s placeholder keeps the page still as the script loads', async () => {
    const [css] = codeBlocks('docs/embedding.md', 'css');
    for (const screen of [sized(375, 667), sized(1280, 720)]) {
      const body = `<!doctype html><style>${css}</style><tic-tac-toe size="15"></tic-tac-toe><p>After`;
      const page = await open(browser, site.add('late', body), screen);
      const place = () => page.$eval('p', ({ offsetTop }) => offsetTop);
      const before = await place();
      await page.addScriptTag({ url: 'tic-tac-toe.js' });
      await stateOf(page);
      assert.deepEqual([await place(), before > 300], [before, true]);
    }
  });

  for (const colours of ['background: #fff; color: #222', 'background: #121212; color: #ddd']) {
    it(`the lines of a large board have a contrast of 3 to 1 with ${colours}`, async () => {
      const page = await open(
        browser,
        site.add(
          'lines',
          `<!doctype html><body style="${colours}">${SCRIPT}<tic-tac-toe size="15">`,
        ),
      );
      const width = Math.round(await widthOf(page, '[square]'));
      const { x, y } = await (await page.$('tic-tac-toe >>> [square=f6]')).boundingBox();
      const row = await brightness(page, {
        x: Math.round(x + width / 2),
        y: Math.round(y + 5),
        width,
        height: 1,
      });
      const contrast = (Math.max(...row) + 0.05) / (Math.min(...row) + 0.05);
      assert.ok(contrast >= 3, `it is ${contrast}`);
    });
  }

  it('the grid is printed even without backgrounds', chromiumOnly, async () => {
    const page = await open(browser, gameUrl, (page) => page.emulateMediaType('print'));
    await stateOf(page);
    assert.equal(
      await page.$eval('tic-tac-toe >>> [square]', (cell) => getComputedStyle(cell).borderTopWidth),
      '1px',
    );
  });
});

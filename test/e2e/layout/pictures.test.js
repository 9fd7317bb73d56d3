// What the board, its picture and a printed page look like, by their pixels.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toSvg } from 'tic-tac-toe-element/svg';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { chromiumOnly, launch, open, serve } from '../../support/pages.js';
import { brightness } from '../../support/pixels.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const SCRIPTS = ['', '-replay', '-puzzle'].map(
  (name) => `<script src="tic-tac-toe${name}.js"></script>`,
);

async function show(markup, prepare) {
  const page = await open(
    browser,
    site.add('page', `<!doctype html>${SCRIPTS.join('')}${markup}`),
    prepare,
  );
  await page.$$eval('body > *', (tags) => Promise.all(tags.map((tag) => tag.settled)));
  return page;
}

describe('pictures', () => {
  closePagesAfterEach(browser, site);

  it('from toSvg have the board’s stones, lines and description, in generated diagrams', async () => {
    const name = (index) => String.fromCharCode(97 + (index % 9)) + (9 - Math.floor(index / 9));
    const diagrams = fc.record({
      moves: fc.uniqueArray(fc.integer({ min: 0, max: 80 }).map(name), {
        minLength: 2,
        maxLength: 20,
      }),
      crop: fc.constantFrom('auto', 'a1:i9', 'a1:f6', 'c3:i8'),
      first: fc.constantFrom('x', 'o'),
    });
    for (const diagram of fc.sample(diagrams, { seed: 1, numRuns: 6 })) {
      const options = { ...diagram, size: 9, look: 'stones' };
      const page = await show(
        `<tic-tac-toe-board style="width: 240px"></tic-tac-toe-board>${toSvg(options)}`,
      );
      const { board, picture } = await page.evaluate(async (options) => {
        const [tag, svg] = document.body.children;
        await Object.assign(tag, options).settled;
        const grid = tag.shadowRoot.querySelector('[part=grid]');
        const stones = [...tag.shadowRoot.querySelectorAll('[mark]')].map((cell) => {
          const { x, y, width } = cell.getBoundingClientRect();
          const centre = new DOMPoint(x + width / 2, y + width / 2);
          const point = centre.matrixTransform(grid.getScreenCTM().inverse());
          return `${Math.round(point.x)} ${Math.round(point.y)} ${cell.mark === 'x'}`;
        });
        const circles = [...svg.querySelectorAll('g[stroke-width] > circle')].map(
          ({ cx, cy, parentNode }) =>
            `${cx.baseVal.value} ${cy.baseVal.value} ${parentNode.getAttribute('stroke') === '#000'}`,
        );
        const paths = [...grid.children].map((path) => path.getAttribute('d'));
        return {
          board: [
            stones.sort(),
            paths,
            tag.shadowRoot.querySelector('[role=img]').getAttribute('aria-label'),
          ],
          picture: [
            circles.sort(),
            paths.filter((d) => svg.querySelector(`[d="${d}"]`)),
            `${svg.firstChild.textContent}. ${svg.children[1].textContent}`,
          ],
        };
      }, options);
      assert.deepEqual(picture, board);
      await page.close();
    }
  });

  const TAGS = (look) => [
    `<tic-tac-toe look="${look}" size="9" moves="e5 f6"></tic-tac-toe>`,
    `<tic-tac-toe-board look="${look}" size="9" moves="e5 f6" coordinates></tic-tac-toe-board>`,
    `<tic-tac-toe-replay look="${look}" size="9">e5 f6</tic-tac-toe-replay>`,
    `<tic-tac-toe-puzzle look="${look}" size="9" first="x" position="x: b5 c5 d5 e5, o: f6"></tic-tac-toe-puzzle>`,
  ];

  for (const look of ['marks', 'stones']) {
    it(`of ${look} on a dark page are dark on white on paper`, chromiumOnly, async () => {
      for (const tag of TAGS(look)) {
        // Paper without backgrounds is white, and the page's colours stay as they were.
        const theme =
          'color: #eee; --ttt-line-color: #eee; --ttt-cell-background: #222; --ttt-x-color: #fff';
        const page = await show(`<body style="width: 360px; ${theme}">${tag}`, (page) =>
          page.emulateMediaType('print'),
        );
        const boxOf = async (selector) => (await page.$(`body >>> ${selector}`)).boundingBox();
        for (const selector of ['[square=b8]', '[square=e5]', 'small']) {
          const { x, y, width, height } = await boxOf(selector);
          const strips = [0.3, 0.5, 0.7].map((share) => ({
            x: x - 2,
            y: y + share * height,
            width: width + 4,
            height: 1,
          }));
          const pixels = [];
          for (const strip of strips) pixels.push(...(await brightness(page, strip)));
          const contrast = (Math.max(...pixels) + 0.05) / (Math.min(...pixels) + 0.05);
          assert.ok(
            contrast >= 2.5 && Math.max(...pixels) > 0.6,
            `${selector} in ${tag}: ${contrast}`,
          );
        }
        await page.close();
      }
    });
  }

  it('of a replay have numbers and no buttons while it is printed', chromiumOnly, async () => {
    const page = await show('<tic-tac-toe-replay size="9">e5 f6</tic-tac-toe-replay>');
    await page.evaluate(() => {
      const { shadowRoot } = document.body.firstChild;
      window.numbers = () =>
        shadowRoot.querySelector('tic-tac-toe-board').shadowRoot.querySelectorAll('[number]')
          .length;
      window.hasButtons = () => shadowRoot.querySelector('[part=next]').offsetWidth > 0;
      addEventListener('beforeprint', () => (window.onPaper = window.numbers()));
    });
    await page.pdf();
    assert.deepEqual(await page.evaluate('[onPaper, numbers(), hasButtons()]'), [2, 0, true]);
    await page.emulateMediaType('print');
    await page.waitForFunction('numbers() === 2 && !hasButtons()');
  });

  it('of stones stay black and white in forced colours', chromiumOnly, async () => {
    for (const value of ['light', 'dark']) {
      const features = [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-color-scheme', value },
      ];
      const page = await show(
        '<tic-tac-toe-board look="stones" moves="a1 b2" style="width: 240px">',
        async (page) =>
          (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features }),
      );
      for (const [square, middle] of [
        ['a1', 0],
        ['b2', 1],
      ]) {
        const { x, y, width } = await (await page.$(`body >>> [square=${square}]`)).boundingBox();
        const pixels = await brightness(page, { x, y: y + 0.4 * width, width, height: 1 });
        assert.equal(Math.round(pixels[30]), middle);
        assert.ok(Math.max(...pixels) - Math.min(...pixels) > 0.5, `${square} has no outline`);
      }
    }
  });
});

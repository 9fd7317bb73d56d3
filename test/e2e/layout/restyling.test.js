// A move touches only the squares that changed. The browser's own counts show that, with no clock.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { chromiumOnly, launch, open, serve, stateOf } from '../../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);

/** Without animation, each frame's work is the move's own. */
const pageWith = (markup, width = 1280, height = 720) =>
  open(
    browser,
    site.add(
      'page',
      `<!doctype html><script src="tic-tac-toe.js"></script><script src="tic-tac-toe-board.js"></script>
       <body style="--ttt-duration: 0s">${markup}`,
    ),
    (page) => page.setViewport({ width, height }),
  );

const painted = (page) =>
  page.evaluate(() => new Promise((end) => requestAnimationFrame(() => setTimeout(end))));

/** How many elements are restyled, how many boxes are laid out, and in how many passes. */
async function workOf(page, action) {
  await painted(page);
  await painted(page);
  const before = await page.metrics();
  await page.tracing.start({ categories: ['devtools.timeline', 'blink'] });
  await page.evaluate(action);
  await painted(page);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const after = await page.metrics();
  const sum = (name, countOf) =>
    traceEvents.reduce(
      (total, { name: its, args }) => total + (its === name ? countOf(args) : 0),
      0,
    );
  return {
    restyled: sum('UpdateLayoutTree', ({ elementCount }) => elementCount ?? 0),
    laidOut: sum('Layout', ({ beginData }) => beginData?.dirtyObjects ?? 0),
    stylePasses: after.RecalcStyleCount - before.RecalcStyleCount,
    layouts: after.LayoutCount - before.LayoutCount,
  };
}

const layouts = fc.record({
  window: fc.constantFrom([1280, 720], [390, 664], [844, 390], [768, 1024]),
  style: fc.constantFrom('', 'height: 300px', 'width: 380px', 'width: 900px; height: 400px'),
  attributes: fc.constantFrom('', 'numbers', 'look="stones"', 'highlights="a1 b2>c3"'),
});

describe('what the browser does', () => {
  closePagesAfterEach(browser, site);

  it('for a move is no more on 19x19 than on 3x3, in generated layouts', chromiumOnly, async () => {
    for (const { window, style, attributes } of fc.sample(layouts, { seed: 1, numRuns: 10 })) {
      const work = [];
      for (const size of [3, 19]) {
        const tag = `<tic-tac-toe size="${size}" moves="a1 c3" style="${style}" ${attributes}>`;
        const page = await pageWith(tag, ...window);
        await stateOf(page);
        work.push(await workOf(page, () => void document.body.lastChild.play('b2')));
        await page.close();
      }
      const [small, large] = work;
      const name = JSON.stringify({ window, style, attributes, small, large });
      console.log(name);
      assert.ok(small.restyled > 0 && small.laidOut > 0, name);
      // A new turn restyles each row's own box, and the large board has 16 more of those.
      assert.ok(large.restyled <= small.restyled + 16 + 4, name);
      assert.ok(large.laidOut <= small.laidOut + 4, name);
      // A container that changes its size restyles what is in it in a pass of its own, during layout.
      assert.ok(large.stylePasses === 1 && large.layouts === 1, name);
    }
  });

  it('for coordinates takes no style pass of its own', chromiumOnly, async () => {
    const page = await pageWith('');
    const passes = [];
    for (const flag of ['', 'coordinates']) {
      const mount = `document.body.innerHTML = '<tic-tac-toe-board size="19" ${flag}>'`;
      passes.push((await workOf(page, mount)).stylePasses);
    }
    assert.ok(passes[0] > 0 && passes[1] <= passes[0], String(passes));
  });
});

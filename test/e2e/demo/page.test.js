import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import {
  browser,
  choose,
  copied,
  isInView,
  LINK_V1,
  showDevelopers,
  site,
  withLanguages,
  textOf,
  visit,
} from '../../support/demo.js';
import { chromiumOnly, click, find, reaches, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const litState = (page) =>
  page.$$eval('#chart [aria-current]', (states) => states.map(({ dataset }) => dataset.state));

describe('the demo’s page', () => {
  closePagesAfterEach(browser, site);

  for (const [width, height] of [
    [320, 568],
    [375, 667],
    [667, 375],
    [768, 1024],
    [1280, 720],
  ]) {
    it(`opens on a whole game, ready to play, at ${width} px`, async () => {
      const page = await visit('', (page) => page.setViewport({ width, height }));
      await stateOf(page);
      const { y, height: tall } = await (await find(page, 'controls')).boundingBox();
      assert.ok(y + tall <= height, `the buttons end at ${y + tall}`);
      assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));
      assert.equal((await click(page, 'b2')).moves.length, 2);
      assert.deepEqual(page.problems, []);
    });
  }

  for (const [width, height] of [
    [320, 568],
    [390, 664],
    [844, 390],
    [1280, 720],
  ]) {
    it(`has the whole game in view at ${width}x${height}, from any link and in long languages`, async () => {
      for (const language of ['en', 'de', 'ar']) {
        const page = await visit('', withLanguages(language));
        await page.setViewport({ width, height });
        for (const hash of [
          '',
          LINK_V1,
          '#opponent=hard&first=x&size=3&moves=&v=1',
          '#opponent=fr',
        ]) {
          await page.goto('about:blank');
          await page.goto(site.url + hash);
          await page.waitForSelector('tic-tac-toe');
          await stateOf(page);
          for (const part of ['board', 'controls'])
            assert.ok(
              await isInView(page, `tic-tac-toe >>> [part=${part}]`),
              `${language} ${hash} ${part}`,
            );
          assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));
        }
        await page.close();
      }
    });

    it(
      `shifts nothing as it loads at ${width}x${height}, and fetches one script`,
      chromiumOnly,
      async () => {
        for (const hash of ['', LINK_V1]) {
          const page = await visit(hash, (page) => page.setViewport({ width, height }));
          await stateOf(page);
          const [shifts, scripts] = await page.evaluate(async () => {
            for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
            const observer = new PerformanceObserver(() => {});
            observer.observe({ type: 'layout-shift', buffered: true });
            const names = performance.getEntriesByType('resource').map(({ name }) => name);
            return [
              observer.takeRecords().map(({ value }) => value),
              names.filter((name) => name.endsWith('.js')),
            ];
          });
          assert.deepEqual([shifts, scripts.length], [[], 1]);
        }
      },
    );
  }

  it('gives 15x15 squares of 40 px on a tablet, and no smaller ones on zooming a laptop', async () => {
    const page = await visit(LINK_V1);
    const squareAt = async (width, height, zoom = 1) => {
      await page.setViewport({
        width: Math.round(width / zoom),
        height: Math.round(height / zoom),
      });
      await stateOf(page);
      return (await (await find(page, 'h8')).boundingBox()).width * zoom + zoom;
    };
    assert.ok((await squareAt(768, 1024)) >= 41);
    const sizes = [
      await squareAt(1280, 720),
      await squareAt(1280, 720, 1.25),
      await squareAt(1280, 720, 1.5),
    ];
    assert.deepEqual(
      sizes,
      sizes.toSorted((a, b) => a - b),
    );
  });

  it('does not offer Online as static files', async () => {
    assert.equal(
      await (await visit()).$eval('#online-choice', ({ offsetWidth }) => offsetWidth),
      0,
    );
  });

  it('offers a snippet that makes the game on show', async () => {
    const page = await visit();
    for (const [name, value] of [
      ['size', '4'],
      ['first', 'o'],
      ['opponent', 'hard'],
    ])
      await choose(page, name, value);
    await showDevelopers(page);
    const snippet = await copied(page, '#copy-snippet');
    assert.equal(snippet, await textOf(page, '#snippet'));

    await page.goto(site.add('snippet', `<!doctype html>${snippet}`));
    assert.equal((await stateOf(page)).moves.length, 1);
    assert.deepEqual(await page.$eval('tic-tac-toe', ({ size, level }) => [size, level]), [
      4,
      'hard',
    ]);
  });

  it(
    'draws the sections for developers for paper, and shows the teaching tags',
    chromiumOnly,
    async () => {
      const page = await visit();
      await stateOf(page);
      assert.equal(await page.$('#snippet'), null);
      await page.pdf();
      for (const selector of [
        '#snippet',
        '.gallery tic-tac-toe',
        'teaching-tags >>> pre',
        '#chart',
      ])
        assert.ok(await page.$(selector), selector);

      await page.$eval('#teaching', (section) => section.scrollIntoView());
      for (const tag of ['board', 'replay', 'puzzle'])
        await page.waitForSelector(`teaching-tags >>> article > tic-tac-toe-${tag}`, {
          visible: true,
        });
      assert.deepEqual(page.problems, []);
    },
  );

  it('lights the state that the machine is in', async () => {
    const page = await visit('#opponent=friend&first=x&size=3&moves=a1_b1_a2&v=1');
    await showDevelopers(page);
    assert.deepEqual(await litState(page), ['playing.oTurn']);
    assert.equal(
      await page.$eval('#page-chart [aria-current]', ({ dataset }) => dataset.state),
      'guest',
    );
    await click(page, 'b2', 'a3');
    assert.deepEqual(await litState(page), ['won.announcing']);
    await page.click('#remote [value=undo]');
    assert.deepEqual(await litState(page), ['playing.xTurn']);
    await page.click('#remote [value=move]');
    await reaches(page, 'a1 b1 a2 b2 a3');
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in the ${scheme} scheme`, scheme === 'dark' ? chromiumOnly : {}, async () => {
      const page = await visit(
        LINK_V1.replace('15', '5').replace('h8_i9_h9', 'c3'),
        (page) =>
          scheme === 'dark' &&
          page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]),
      );
      await showDevelopers(page);
      await page.evaluate(AXE);
      const violations = await page.evaluate(async () => {
        for (const board of document.querySelectorAll('.gallery tic-tac-toe')) {
          for (const square of ['a2', 'b3', 'c2']) board.play(square);
          await board.settled;
        }
        document.querySelectorAll('details').forEach((details) => (details.open = true));
        const { violations } = await window.axe.run();
        return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
      });
      assert.deepEqual(violations, []);
    });
  }
});

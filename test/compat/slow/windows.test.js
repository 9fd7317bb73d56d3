// Generated pages that need a top-level window, paper, a review or several games. Each kind is also given
// to a release that got it wrong, to show that its rule can fail.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { chromiumOnly, launch, open, serve } from '../../support/pages.js';
import { sampling, serveBuild } from './builds.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const oneOf = fc.constantFrom;
const SIZES = oneOf('3', '4', '15', '7x6', '9x14', '20x5');
const tabs = {};

/** Shows markup in a top-level window, and returns that. */
async function show(build, [width, height], markup) {
  const tab = (tabs[build] ??= await open(
    await browser.createBrowserContext(),
    serveBuild(site, build),
  ));
  await tab.setViewport({ width, height });
  await tab.evaluate((markup) => (document.body.innerHTML = markup), markup);
  return tab;
}

/** Each game's size, its board's place in it, and how far down its visible parts reach. */
const measure = (tab) =>
  tab.$$eval('tic-tac-toe', async (games) => {
    await Promise.all(games.map((game) => game.settled));
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return games.map((game) => {
      const { top, height, bottom } = game.getBoundingClientRect();
      const boxOf = (name) => game.shadowRoot.querySelector(name).getBoundingClientRect();
      const board = boxOf('[part=board]');
      const end = Math.max(boxOf('.sheet').bottom, boxOf('[part=controls]').bottom);
      return { height, bottom, board: board.width, boardTop: board.top - top, blank: bottom - end };
    });
  });

const isNear = (a, b) => Math.abs(a - b) <= 1;

const KINDS = {
  'a game fits a phone on its side': {
    cases: fc.record({
      window: fc.tuple(fc.integer({ min: 0, max: 260 }), fc.integer({ min: 290, max: 430 })),
      size: SIZES,
    }),
    examples: [{ window: [0, 320], size: '7x6' }],
    async fault(build, { window: [extra, height], size }) {
      // Such a screen is at least one and a half times as wide as it is high.
      const window = [Math.round(1.5 * height) + extra, height];
      const [game] = await measure(await show(build, window, `<tic-tac-toe size="${size}">`));
      return game.bottom > height && `it ends at ${game.bottom} in ${window}`;
    },
  },

  'a game shares its sheet of paper with some text': {
    options: chromiumOnly,
    cases: fc.record({
      format: oneOf('a4', 'letter'),
      landscape: fc.boolean(),
      margin: oneOf('0', '10mm', '20mm'),
      size: SIZES,
    }),
    examples: [{ format: 'a4', landscape: false, margin: '10mm', size: '3' }],
    count: 12,
    async fault(build, { format, landscape, margin, size }) {
      const markup = `<style>@page { margin: ${margin} }</style><h1>Heading</h1><p>A paragraph.</p>
        <tic-tac-toe size="${size}"></tic-tac-toe>${'<p>A line.</p>'.repeat(3)}`;
      const tab = await show(build, [1280, 720], markup);
      await measure(tab);
      const pdf = Buffer.from(await tab.pdf({ format, landscape })).toString('latin1');
      const sheets = pdf.match(/\/Type \/Page\b/g).length;
      return sheets > 1 && `it takes ${sheets} sheets`;
    },
  },

  'a review changes neither the size of the tag nor its board': {
    cases: fc.record({
      width: fc.integer({ min: 200, max: 760 }),
      height: oneOf('auto', 'auto', '500px', '700px'),
      lang: oneOf('en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar'),
    }),
    examples: ['auto', '500px'].map((height) => ({ width: 380, height, lang: 'en' })),
    count: 60,
    async fault(build, { width, height, lang }) {
      const tag = `<tic-tac-toe lang="${lang}" style="width: ${width}px; height: ${height}"
        moves="a1 b2 c3 a3 c1 b1 c2">`;
      const tab = await show(build, [1280, 1000], tag);
      const [before] = await measure(tab);
      await tab.$eval('tic-tac-toe', (game) => game.review());
      const [during] = await measure(tab);
      const changed = ['height', 'board', 'boardTop'].filter(
        (name) => !isNear(before[name], during[name]),
      );
      return changed.map((name) => `${name} goes from ${before[name]} to ${during[name]}`).join();
    },
  },

  'games in a scrolling grid keep their size': {
    cases: fc.record({
      columns: fc.integer({ min: 1, max: 3 }),
      rows: fc.integer({ min: 2, max: 6 }),
      height: oneOf(300, 400, 700),
      size: SIZES,
    }),
    examples: [{ columns: 1, rows: 3, height: 400, size: '3' }],
    count: 15,
    async fault(build, { columns, rows, height, size }) {
      const games = `<tic-tac-toe size="${size}"></tic-tac-toe>`.repeat(columns * rows);
      const inGrid = async (style) => {
        const grid = `display: grid; grid-template-columns: repeat(${columns}, 300px); ${style}`;
        return measure(await show(build, [1280, 720], `<div style="${grid}">${games}</div>`));
      };
      const [natural] = await inGrid('');
      const scrolling = await inGrid(`height: ${height}px; overflow: auto`);
      const squeezed = scrolling.find(({ board }) => !isNear(board, natural.board));
      return squeezed && `a board of ${natural.board} is ${squeezed.board}`;
    },
  },

  'a narrow game has no blank space under it': {
    cases: fc.record({
      width: fc.integer({ min: 60, max: 220 }),
      hidden: fc.subarray(['score', 'status', 'controls']),
      size: oneOf('3', '4', '15', '7x6'),
    }),
    examples: [{ width: 100, hidden: ['score', 'status', 'controls'], size: '3' }],
    async fault(build, { width, hidden, size }) {
      const rules = hidden.map((part) => `::part(${part}) { display: none }`).join('');
      const markup = `<style>${rules}</style><tic-tac-toe size="${size}" style="width: ${width}px">`;
      const [{ blank }] = await measure(await show(build, [1280, 720], markup));
      return blank > 4 && `${blank} px are blank`;
    },
  },
};

describe('in generated pages', () => {
  after(() => Promise.all([browser.close(), site.close()]));

  for (const [rule, { cases, examples, fault, count = 30, options = {} }] of Object.entries(
    KINDS,
  )) {
    it(`${rule}, which 12a9072 breaks`, options, async () => {
      const faults = [];
      for (const page of [...examples, ...fc.sample(cases, sampling(count))]) {
        const found = await fault('today', page);
        if (found) faults.push(`${found} in ${JSON.stringify(page)}`);
      }
      assert.deepEqual(faults, []);
      for (const page of examples) assert.ok(await fault('12a9072', page), JSON.stringify(page));
    });
  }
});

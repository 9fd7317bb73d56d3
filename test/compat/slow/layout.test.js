import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { chromiumOnly, launch, open, serve, stateOf } from '../../support/pages.js';
import { RELEASES } from '../releases.js';
import { LATEST, sampling, serveBuild } from './builds.js';
import { LAYOUT_DIFFERENCES } from './differences.js';
import { followingPages, hostPage, hostPages } from './host-pages.js';
import { differingSizes, followingFaults, ownFaults, releaseFaults } from './layout-rules.js';

const [browser, site] = await Promise.all([launch(), serve()]);
site.add('host-frame.js', readFileSync('test/compat/slow/host-frame.js'));
const tab = await open(browser, site.add('frames', '<!doctype html><body>'));
await tab.setViewport({ width: 1280, height: 1024 });

/** Shows pages in several builds at once, and gives what each saw. */
async function showInFrames(method, pages) {
  for (const build of Object.keys(pages)) serveBuild(site, build);
  await tab.bringToFront();
  return tab.evaluate(
    async (method, pages) => {
      const showInFrames = await import('./host-frame.js');
      const show = async ([build, page]) => [build, await showInFrames[method](build, page)];
      return Object.fromEntries(await Promise.all(Object.entries(pages).map(show)));
    },
    method,
    pages,
  );
}

const faultsOn = (page) => async (build) =>
  ownFaults(page, (await showInFrames('run', { [build]: page }))[build]);

const followingFaultsOn = (page) => async (build) => {
  const seen = await showInFrames('runFollowing', { cc96fc5: page, [build]: page });
  return followingFaults(page, seen[build], seen.cc96fc5);
};

/** A printed page should be the same whatever the size of the screen was. */
async function printFaults(build) {
  const drawings = [];
  for (const width of [1280, 400]) {
    const page = await open(browser, serveBuild(site, build), (page) =>
      page.setViewport({ width, height: 720 }),
    );
    await page.evaluate(`document.body.innerHTML = '<tic-tac-toe></tic-tac-toe>'`);
    await stateOf(page);
    const pdf = Buffer.from(await page.pdf({ format: 'a4' })).toString('latin1');
    const [, stream] = /FlateDecode[^>]*>> stream\n(.*?)\nendstream/s.exec(pdf);
    drawings.push(String(inflateSync(Buffer.from(stream, 'latin1'))));
    await page.close();
  }
  assert.ok(drawings[0].length > 1000);
  return drawings[0] === drawings[1] ? [] : ['the screen shows through on paper'];
}

/** Pages that a release got wrong. That the check finds those faults shows that it works. */
const MISTAKES = [
  [
    'flex: 1 over a pane that grows and shrinks again',
    '522ff45',
    faultsOn(
      hostPage({
        parent: 'column, flex: 1',
        width: 500,
        height: 600,
        pane: 200,
        change: { to: { pane: 500 } },
      }),
    ),
  ],
  [
    'a row of 1fr that is taller than the window',
    '522ff45',
    faultsOn(hostPage({ parent: 'grid, 1fr', width: 900, height: 1000, pane: 80 })),
  ],
  [
    'a large board in a box that opens from a tenth of its size',
    '522ff45',
    faultsOn(hostPage({ parent: 'block', game: 'size="15"', change: { visit: 'scaled' } })),
  ],
  ...[500, 900].map((width) => [
    `an iframe of ${width} px that is as tall as its content`,
    '522ff45',
    followingFaultsOn(hostPage({ parent: 'block', window: [width, 150], margin: 0 })),
  ]),
  ['a wide page that is printed', '522ff45', printFaults, chromiumOnly],
  [
    'a flex column with a long neighbour',
    'ec5eb7d',
    faultsOn(hostPage({ parent: 'column with a height', height: 720, pane: 900 })),
  ],
];

const report = (page, faults) => faults.map((fault) => `${fault} in ${page.name}`);

describe('the layout', () => {
  after(() => Promise.all([browser.close(), site.close()]));

  for (const [name, release, faultsIn, options = {}] of MISTAKES) {
    it(`is right for ${name}, where ${release} is not`, options, async () => {
      assert.deepEqual(await faultsIn('today'), []);
      assert.notDeepEqual(await faultsIn(release), []);
    });
  }

  it(`keeps its rules in generated pages, and differs from ${LATEST} only on purpose`, async () => {
    const faults = [];
    const used = new Set();
    const examples = LAYOUT_DIFFERENCES.map(({ example }) => hostPage(example));
    for (const page of [...examples, ...fc.sample(hostPages, sampling(220))]) {
      // A release is only drawn once, since its faults after a change are not worth keeping.
      const drawnBy = (releases) =>
        Object.fromEntries(releases.map((release) => [release, { ...page, change: undefined }]));
      const seen = await showInFrames('run', { ...drawnBy([LATEST]), today: page });
      // Earlier releases matter only when a difference from the latest has to be excused.
      if (differingSizes(seen).length > 0)
        Object.assign(seen, await showInFrames('run', drawnBy(RELEASES.slice(0, -1))));
      faults.push(
        ...report(page, [...ownFaults(page, seen.today), ...releaseFaults(page, seen, used)]),
      );
    }
    assert.deepEqual(faults, []);
    const unused = LAYOUT_DIFFERENCES.filter((difference) => !used.has(difference));
    assert.deepEqual(
      unused.map(({ reason }) => reason),
      [],
    );
  });

  it('comes to rest, at a usable size, in generated windows that follow its height', async () => {
    const faults = [];
    for (const page of fc.sample(followingPages, sampling(60)))
      faults.push(...report(page, await followingFaultsOn(page)('today')));
    assert.deepEqual(faults, []);
  });
});

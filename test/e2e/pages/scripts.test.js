import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { SCRIPTS } from '../../../scripts/build/entries.js';
import { click, launch, open, serve, STRICT_POLICY } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const names = Object.keys(SCRIPTS);
const sourcesOf = (name) => JSON.parse(readFileSync(`dist/${name}.js.map`, 'utf8')).sources.join();

describe('the one-file builds', () => {
  closePagesAfterEach(browser, site);

  it('keep the board free of XState and the rules, and the game free of the other tags', () => {
    assert.doesNotMatch(
      sourcesOf('tic-tac-toe-board'),
      /xstate|machine|rules\.ts|game\.ts|features/,
    );
    assert.doesNotMatch(
      readFileSync('dist/tic-tac-toe.js', 'utf8'),
      /tic-tac-toe-(board|replay|puzzle)/,
    );
  });

  it('keep the analysis out of the game', () => {
    assert.match(sourcesOf('tic-tac-toe-analysis'), /game\/analysis\//);
    assert.doesNotMatch(sourcesOf('tic-tac-toe'), /analysis|game\/tree/);
  });

  it('draw an analysis and its graph under a strict policy', async () => {
    const html = `<!doctype html><script src="tic-tac-toe-analysis.js"></script><tic-tac-toe-analysis>b2 b3</tic-tac-toe-analysis>`;
    const watch = (page) =>
      page.evaluateOnNewDocument(
        `addEventListener('securitypolicyviolation', (event) => { throw new Error(event.violatedDirective + event.blockedURI); })`,
      );
    const page = await open(
      browser,
      site.add('analysis', html, { 'content-security-policy': STRICT_POLICY }),
      watch,
    );
    const drawn = await page.$eval('tic-tac-toe-analysis', async (tag) => {
      await tag.settled;
      return tag.shadowRoot.querySelectorAll('[slot], [part=graph] [data-mistake]').length;
    });
    assert.deepEqual([drawn, page.problems], [8, []]);
  });

  for (const first of names) {
    it(`share a page under a strict policy, with ${first}.js first`, async () => {
      site.add(
        'watch.js',
        `addEventListener('securitypolicyviolation', (event) => { throw new Error(event.violatedDirective + event.blockedURI); });`,
      );
      const scripts = ['watch', first, ...names.filter((name) => name !== first)].map(
        (name) => `<script src="${name}.js"></script>`,
      );
      const html = `<!doctype html>${scripts.join('')}<tic-tac-toe></tic-tac-toe>
        <tic-tac-toe-board position="x../.../..." highlights="b2:red"><b slot="c1">!</b></tic-tac-toe-board>`;
      const page = await open(
        browser,
        site.add('shared', html, { 'content-security-policy': STRICT_POLICY }),
      );
      assert.equal((await click(page, 'a1', 'b1', 'a2', 'b2', 'a3')).status, 'X wins');
      const drawn = await page.$eval('tic-tac-toe-board', ({ shadowRoot, firstChild }) => [
        getComputedStyle(shadowRoot.querySelector('[part=highlight]')).color,
        firstChild.offsetWidth > 50,
      ]);
      assert.deepEqual([drawn, page.problems], [['rgb(255, 0, 0)', true], []]);
    });
  }
});

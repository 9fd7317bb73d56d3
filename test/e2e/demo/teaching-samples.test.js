import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { browser, showDevelopers, showTeachingTags, site, visit } from '../../support/demo.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

describe('the samples of the teaching tags', () => {
  closePagesAfterEach(browser, site);

  for (const width of [360, 560, 800, 1280]) {
    it(`reserve their height before their script comes, at ${width} px`, async () => {
      const page = await visit('', (page) => page.setViewport({ width, height: 600 }));
      const height = () => page.$eval('teaching-tags', (samples) => samples.offsetHeight);
      await showDevelopers(page);
      const before = await height();
      assert.ok(await page.evaluate(() => !customElements.get('tic-tac-toe-replay')));
      await showTeachingTags(page);
      const after = await height();
      assert.ok(Math.abs(after - before) < after / 20, `from ${before} to ${after} px`);
    });
  }
});

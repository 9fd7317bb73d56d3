import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { launch } from '../../support/pages.js';
import { recorded } from '../recordings.js';
import { liveScript, localScript, lostFacts, teachingScript } from '../scripts/pages.js';

const browser = await launch();

describe('results, events, roles and names are as in every release', () => {
  after(() => browser.close());

  for (const [kind, script] of Object.entries({
    local: localScript,
    live: liveScript,
    teaching: teachingScript,
  })) {
    it(`on the ${kind} tags`, async () => {
      const facts = await script(browser, '.');
      for (const [release, steps] of recorded(kind))
        assert.deepEqual(lostFacts(steps, facts), [], `These held in ${release}.`);
    });
  }
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { liveScript, localScript, lostFacts } from '../released/page-scripts.js';
import { chromiumOnly, launch } from '../support/pages.js';

const recording = JSON.parse(readFileSync('test/fixtures/released-ec5eb7d.json', 'utf8'));
const browser = await launch();

describe('results, events, roles and names are as released in ec5eb7d', () => {
  after(() => browser.close());

  it('on the local tag', chromiumOnly, async () =>
    assert.deepEqual(lostFacts(recording.local, await localScript(browser, '.')), []),
  );

  it('on the live tag', chromiumOnly, async () =>
    assert.deepEqual(lostFacts(recording.live, await liveScript(browser, '.')), []),
  );
});

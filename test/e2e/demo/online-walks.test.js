import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { browser, choose, site } from '../../support/demo.js';
import { meet, setUpTable, sitDown } from '../../support/demo-online.js';
import { prepareWalk } from '../../support/demo-walk.js';
import { startServer, until } from '../../support/live.js';
import { ONLINE_RUNS, OnlineWalk } from '../../support/online-walk.js';
import { chromiumOnly } from '../../support/pages.js';

// `CASES=30 SEED=100` looks further than CI does.
const FIRST_SEED = Number(process.env.SEED ?? 1);
const WALKS = Number(process.env.CASES ?? (process.env.QUICK ? 1 : 2));

const server = await startServer();

/** The organiser changes the board after copying the invite. */
async function meetAtTable() {
  const { organiser, link } = await setUpTable(server.url);
  await choose(organiser, 'size', '4');
  await until(organiser, 'board.size === 4');
  const x = await sitDown(link, 'x', prepareWalk);
  return { x, o: await sitDown(link, 'o', prepareWalk), link, organiser };
}

describe('random walks of two friends over the demo', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  for (let seed = FIRST_SEED; seed < FIRST_SEED + WALKS; seed++) {
    it(`keep both up to date wherever they are, with seed ${seed}`, chromiumOnly, async (test) => {
      // Every run is taken once, in an order that the seed gives.
      const order = fc.shuffledSubarray(ONLINE_RUNS, { minLength: ONLINE_RUNS.length });
      const steps = fc.sample(order, { seed, numRuns: 1 })[0].flat();
      const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: steps.length });
      const friends = await (seed % 2 ? meet(server.url, prepareWalk) : meetAtTable());
      const walk = await OnlineWalk.start(server.url, friends);
      test.after(() => walk.close());
      for (const [index, step] of steps.entries()) {
        const last = steps.slice(Math.max(0, index - 12), index + 1).join(' ');
        await walk.take(step, numbers[index], `after ${last} (step ${index})`);
      }
      assert.ok(walk.finished.length > 0);
      assert.deepEqual(walk.problems, []);
    });
  }
});

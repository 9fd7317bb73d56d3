import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { browser, site, visit } from '../../support/demo.js';
import { listedMoves } from '../../support/demo-games.js';
import { prepareWalk, RUNS, walk } from '../../support/demo-walk.js';
import { chromiumOnly, open } from '../../support/pages.js';

// `CASES=30 SEED=100` looks further than CI does.
const FIRST_SEED = Number(process.env.SEED ?? 1);
const WALKS = Number(process.env.CASES ?? (process.env.QUICK ? 1 : 2));

describe('random walks over the demo', () => {
  closePagesAfterEach(browser, site);

  for (let seed = FIRST_SEED; seed < FIRST_SEED + WALKS; seed++) {
    it(`change, lose and miscount no game, with seed ${seed}`, chromiumOnly, async () => {
      const anyRun = fc.noBias(fc.tuple(fc.constantFrom(...RUNS), fc.nat(999)));
      const steps = fc
        .sample(anyRun, { seed, numRuns: 80 })
        .flatMap(([run, number]) => run.map((step, index) => [step, number + 5 * index]));
      const first = await visit('', prepareWalk);
      const tabs = [first, await open(first.browserContext(), site.url, prepareWalk)];
      const played = [...(await walk(tabs, steps)).values()];
      assert.ok(played.length > 2);

      const list = await open(first.browserContext(), `${site.url}#past`);
      for (const [id, isOver] of [
        ['#past-list', true],
        ['#unfinished-list', false],
      ]) {
        const expected = played
          .filter(({ result }) => Boolean(result) === isOver)
          .map(({ moves }) => moves);
        assert.deepEqual((await listedMoves(list, id)).sort(), expected.sort(), id);
      }
      assert.deepEqual(
        tabs.flatMap(({ problems }) => problems),
        [],
      );
    });
  }
});

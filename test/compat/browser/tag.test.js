import { expect } from '@open-wc/testing';
import 'tic-tac-toe-element';
import { RELEASES } from '../releases.js';
import { SEEDS, tagScript } from '../scripts/calls.js';

const recordings = await Promise.all(
  RELEASES.map(async (release) => (await fetch(`/test/compat/recordings/${release}.json`)).json()),
);

describe('as in every release', () => {
  for (const seed of SEEDS) {
    it(`the tag returns, dispatches, shows and saves the same (seed ${seed})`, async () => {
      const lines = await tagScript(seed);
      for (const [index, { tag }] of recordings.entries()) {
        expect(lines).to.have.length(tag[seed].length);
        for (const [step, line] of tag[seed].entries())
          expect(lines[step], `step ${step} in ${RELEASES[index]}`).to.equal(line);
      }
    });
  }
});

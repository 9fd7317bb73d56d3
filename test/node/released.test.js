import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { publicNames } from '../released/names.js';

const current = await publicNames('.');

for (const release of ['cc96fc5', 'ec5eb7d']) {
  const released = JSON.parse(readFileSync(`test/fixtures/released-${release}.json`, 'utf8')).names;
  describe(`every name released in ${release} is still there`, () => {
    for (const [kind, names] of Object.entries(released)) {
      it(kind, () =>
        assert.deepEqual(
          names.filter((name) => !current[kind]?.includes(name)),
          [],
        ),
      );
    }
  });
}

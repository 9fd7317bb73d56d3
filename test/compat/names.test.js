import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { publicNames } from './names.js';
import { recorded } from './recordings.js';

const current = await publicNames('.');

for (const [release, released] of recorded('names')) {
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

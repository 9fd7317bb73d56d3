import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { publicNames } from '../released/names.js';

const released = JSON.parse(readFileSync('test/fixtures/released-cc96fc5.json', 'utf8')).names;
const current = await publicNames('.');

describe('every name released in cc96fc5 is still there', () => {
  for (const [kind, names] of Object.entries(released)) {
    it(kind, () =>
      assert.deepEqual(
        names.filter((name) => !current[kind]?.includes(name)),
        [],
      ),
    );
  }
});

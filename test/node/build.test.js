import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const script = readFileSync('dist/tic-tac-toe.js', 'utf8');
const { sources } = JSON.parse(readFileSync('dist/tic-tac-toe.js.map', 'utf8'));

describe('the one-file build', () => {
  it('is plain ASCII', () => {
    assert.doesNotMatch(script, /[^\t\n -~]/);
  });

  it('keeps the licence of every package in it', () => {
    const packages = new Set(
      sources.flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
    );
    const banner = script.slice(0, script.indexOf('*/'));
    const licences = readFileSync('dist/tic-tac-toe.js.LICENSE.txt', 'utf8');
    assert.ok(packages.has('xstate') && packages.has('lit-html'));
    for (const name of packages) {
      assert.match(banner, new RegExp(`${name}.*Copyright`));
      assert.ok(
        licences.includes(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim()),
        name,
      );
    }
  });
});

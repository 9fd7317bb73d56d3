import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

for (const file of ['dist/tic-tac-toe.js', 'dist/tic-tac-toe-live.js'])
  describe(file, () => {
    const script = readFileSync(file, 'utf8');
    const { sources } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));

    it('has live play in it only if it is for that', () =>
      assert.equal(
        sources.some((path) => /socket|\/live\//.test(path)),
        file.includes('live'),
      ));

    it('is plain ASCII', () => {
      assert.doesNotMatch(script, /[^\t\n -~]/);
    });

    it('keeps the licence of every package in it', () => {
      const packages = new Set(
        sources.flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
      );
      const banner = script.slice(0, script.indexOf('*/'));
      const licences = readFileSync(`${file}.LICENSE.txt`, 'utf8');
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

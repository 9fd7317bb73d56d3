import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

describe('the data for editors', () => {
  const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const summary = (tags) =>
    tags
      .map(({ tagName, name, attributes }) => [
        tagName ?? name,
        attributes.map(({ name }) => name).sort(),
      ])
      .sort();
  const declarations = read('custom-elements.json').modules.flatMap(
    (module) => module.declarations,
  );
  const expected = summary(declarations.filter(({ tagName }) => tagName));

  it('has every tag and attribute for VS Code, and the values of those that have few', () => {
    const { tags } = read('dist/editors/vscode.html-custom-data.json');
    assert.deepEqual(summary(tags), expected);
    const level = tags
      .find(({ name }) => name === 'tic-tac-toe')
      .attributes.find(({ name }) => name === 'level');
    assert.deepEqual(
      level.values.map(({ name }) => name),
      ['easy', 'medium', 'hard'],
    );
  });

  it('has them for JetBrains', () =>
    assert.deepEqual(
      summary(read(read('package.json')['web-types']).contributions.html.elements),
      expected,
    ));
});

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

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';

it('no folder of the source imports itself by way of others', () => {
  const imports = new Map();
  // An entry only passes names on, and nothing in the source imports one.
  const isModule = (name) => name.endsWith('.ts') && !name.endsWith('index.ts');
  for (const file of readdirSync('src', { recursive: true }).filter(isModule)) {
    const folder = dirname(file);
    for (const [, path] of readFileSync(join('src', file), 'utf8').matchAll(/from '(\.[^']+)'/g)) {
      const target = dirname(join(folder, path));
      if (target !== folder) imports.set(folder, new Set(imports.get(folder)).add(target));
    }
  }
  const visit = (path) => {
    for (const next of imports.get(path.at(-1)) ?? []) {
      assert.ok(!path.includes(next), [...path, next].join(' → '));
      visit([...path, next]);
    }
  };
  assert.ok(imports.size > 5);
  for (const folder of imports.keys()) visit([folder]);
});

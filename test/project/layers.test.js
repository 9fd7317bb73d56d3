import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';

/** What each file, or each folder, imports. Types count too. */
function importsIn(root, unitOf) {
  const imports = new Map();
  // An entry only passes names on.
  const isModule = (name) => name.endsWith('.ts') && !name.endsWith('index.ts');
  for (const file of readdirSync(root, { recursive: true }).filter(isModule)) {
    for (const [, path] of readFileSync(join(root, file), 'utf8').matchAll(
      /(?:from|import) '(\.[^']+)\.js'/g,
    )) {
      const [own, target] = [file, join(dirname(file), `${path}.ts`)].map(unitOf);
      if (target !== own) imports.set(own, new Set(imports.get(own)).add(target));
    }
  }
  return imports;
}

for (const root of ['src', 'demo']) {
  for (const [unit, unitOf] of Object.entries({
    folder: (path) => dirname(path),
    file: (path) => path,
  })) {
    it(`no ${unit} in ${root} imports itself by way of others`, () => {
      const imports = importsIn(root, unitOf);
      const done = new Set();
      const visit = (path) => {
        for (const next of imports.get(path.at(-1)) ?? []) {
          assert.ok(!path.includes(next), [...path, next].join(' → '));
          if (!done.has(next)) visit([...path, next]);
        }
        done.add(path.at(-1));
      };
      assert.ok(imports.size > 5);
      for (const start of imports.keys()) visit([start]);
    });
  }
}

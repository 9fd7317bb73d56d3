// Prints the size of each one-file build and each entry, and fails if one is over its budget.
// With --budgets, it leaves out the entries, which have no budget and take most of the time.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rollup } from 'rollup';
import { ENTRIES, folderOf, SCRIPTS } from './build/entries.js';
import { minifyScript } from './build/minify.js';
import { dependencies } from './build/plugins.js';

// Each is a little above today's size. If a feature needs more, raise it by the measured cost and say why.
const BUDGETS = { 'tic-tac-toe': 75_300, 'tic-tac-toe-board': 20_500, 'own-game': 40_500 };

// Node's own zlib gives slightly different sizes from one version to the next.
const gzipped = (input) => execFileSync('gzip', ['-9'], { input }).length;

/** What a bundler makes of a module, with Lit and XState in it. */
async function bundled(input) {
  const self = {
    name: 'self',
    resolveId(id) {
      return folderOf(id) ? this.resolve(resolve(`dist/${folderOf(id)}/index.js`)) : null;
    },
  };
  const bundle = await rollup({ input, plugins: [self, dependencies(), minifyScript()] });
  const { output } = await bundle.generate({ inlineDynamicImports: true });
  return gzipped(output[0].code);
}

function report(name, bytes, budget) {
  console.log(
    `${name.padEnd(32)}${String(bytes).padStart(7)}${budget ? ` of ${budget} allowed` : ''}`,
  );
  if (bytes > budget) process.exitCode = 1;
}

console.log('Bytes at gzip -9');
for (const name of Object.keys(SCRIPTS))
  report(`dist/${name}.js`, gzipped(readFileSync(`dist/${name}.js`)), BUDGETS[name]);

const entries = process.argv.includes('--budgets') ? [] : Object.entries(ENTRIES);
for (const [entry, folder] of entries.filter(([entry]) => entry !== 'react')) {
  const bytes = await bundled(`dist/${folder}/index.js`);
  report(`tic-tac-toe-element${entry === 'elements' ? '' : `/${entry}`}`, bytes);
}
report('examples/own-game', await bundled('examples/own-game/game.js'), BUDGETS['own-game']);

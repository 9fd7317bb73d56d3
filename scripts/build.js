// Builds the package in dist/ and the demo in site/. Steps that need nothing of each other overlap.
// With --library, it leaves out the one-file builds, CommonJS and the demo, which take most of the time.
import { exec } from 'node:child_process';
import { rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { commonJs, library, oneFileBuilds } from './build/package.js';
import { finishSite, siteBundles } from './build/site.js';

async function write({ output, ...input }) {
  const bundle = await rollup({ ...input, logLevel: 'silent' });
  await bundle.write(output);
}

/** Runs a tool from node_modules. What it prints is shown only if it fails. */
async function run(command) {
  try {
    await promisify(exec)(`npx --no -- ${command}`);
  } catch ({ stdout, stderr }) {
    console.error(stdout + stderr);
    process.exit(1);
  }
}

const isLibraryOnly = process.argv.includes('--library');
const bundles = isLibraryOnly ? [] : [commonJs, ...oneFileBuilds, ...siteBundles];

for (const folder of ['dist', 'site']) rmSync(folder, { recursive: true, force: true });

await Promise.all([
  run('tsc'),
  // The manifest's configuration imports the list of rules from the library.
  write(library).then(() => run('cem analyze --quiet')),
  ...bundles.map(write),
]);
if (!isLibraryOnly) finishSite();

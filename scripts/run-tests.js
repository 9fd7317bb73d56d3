// Runs the *.test.js files of some folders with Node's runner, whose handling of folders and globs
// changed between Node 20 and 22. Subfolders are left out.
//   node scripts/run-tests.js [--concurrency=N] test/game test/machine
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { concurrency: { type: 'string', default: String(availableParallelism()) } },
});
const files = positionals.flatMap((path) =>
  path.endsWith('.test.js')
    ? path
    : readdirSync(path)
        .filter((name) => name.endsWith('.test.js'))
        .map((name) => join(path, name)),
);

const { status } = spawnSync(
  process.execPath,
  ['--test', `--test-concurrency=${values.concurrency}`, '--test-reporter=spec', ...files],
  { stdio: 'inherit' },
);
process.exitCode = status ?? 1;

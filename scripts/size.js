// Prints the size of the one-file build, and fails if it is over budget.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

// A tripwire, a little above the size: when honest code needs more, move it and say why.
const BUDGET = 68_000;

// Node's own zlib gives slightly different sizes from one version to the next.
const { length } = execFileSync('gzip', ['-9'], { input: readFileSync('dist/tic-tac-toe.js') });
console.log(`dist/tic-tac-toe.js: ${length} bytes at gzip -9, of ${BUDGET} allowed`);
if (length > BUDGET) process.exitCode = 1;

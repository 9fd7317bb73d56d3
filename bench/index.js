// Runs the benchmarks behind docs/performance.md: all of them, or those named.
//   npm run bench -- speed levels
import { cpus } from 'node:os';

const ALL = [
  'drawing',
  'speed',
  'mount',
  'load',
  'teaching',
  'library',
  'levels',
  'strengths',
  'nodes',
  'release',
  'rules',
  'mcts',
  'review',
  'blame',
  'analysis',
  'chance',
  'live',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}": use ${ALL.join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
await import('../scripts/size.js');
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  await import(`./${name}.js`);
}

// Plays changed tunings against the current one on 15x15. Each opening is played with both colours.
//   npm run bench:match -- '{"baseWidth":8}' --openings 200 --nodes 20000
import { parseArgs } from 'node:util';
import { engine, match } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    openings: { type: 'string', default: '200' },
    nodes: { type: 'string', default: '20000' },
  },
});

const openings = readOpenings().slice(PUBLISHED, PUBLISHED + Number(values.openings));
const current = { ...engine.TUNING, nodes: Number(values.nodes) };
const playerOf = (tuning) => (game, seed) => engine.search(game, seed, tuning).square;

for (const text of positionals) {
  const change = JSON.parse(text);
  const unknown = Object.keys(change).find((name) => !(name in current));
  if (unknown) throw new Error(`"${unknown}" is not in tuning.ts.`);
  console.log(
    `${text}: ${match(openings, playerOf({ ...current, ...change }), playerOf(current))}`,
  );
}

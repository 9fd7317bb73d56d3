// Balanced 15x15 openings. From a random one, the side that it favours nearly always wins, whoever
// plays it, and a match then measures little. To choose them again: node bench/openings.js 300
import { readFileSync, writeFileSync } from 'node:fs';
import { engine, finish, randomOpening } from './engine.js';

const FILE = 'bench/openings.txt';

/** The first hundred are kept for the published matches. Tune on the others. */
export const PUBLISHED = 100;

export const readOpenings = () =>
  readFileSync(FILE, 'utf8')
    .trim()
    .split('\n')
    .map((moves) => engine.createGame({ size: 15, moves }));

function isEven(game, nodes, margin) {
  const position = new engine.Position(game, engine.WEIGHTS);
  const { score } = finish(engine.engineMove(position, () => 0, { ...engine.TUNING, nodes }));
  return Math.abs(score) < margin;
}

if (import.meta.filename === process.argv[1]) {
  const lines = [];
  for (let seed = 0; lines.length < Number(process.argv[2]) && seed < 100_000; seed++) {
    const game = randomOpening(`even ${seed}`);
    if (isEven(game, 3_000, 220) && isEven(game, 60_000, 110)) lines.push(game.moves.join(' '));
  }
  writeFileSync(FILE, `${lines.join('\n')}\n`);
}

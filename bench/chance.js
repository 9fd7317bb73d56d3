// How well the `chance` of analyse() predicts the results of self-play on 15x15.
//   node bench/chance.js        tests it on games that it was not fitted to
//   node bench/chance.js fit    prints the constants for src/game/analysis/chance.ts
// Either takes over half an hour. SAMPLES may name a file in which to keep the samples for another run.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { engine, randomOpening } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

const { analyse, chanceOf, createGame, play, CHANCE, TUNING } = engine;
const isFitting = process.argv[2] === 'fit';
const GAMES = isFitting ? 240 : 200;
const POSITIONS_PER_GAME = 3;
const LONGEST_GAME = 100;
const PLAYER = { ...TUNING, nodes: TUNING.nodes / 10 };
const DECIDED = 1_000_000;

/** Half of the openings are balanced and half are random. The two sets share none. */
function openingOf(index, seed) {
  if (index % 2 === 1) return randomOpening(seed);
  return readOpenings()[(isFitting ? PUBLISHED : 0) + index / 2];
}

/** Undoes chanceOf(), so that a sample does not depend on the constants. */
function scoreOf(chance) {
  const lead = (chance - 0.5) / (CHANCE.ceiling - 0.5);
  return Math.abs(lead) > 0.99999 ? Math.sign(lead) * DECIDED : 2 * CHANCE.scale * Math.atanh(lead);
}

async function samplesOf(index) {
  const seed = `chance ${isFitting ? 'fit' : 'test'} ${index}`;
  let game = openingOf(index, seed);
  const start = game.moves.length;
  while (game.status === 'playing' && game.moves.length < LONGEST_GAME)
    game = play(game, engine.search(game, seed, PLAYER).square);

  const random = engine.createRandom(seed);
  const samples = [];
  for (let part = 0; part < POSITIONS_PER_GAME; part++) {
    const share = (part + random()) / POSITIONS_PER_GAME;
    const moves = game.moves.slice(0, start + Math.floor(share * (game.moves.length - start)));
    const position = createGame({ size: 15, moves });
    const [{ outcome, chance }] = await analyse(position);
    const result = game.winner ? Number(game.winner === position.currentPlayer) : 0.5;
    samples.push(outcome ? { proved: chance, result } : { score: scoreOf(chance), result });
  }
  return samples;
}

const file = process.env.SAMPLES;
const kept = file && existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
const games = kept.map((line) => JSON.parse(line));
while (games.length < GAMES) {
  games.push(await samplesOf(games.length));
  if (file) appendFileSync(file, `${JSON.stringify(games.at(-1))}\n`);
}
const samples = games.flat();
const estimated = samples.filter(({ score }) => score !== undefined);
const mean = (list, valueOf) => list.reduce((sum, one) => sum + valueOf(one), 0) / list.length;

if (isFitting) {
  const lossOf = (constants) =>
    mean(estimated, ({ score, result }) => {
      const chance = chanceOf(score, constants);
      return -result * Math.log(chance) - (1 - result) * Math.log(1 - chance);
    });
  let best = CHANCE;
  for (let scale = 50; scale <= 1000; scale += 5)
    for (let percent = 85; percent <= 99; percent++)
      if (lossOf({ scale, ceiling: percent / 100 }) < lossOf(best))
        best = { scale, ceiling: percent / 100 };
  console.log(best, `from ${estimated.length} positions of ${games.length} games`);
} else {
  const edges = [0, 0.2, 0.4, 0.6, 0.8, 1];
  let error = 0;
  for (const [at, low] of edges.slice(0, -1).entries()) {
    const high = edges[at + 1];
    const band = estimated.filter(({ score }) => chanceOf(score) >= low && chanceOf(score) < high);
    const said = mean(band, ({ score }) => chanceOf(score));
    const scored = mean(band, ({ result }) => result);
    const margin =
      1.96 * Math.sqrt(mean(band, ({ result }) => (result - scored) ** 2) / band.length);
    error += (Math.abs(said - scored) * band.length) / estimated.length;
    console.log(
      `${low} to ${high}: ${band.length} positions, said ${said.toFixed(2)}, scored ${scored.toFixed(2)} ± ${margin.toFixed(2)}`,
    );
  }
  const squared = (guess) => mean(estimated, (one) => (guess(one) - one.result) ** 2).toFixed(3);
  console.log(`The mean gap is ${error.toFixed(3)}`);
  console.log(
    `The mean squared error is ${squared(({ score }) => chanceOf(score))}, and ${squared(() => 0.5)} for a constant 0.5`,
  );
  const proofs = samples.filter(({ proved }) => proved !== undefined);
  const held = proofs.filter(({ proved, result }) => proved === result).length;
  console.log(`Of ${proofs.length} proved positions, ${held} ended as proved`);
}

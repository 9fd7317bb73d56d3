// How fast the engine searches on 15x15. To profile it: node --cpu-prof bench/nodes.js
import { engine } from './engine.js';
import { readOpenings } from './openings.js';

const { play, search } = engine;

const MOVES_A_GAME = 24;

let nodes = 0;
let moves = 0;
let slowest = 0;
const start = performance.now();
for (let seed = 0; seed < 3; seed++) {
  let game = readOpenings()[seed];
  while (game.status === 'playing' && game.moves.length < MOVES_A_GAME) {
    const before = performance.now();
    const result = search(game, seed);
    slowest = Math.max(slowest, performance.now() - before);
    game = play(game, result.square);
    nodes += result.nodes;
    moves++;
  }
}
const time = performance.now() - start;
console.log(`${Math.round(nodes / time)},000 nodes a second over ${moves} moves of self-play`);
console.log(`${Math.round(time / moves)} ms a move on average, ${Math.round(slowest)} ms at most`);

// Whether a review blames the right move, on games that the engine Rapfi has labelled. In `wins`,
// character n is the side for which it found a forced win before move n, at 400,000 nodes,
// or at 6,000,000 within two moves of a win.
import { readFileSync } from 'node:fs';
import { engine } from './engine.js';

const games = readFileSync('bench/decided-games.jsonl', 'utf8').trim().split('\n').map(JSON.parse);
const count = { found: 0, earlier: 0, blamed: 0, alreadyLost: 0 };
const times = [];
for (const { moves, wins } of games) {
  const game = engine.createGame({ size: 15, moves });
  const start = performance.now();
  const blamed = (await engine.review(game)).map(({ move }) => move);
  times.push(performance.now() - start);

  // It comes just before the winner's last unbroken run. To blame the loser's move before counts too.
  const deciding = wins.replace(new RegExp(`${game.winner}+$`), '').length - 1;
  if (blamed.includes(deciding) || blamed.includes(deciding - 2)) count.found++;
  else if (blamed.at(-1) < deciding) count.earlier++;
  count.blamed += blamed.length;
  count.alreadyLost += blamed.filter((move) => wins[move] === 'ox'[move % 2]).length;
}
console.log(`The deciding move is found in ${count.found} of ${games.length} (aim: 26)`);
console.log(`In ${count.earlier} others, the blame goes further back than the labels do`);
console.log(
  `${count.alreadyLost} of ${count.blamed} blamed moves were already lost (aim: 1 in 20)`,
);
const mean = times.reduce((sum, time) => sum + time) / times.length;
console.log(
  `A review takes ${mean.toFixed(0)} ms on average, and ${Math.max(...times).toFixed(0)} at most`,
);

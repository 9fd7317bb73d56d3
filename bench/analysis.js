// Whether analyse() sees who is winning soon after the move that decides a game, and how soon it answers.
// The games are those of blame.js.
import { readFileSync } from 'node:fs';
import { engine } from './engine.js';
import { median } from './median.js';

const games = readFileSync('bench/decided-games.jsonl', 'utf8').trim().split('\n').map(JSON.parse);
const firstAnswers = [];
const lastAnswers = [];
for (const later of [1, 2]) {
  let seen = 0;
  for (const { moves, wins } of games) {
    const { winner, moves: squares } = engine.createGame({ size: 15, moves });
    const deciding = wins.replace(new RegExp(`${winner}+$`), '').length - 1;
    const game = engine.createGame({ size: 15, moves: squares.slice(0, deciding + 1 + later) });
    const start = performance.now();
    const times = [];
    const onProgress = () => times.push(performance.now() - start);
    const [{ chance }] = await engine.analyse(game, { onProgress });
    if ((game.currentPlayer === winner ? chance : 1 - chance) > 0.7) seen++;
    firstAnswers.push(times[0]);
    lastAnswers.push(times.at(-1));
  }
  console.log(
    `With ${later} more after the deciding move, the winner has over 0.7 in ${seen} of ${games.length} (aim: 27)`,
  );
}
for (const [name, times] of Object.entries({ first: firstAnswers, last: lastAnswers }))
  console.log(
    `The ${name} answer: ${median(times).toFixed(0)} ms in the median, and ${Math.max(...times).toFixed(0)} at most`,
  );

// The time to review 60 moves of 15x15, in hard moves; and whether reading a record is linear.
import { chooseMove, createGame, play, readRecord, review } from 'tic-tac-toe-element/game';

async function timeOf(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

let [moveTime, moves] = [0, 0];
const times = [];
for (let seed = 0; times.length < 8 && seed < 400; seed++) {
  let game = createGame({ size: 15 });
  const strength = 3 + (times.length % 4) * 2;
  while (game.currentPlayer && game.moves.length < 60)
    game = play(game, await chooseMove(game, { strength, seed }));
  if (game.moves.length < 60) continue;
  times.push(await timeOf(() => review(game)));
  for (const length of [5, 15, 25, 35]) {
    moveTime += await timeOf(() =>
      chooseMove(createGame({ ...game, moves: game.moves.slice(0, length) }), { seed }),
    );
    moves++;
  }
}
const ratios = times.map((time) => time / (moveTime / moves)).sort((a, b) => a - b);
console.log(
  `A hard move takes ${Math.round(moveTime / moves)} ms. Reviews of 60 moves, in hard moves (aim: about 10):`,
);
console.log(ratios.map((ratio) => ratio.toFixed(1)).join(', '));

for (const [name, make] of Object.entries({
  'nested SGF': (size) => `(;B[aa]${'(;'.repeat(size / 3)}${')'.repeat(size / 3)})`,
  'an SGF comment': (size) => `(;C[${'\\]'.repeat(size / 2)}])`,
  'Piskvork with a long tail': (size) => `Piskvorky 15x15, 11:11, 0\n${'name\n'.repeat(size / 5)}`,
})) {
  const [small, large] = [make(480_000), make(4_800_000)];
  readRecord(small);
  const [a, b] = [await timeOf(() => readRecord(small)), await timeOf(() => readRecord(large))];
  console.log(`Reading 0.48 and 4.8 MB of ${name}: ${a.toFixed(0)} and ${b.toFixed(0)} ms`);
}

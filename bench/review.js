// The time to review 60 moves of 15x15, in hard moves; and whether reading a record is linear.
// The aim is the time of ten moves by the engine that release.js plays against, which takes twice as long.
import {
  chooseMove,
  createGame,
  play,
  readRecords,
  review,
  writeRecord,
} from 'tic-tac-toe-element/game';

async function timeOf(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

let moveTime = 0;
let moves = 0;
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
  `A hard move takes ${Math.round(moveTime / moves)} ms. Reviews of 60 moves, in hard moves (aim: about 20):`,
);
console.log(ratios.map((ratio) => ratio.toFixed(1)).join(', '));

const spread = createGame({
  size: 15,
  moves: Array.from({ length: 70 }, (_, move) => (move * 47) % 225),
});
const LONG = {
  sgf: writeRecord(spread).replace(/^[^\n]*|\)\n$/g, ''),
  list: spread.moves.join(' '),
};
const copies = (text, size) => text.repeat(size / text.length);
for (const [name, make] of Object.entries({
  'nested SGF': (size) => `(;B[aa]${'(;'.repeat(size / 3)}${')'.repeat(size / 3)})`,
  'an SGF comment': (size) => `(;C[${'\\]'.repeat(size / 2)}])`,
  'many games of renju': (size) => copies(`(;RU[Renju]${LONG.sgf})`, size),
  'RIF XML': (size) =>
    `<games>${copies(`<game bresult="1"><move>${LONG.list}</move></game>`, size)}</games>`,
  'PlayOK text': (size) =>
    copies(`[Event "?"]\n[Site "PlayOK"]\n[Black "a"]\n[White "b"]\n\n${LONG.list}\n`, size),
  'unclosed XML': (size) => `<game>${'<a "'.repeat(size / 4)}`,
  'Piskvork with a long tail': (size) => `Piskvorky 15x15, 11:11, 0\n${'name\n'.repeat(size / 5)}`,
})) {
  const small = make(480_000);
  const large = make(4_800_000);
  readRecords(small);
  const a = await timeOf(() => readRecords(small));
  const b = await timeOf(() => readRecords(large));
  console.log(`Reading 0.48 and 4.8 MB of ${name}: ${a.toFixed(0)} and ${b.toFixed(0)} ms`);
}

// How long a puzzle takes to answer, beside a hard move; and a page of 50 replays, beside 50 games.
import { readFileSync } from 'node:fs';
import { chooseMove, createGame, findDefence, findWin, play } from '../dist/game/index.js';
import { launch, open, serve } from '../test/support/pages.js';
import { median } from './median.js';

async function timed(work) {
  const start = performance.now();
  return [await work(), performance.now() - start];
}

const hard = [];
const answers = [];
let unproved = 0;
for (const [, line] of readFileSync('demo/puzzles/collection.ts', 'utf8').matchAll(
  /'(15 \w+ . 6 .+)'/g,
)) {
  const [size, rule, first, , ...squares] = line.split(' ');
  const [x, o] = squares.map((list) => list.replace(/[a-z]/g, ' $&'));
  const game = createGame({ size, rule, first, position: `x:${x} o:${o}` });
  // The right move, and what weaker players would try.
  const tries = [(await findWin(game, { winIn: 6 })).square];
  for (const strength of [1, 3, 5]) tries.push(await chooseMove(game, { strength, seed: 1 }));
  for (const next of [...new Set(tries)].map((square) => play(game, square))) {
    const [{ holds }, time] = await timed(() => findDefence(next, { winIn: 5 }));
    answers.push(time);
    unproved += Number(holds === null);
  }
  hard.push(
    (
      await timed(() =>
        chooseMove(createGame({ size, rule, moves: squares[0].match(/[a-z]\d+/g).slice(0, 4) }), {
          seed: 1,
        }),
      )
    )[1],
  );
}
const mean = (times) => times.reduce((sum, time) => sum + time) / times.length;
console.log(
  `${answers.length} first moves in wins in 6: ${mean(answers).toFixed(0)} ms on average and ${Math.max(...answers).toFixed(0)} at most, ${unproved} unproved; a hard move ${mean(hard).toFixed(0)} ms, ratio ${(mean(answers) / mean(hard)).toFixed(2)}`,
);

const [browser, site] = await Promise.all([launch(), serve()]);
const page = await open(
  browser,
  site.add(
    'page',
    '<!doctype html><script src="tic-tac-toe.js"></script><script src="tic-tac-toe-replay.js"></script><body>',
  ),
);
const moves = Array.from({ length: 40 }, (_, move) => (move * 47) % 225)
  .map((at) => String.fromCharCode(97 + (at % 15)) + (1 + Math.floor(at / 15)))
  .join(' ');
const times = [[], []];
for (let round = 0; round < 5; round++) {
  for (const [index, html] of [
    `<tic-tac-toe-replay size="15">${moves}</tic-tac-toe-replay>`,
    `<tic-tac-toe size="15" moves="${moves}"></tic-tac-toe>`,
  ].entries()) {
    times[index].push(
      await page.evaluate(async (html) => {
        document.body.replaceChildren();
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const start = performance.now();
        document.body.innerHTML = html.repeat(50);
        await Promise.all([...document.body.children].map((tag) => tag.settled));
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        return performance.now() - start;
      }, html),
    );
  }
}
const [replays, games] = times.map(median);
console.log(
  `50 replays of 15x15: ${replays.toFixed(0)} ms; 50 games: ${games.toFixed(0)} ms, ratio ${(replays / games).toFixed(2)}`,
);
await browser.close();
site.close();

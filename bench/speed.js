// The element in a real browser: the cost of a move and of mounting, and whether thinking blocks the page.
import { launch, onDisk, open, serve, STRICT_POLICY } from '../test/support/pages.js';
import { ISOLATED, timeMount } from './in-page.js';
import { median } from './median.js';

const [browser, site, otherSite] = await Promise.all([launch(), serve(), serve()]);
const host = (script = 'tic-tac-toe.js') =>
  `<!doctype html><script src="${script}"></script><body>`;

const page = await open(browser, site.add('speed', host(), ISOLATED));
console.log(await browser.version());

/** Milliseconds from play() to settled, averaged over whole games that are not won. */
async function timeMoves(size, withLayout) {
  const board = Object.assign(document.createElement('tic-tac-toe'), { size });
  document.body.replaceChildren(board);
  const stride = (move) => (move * 47) % 361;
  const squares =
    size === 3 ? [4, 6, 0, 8, 7, 1, 3, 5] : Array.from({ length: 60 }, (_, move) => stride(move));
  let time = 0;
  let moves = 0;
  while (moves < 240) {
    board.reset();
    await board.settled;
    board.getBoundingClientRect();
    for (const square of squares) {
      const start = performance.now();
      board.play(square);
      await board.settled;
      if (withLayout) board.getBoundingClientRect();
      time += performance.now() - start;
      moves++;
    }
  }
  return time / moves;
}

/** The same for a move and its undo in turn, in the middle of a game. */
async function timeUndos(size) {
  const moves = size === 3 ? [4, 6, 0] : Array.from({ length: 60 }, (_, move) => (move * 47) % 361);
  const board = Object.assign(document.createElement('tic-tac-toe'), { size, moves });
  document.body.replaceChildren(board);
  await board.settled;
  const start = performance.now();
  for (let round = 0; round < 120; round++) {
    board.play(1);
    await board.settled;
    board.undo();
    await board.settled;
  }
  return (performance.now() - start) / 240;
}

/** The lengths of the main thread's tasks, in order, in a trace of the computer's first 16 moves on 19x19, in a new tab. */
async function taskLengths(url) {
  const tab = await open(await browser.createBrowserContext(), url);
  await tab.evaluate(async () => {
    const settings = { size: 19, moves: 'j10 k11 k9 i11', level: 'hard', delay: 0, seed: 1 };
    await document.body.appendChild(Object.assign(document.createElement('tic-tac-toe'), settings))
      .settled;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await tab.tracing.start({
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await tab.$eval('tic-tac-toe', (board) => {
    board.addEventListener('game-change', () => board.moves.length === 20 && board.remove());
    board.computer = 'both';
    return board.settled;
  });
  const { traceEvents } = JSON.parse(Buffer.from(await tab.tracing.stop()));
  await tab.close();
  const { pid, tid } = traceEvents.find(({ name }) => name === 'FunctionCall');
  const tasks = traceEvents.filter(
    (event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid,
  );
  // Tasks of under a millisecond are the browser's own, and would make the percentile look better.
  return tasks
    .map(({ dur = 0 }) => dur / 1000)
    .filter((time) => time >= 1)
    .sort((a, b) => a - b);
}

/** Times two cases turn and turn about, so that both see the same machine, and prints their medians. */
async function compare(label, measure, small, large, limit) {
  const times = [[], []];
  for (let round = 0; round < 31; round++) {
    for (const [index, args] of [small, large].entries()) {
      times[index].push(await page.evaluate(measure, ...args));
    }
  }
  const [a, b] = times.map(median);
  console.log(
    `${label}: ${a.toFixed(3)} and ${b.toFixed(3)} ms, ratio ${(b / a).toFixed(2)}${limit ? ` (aim: at most ${limit})` : ''}`,
  );
}

await compare('A move to updated DOM, 3x3 and 19x19', timeMoves, [3, false], [19, false], 2);
await compare('Moves and undos in turn', timeUndos, [3], [19], 2);
await compare('A move with style and layout', timeMoves, [3, true], [19, true]);
await compare('Mounting 9 and 361 cells', timeMount, [3, 1], [19, 1], 40);
await compare('Mounting 10 and 100 games', timeMount, [3, 10], [3, 100], 10);
await page.close();

const file = onDisk(host());
for (const [name, url] of Object.entries({
  'another origin': site.add('other', host(`${otherSite.url}tic-tac-toe.js`)),
  'file://': file.url,
  'the strict policy': site.add('strict', host(), { 'content-security-policy': STRICT_POLICY }),
})) {
  const tasks = await taskLengths(url);
  const most = tasks[Math.ceil(0.99 * tasks.length) - 1];
  const longest = tasks.at(-1);
  console.log(
    `${tasks.length} tasks while thinking, ${name}: 99% within ${most.toFixed(1)} ms (aim: 16), the longest ${longest.toFixed(0)} ms (limit: 50)`,
  );
}

file.close();
await browser.close();
site.close();
otherSite.close();

// Whether the computer's thinking blocks the page, in a real browser.
import { launch, onDisk, open, serve, STRICT_POLICY } from '../test/support/pages.js';

const [browser, site, otherSite] = await Promise.all([launch(), serve(), serve()]);
const host = (script = 'tic-tac-toe.js') =>
  `<!doctype html><script src="${script}"></script><body>`;

console.log(await browser.version());

/** The processor time of each of the main thread's tasks, in order, in a trace of the computer's first 16 moves on 19x19, in a new tab. */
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
    .map(({ tdur = 0 }) => tdur / 1000)
    .filter((time) => time >= 1)
    .sort((a, b) => a - b);
}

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

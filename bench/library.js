// How long a page is blocked while a tag opens an opening library of 5 MB, and how much the tag draws.
import { launch, open, serve } from '../test/support/pages.js';
import { largeLibrary } from '../test/support/trees.js';
import { median } from './median.js';

const ROUNDS = 5;
const [browser, site] = await Promise.all([launch(), serve()]);
site.add('library.sgf', largeLibrary());

/** The longest gap between two timers is the longest task, with the frame that follows it. */
async function openLibrary(name) {
  const start = performance.now();
  let longest = 0;
  let last = start;
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  document.body.innerHTML = `<${name} src="library.sgf" no-engine></${name}>`;
  const tag = document.body.firstChild;
  await tag.settled;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
  clearInterval(timer);
  return { longest, total: last - start, elements: tag.shadowRoot.querySelectorAll('*').length };
}

for (const name of ['tic-tac-toe-replay', 'tic-tac-toe-analysis']) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const page = await open(
      browser,
      site.add(name, `<!doctype html><script src="${name}.js"></script><body>`),
    );
    rounds.push(await page.evaluate(openLibrary, name));
    await page.close();
  }
  const blocks = rounds.map(({ longest }) => longest);
  console.log(
    `<${name}> opens it in ${median(rounds.map(({ total }) => total)).toFixed(0)} ms, with ${rounds[0].elements} elements beside its board. ` +
      `The longest block is ${median(blocks).toFixed(0)} ms in the median round, and ${Math.max(...blocks).toFixed(0)} at most (aim: 200)`,
  );
}
await browser.close();
site.close();

// Mounting, against the first release, which measured nothing. It needs the git history.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, open, serve } from '../test/support/pages.js';
import { buildRelease } from '../test/compat/build-release.js';
import { median } from './median.js';
import { processorTime } from './processor-time.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const pages = [];
for (const [index, root] of [buildRelease('cc96fc5'), '.'].entries()) {
  site.add(`${index}.js`, readFileSync(join(root, 'dist/tic-tac-toe.js')));
  const url = site.add(`${index}`, `<!doctype html><script src="${index}.js"></script><body>`);
  const context = await browser.createBrowserContext();
  pages.push(await open(context, url, (page) => page.setViewport({ width: 1280, height: 720 })));
}

/** Runs in the page. It resolves when the games are painted. */
async function mount(size, count) {
  document.body.innerHTML = `<tic-tac-toe size="${size}"></tic-tac-toe>`.repeat(count);
  await Promise.all([...document.body.children].map((board) => board.settled));
  await new Promise((end) => requestAnimationFrame(() => setTimeout(end)));
}

for (const [label, size, count, rounds] of [
  ['One 3x3', 3, 1, 61],
  ['A hundred', 3, 100, 15],
  ['One 15x15', 15, 1, 31],
]) {
  const times = [[], []];
  const layouts = [];
  for (let round = 0; round < rounds; round++) {
    for (const [index, page] of pages.entries()) {
      await page.bringToFront();
      await page.evaluate(mount, size, 0);
      const before = await page.metrics();
      times[index].push(await processorTime(page, () => page.evaluate(mount, size, count)));
      layouts[index] = (await page.metrics()).LayoutCount - before.LayoutCount;
    }
  }
  const [first, now] = times.map(median);
  console.log(
    `${label}: ${now.toFixed(1)} ms against ${first.toFixed(1)} ms in cc96fc5, ratio ${(now / first).toFixed(2)} (aim: at most 2); ${layouts[1]} layouts against ${layouts[0]}`,
  );
}

await browser.close();
site.close();

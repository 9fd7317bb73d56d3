// Mounting, against the first release, which measured nothing. It needs the git history.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, open, serve } from '../test/support/pages.js';
import { buildRelease } from '../test/compat/build-release.js';
import { ISOLATED, timeMount } from './in-page.js';
import { median } from './median.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const pages = [];
for (const [index, root] of [buildRelease('cc96fc5'), '.'].entries()) {
  site.add(`${index}.js`, readFileSync(join(root, 'dist/tic-tac-toe.js')));
  const url = site.add(
    `${index}`,
    `<!doctype html><script src="${index}.js"></script><body>`,
    ISOLATED,
  );
  const context = await browser.createBrowserContext();
  pages.push(await open(context, url, (page) => page.setViewport({ width: 1280, height: 720 })));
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
      await page.evaluate('document.body.replaceChildren(); document.body.offsetHeight');
      const before = await page.metrics();
      times[index].push(await page.evaluate(timeMount, size, count));
      // The next case should not share the processor with this one's first paint.
      await page.evaluate(() => new Promise((end) => requestAnimationFrame(() => setTimeout(end))));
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

// Runs the manual's code as a reader would: in a folder of its own, bundled, in a browser.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { codeBlocks } from './markdown.js';
import { open } from './pages.js';

/** Writes `files` in `folder`, and opens the tutorial's page with the bundle of game.js. */
export function openProgram(browser, site, folder, files, prepare) {
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  const entryPoints = [resolve(folder, 'game.js')];
  site.add('bundle.js', buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text);
  return open(browser, site.add('program', codeBlocks('docs/tutorial.md', 'html')[0]), prepare);
}

export async function pressSquares(page, squares) {
  for (const square of squares.split(' ')) await page.click(`my-game >>> [square=${square}]`);
}

/** Waits until the status of `<my-game>` has a text. */
export function statusBecomes(page, text) {
  const hasStatus = (text) =>
    document.querySelector('my-game').shadowRoot.querySelector('[role=status]').textContent ===
    text;
  return page.waitForFunction(hasStatus, { polling: 20 }, text);
}

/** The squares that hold a side's marks, in reading order. */
export function squaresOf(page, player) {
  return page.$$eval(`my-game >>> [mark=${player}]`, (cells) =>
    cells.map(({ square }) => square).join(' '),
  );
}

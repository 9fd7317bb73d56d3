// Two friends in the demo as a game server serves it, each in a browser of their own.
import { browser, choose, copied, pressInMore } from './demo.js';
import { until } from './live.js';
import { open } from './pages.js';

export const newBrowser = async (url, prepare) =>
  open(await browser.createBrowserContext(), url, prepare);

/** Calls a method of the live tag that is on show. */
export const call = (page, method, ...args) =>
  page.$eval(
    '#table tic-tac-toe-live',
    (board, method, args) => board[method](...args).then(() => {}),
    method,
    args,
  );

/** X, who invites, and O. */
export async function meet(url, prepare) {
  const x = await newBrowser(url, prepare);
  await choose(x, 'opponent', 'online');
  await until(x, 'status === "Waiting for your friend"');
  const link = await copied(x, '#copy-link');
  return { x, o: await sitDown(link, 'o', prepare), link };
}

export async function setUpTable(url) {
  const organiser = await newBrowser(url);
  await pressInMore(organiser, '#host');
  await until(organiser, 'board.connection === "online"');
  return { organiser, link: await copied(organiser, '#copy-link') };
}

export async function sitDown(link, side, prepare) {
  const page = await newBrowser(link, prepare);
  await until(page, `board.side === "${side}"`);
  return page;
}

/** The pages take turns, from the first. */
export async function playOut(pages, moves) {
  for (const [index, square] of moves.split(' ').entries()) {
    await until(pages[index % 2], 'status === "Your turn"');
    await call(pages[index % 2], 'play', square);
  }
}

/** Closes the page and opens the demo in a new one, which has only what is stored for good. */
export async function restart(page, url, prepare) {
  const context = page.browserContext();
  const next = await open(context, 'about:blank', prepare);
  await page.close();
  await next.goto(url);
  return next;
}

export const isGone = (page, selector) =>
  page.waitForFunction((selector) => !document.querySelector(selector), { polling: 20 }, selector);

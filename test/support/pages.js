// A browser and small servers on localhost, for what needs a whole page of its own.
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { browserName, launchOptions } from '../../scripts/browser.js';

export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

/** For tests that need Chromium's DevTools protocol. */
export const chromiumOnly = { skip: browserName !== 'chromium' && 'needs Chromium' };

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

export const launch = async () => puppeteer.launch(await launchOptions());

/** Serves `folder` under `base`, and the pages given to `add`. No character set is declared. */
export async function serve(folder = 'dist', base = '/') {
  const added = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = `${folder}/${pathname.slice(base.length) || 'index.html'}`;
    const isFile = pathname.startsWith(base) && existsSync(file);
    const { body, headers } = added.get(pathname) ?? { body: isFile ? readFileSync(file) : '' };
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(pathname)] ?? 'text/html',
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}${base}`;
  return {
    url,
    add(name, body, headers) {
      added.set(base + name, { body, headers });
      return url + name;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Puts a page in a temporary folder beside the one-file build, to be opened from `file://`. */
export function onDisk(html) {
  const folder = mkdtempSync(join(tmpdir(), 'tic-tac-toe-'));
  const page = join(folder, 'index.html');
  copyFileSync('dist/tic-tac-toe.js', join(folder, 'tic-tac-toe.js'));
  writeFileSync(page, html);
  return { url: pathToFileURL(page).href, close: () => rmSync(folder, { recursive: true }) };
}

/** Opens a page, and collects its uncaught errors in `page.problems`. */
export async function open(context, url, prepare) {
  const page = await context.newPage();
  page.problems = [];
  page.on('pageerror', ({ message }) => {
    // The browser asks for an icon by itself, and a strict policy refuses it.
    if (!message.includes('favicon.ico')) page.problems.push(message);
  });
  await prepare?.(page);
  await page.goto(url);
  return page;
}

/** Waits for the first game on the page, and returns what it holds and shows. */
export const stateOf = (page) =>
  page.$eval('tic-tac-toe', async (board) => {
    await board.settled;
    const { moves, score, shadowRoot } = board;
    return {
      moves,
      score: { ...score },
      status: shadowRoot.querySelector('[part=status]').textContent,
    };
  });

/** Finds a square or a part of the first game on the page. */
export const find = (page, name) =>
  page.evaluateHandle((name) => {
    const root = document.querySelector('tic-tac-toe').shadowRoot;
    const selector = `[square="${name}"], [part="${name}"]`;
    return (
      root.querySelector(selector) ??
      root.querySelector('tic-tac-toe-modal').shadowRoot.querySelector(selector)
    );
  }, name);

export async function click(page, ...names) {
  await page.bringToFront?.();
  for (const name of names) {
    await stateOf(page);
    await (await find(page, name)).click();
  }
  return stateOf(page);
}

/** Resolves once the first game on the page has exactly these moves. */
export const reaches = (page, moves) =>
  page.$eval(
    'tic-tac-toe',
    (board, moves) =>
      new Promise((resolve) => {
        const check = () => board.moves.join(' ') === moves && resolve();
        board.addEventListener('game-change', check);
        check();
      }),
    moves,
  );

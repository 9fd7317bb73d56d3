import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chromiumOnly, click, find, launch, open, serve, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const url = site.add(
  'game',
  `<!doctype html><meta name="viewport" content="width=device-width"><script src="tic-tac-toe.js"></script>
   <tic-tac-toe storage-key="game"></tic-tac-toe><div style="height: 300vh"></div>`,
);

const openFresh = async (prepare) => open(await browser.createBrowserContext(), url, prepare);
const openPhone = () =>
  openFresh((page) =>
    page.setViewport({ width: 375, height: 667, hasTouch: true, isMobile: true }),
  );
const openWithMedia = (name, value) =>
  openFresh(async (page) =>
    (await page.createCDPSession()).send('Emulation.setEmulatedMedia', {
      features: [{ name, value }],
    }),
  );

describe('devices and preferences', () => {
  closePagesAfterEach(browser, site);

  it('one tap is one move', chromiumOnly, async () => {
    const page = await openPhone();
    await page.evaluate(
      `clicks = 0; document.querySelector('tic-tac-toe').shadowRoot.addEventListener('cell-click', () => clicks++)`,
    );
    for (const square of ['b2', 'a1']) await (await find(page, square)).tap();
    assert.deepEqual(
      [(await stateOf(page)).moves, await page.evaluate('clicks')],
      [['b2', 'a1'], 2],
    );
  });

  it(
    'a swipe that starts on the board scrolls the page, and plays nothing',
    chromiumOnly,
    async () => {
      const page = await openPhone();
      const { x, y } = await (await find(page, 'b1')).clickablePoint();
      await page.touchscreen.touchStart(x, y);
      for (let step = 1; step <= 10; step++) await page.touchscreen.touchMove(x, y - 20 * step);
      await page.touchscreen.touchEnd();
      await page.waitForFunction('scrollY > 100');
      assert.deepEqual((await stateOf(page)).moves, []);
    },
  );

  it(
    'confirm="small" asks for a second tap on small squares, and not for a second click',
    chromiumOnly,
    async () => {
      const page = await openPhone();
      const tap = async (square) => (
        await (await find(page, square)).tap(),
        (await stateOf(page)).moves
      );
      await page.$eval('tic-tac-toe', (board) => (board.confirm = 'small'));
      assert.deepEqual(await tap('b2'), ['b2']);
      await page.$eval('tic-tac-toe', (board) => Object.assign(board, { size: 15 }).settled);
      assert.deepEqual([await tap('h8'), await tap('h9'), await tap('h9')], [[], [], ['h9']]);
      assert.deepEqual((await click(page, 'a1')).moves, ['h9', 'a1']);
    },
  );

  it('reduced motion stops every animation', chromiumOnly, async () => {
    const animationsWith = async (preference) =>
      (await openWithMedia('prefers-reduced-motion', preference)).$eval(
        'tic-tac-toe',
        async (board) => {
          for (const square of ['a1', 'b1', 'a2', 'b2', 'a3']) board.play(square);
          await board.settled;
          const hosts = [board, ...board.shadowRoot.querySelectorAll('*')];
          return hosts.flatMap(({ shadowRoot }) => shadowRoot?.getAnimations() ?? []).length;
        },
      );
    assert.ok((await animationsWith('no-preference')) > 0);
    assert.equal(await animationsWith('reduce'), 0);
  });

  it(
    'forced colours outline the squares and draw marks in the text colour',
    chromiumOnly,
    async () => {
      const page = await openWithMedia('forced-colors', 'active');
      await click(page, 'b2');
      const { border, stroke, text } = await (
        await find(page, 'b2')
      ).evaluate((cell) => ({
        border: getComputedStyle(cell).borderTopWidth,
        stroke: getComputedStyle(cell.shadowRoot.querySelector('svg')).stroke,
        text: getComputedStyle(document.body).color,
      }));
      assert.deepEqual([border, stroke], ['1px', text]);
    },
  );

  it('a thousand removed games are collected, thinking or not', chromiumOnly, async () => {
    const page = await openFresh();
    await page.evaluate(async () => {
      window.games = [];
      for (let index = 0; index < 1000; index++) {
        const board = Object.assign(document.createElement('tic-tac-toe'), {
          storageKey: `game ${index}`,
          delay: 600_000,
        });
        document.body.append(board);
        if (index % 2) board.computer = 'x';
        else board.hint();
        if (index % 5) await board.updateComplete;
        board.remove();
        window.games.push(new WeakRef(board));
      }
      // The remaining game shares the page's observers with the removed ones, and must not keep those
      // in memory.
      await document.querySelector('tic-tac-toe').hint();
      await new Promise(requestAnimationFrame);
    });
    const devTools = await page.createCDPSession();
    for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
    assert.equal(await page.evaluate(() => window.games.filter((game) => game.deref()).length), 0);
  });

  it('the actors that a game has left behind are collected', chromiumOnly, async () => {
    const page = await openFresh();
    await page.$eval('tic-tac-toe', async (board) => {
      window.actors = [];
      for (let index = 0; index < 100; index++) {
        Object.assign(board, { computer: index % 2 ? 'x' : null, delay: 600_000, seed: 1 });
        window.actors.push(new WeakRef(board.actor));
        document.body.append(board);
      }
      await new Promise(requestAnimationFrame);
    });
    const devTools = await page.createCDPSession();
    for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
    assert.equal(await page.evaluate(() => window.actors.filter((ref) => ref.deref()).length), 0);
  });

  it('search memory stays under 16 MB, and two people use none', async () => {
    const page = await openFresh((page) =>
      page.evaluateOnNewDocument(() => {
        window.bytes = 0;
        for (const name of Object.getOwnPropertyNames(window).filter((name) =>
          /\dArray$/.test(name),
        )) {
          window[name] = new Proxy(window[name], {
            construct(Type, args) {
              const array = new Type(...args);
              window.bytes += array.byteLength;
              return array;
            },
          });
        }
      }),
    );
    await click(page, 'a1', 'b1', 'a2', 'b2', 'a3');
    assert.ok((await page.evaluate('bytes')) < 100);
    await page.$eval('tic-tac-toe', (board) =>
      Object.assign(board, { size: 19, moves: 'j10 k11 k9', seed: 1 }).hint(),
    );
    const bytes = await page.evaluate('bytes');
    assert.ok(bytes > 1e6 && bytes < 16e6, `${bytes} bytes`);
  });
});

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { newId, openTag, outcome, startServer, until } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const server = await startServer(['--origin', site.url]);

async function seatTwo(attributes, prepare) {
  const room = newId();
  const pages = [];
  for (const own of [attributes, ''])
    pages.push(
      await openTag(
        await browser.createBrowserContext(),
        site,
        `server="${server.url}" room="${room}" ${own}`,
        prepare,
      ),
    );
  return pages;
}

async function begin(x, o) {
  await x.evaluate('board.play("a1")');
  await until(o, 'status === "Your turn"');
  await o.evaluate('board.play("b2")');
}

const DIGITS =
  '[...board.shadowRoot.querySelectorAll("[part=clock]")].map(({ textContent }) => textContent.trim()).join()';

describe('<tic-tac-toe-live> with a clock', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  it('gives the game, in real time, to the player whose friend has closed the page', async () => {
    const [x, o] = await seatTwo('clock="0.05"');
    await begin(x, o);
    await x.close();
    await until(o, 'status === "O wins" && /X ran out of time/.test(note)');
    assert.deepEqual(
      await o.evaluate(
        '[board.game.line, board.timeLeft, board.score.o, events.filter(({ type }) => type === "player-win").length]',
      ),
      [[], { x: 0, o: 3000 }, 1, 1],
    );
  });

  it('goes by no device’s time of day, ticks without a render or a shift, and warns of the last ten seconds', async () => {
    const [x, o] = await seatTwo('clock="5"', (page) =>
      page.evaluateOnNewDocument(() => {
        const date = Date.now;
        const now = performance.now.bind(performance);
        Date.now = () => date() - 5e9;
        performance.now = () => now() + (window.skipped ?? 0);
      }),
    );
    assert.equal(await o.evaluate(DIGITS), '5:00,5:00');
    await begin(x, o);
    await until(x, 'status === "Your turn"');
    await x.bringToFront();
    assert.deepEqual(await violations(x), []);
    const [changed, boxes] = await x.evaluate(async () => {
      const root = window.board.shadowRoot;
      const boxes = new Set();
      const measure = () =>
        boxes.add(
          JSON.stringify(
            [...root.querySelectorAll('[part]')].map((part) => part.getBoundingClientRect()),
          ),
        );
      measure();
      const records = await new Promise((resolve) =>
        new MutationObserver(resolve).observe(root, {
          subtree: true,
          childList: true,
          attributes: true,
        }),
      );
      window.skipped = window.board.timeLeft.x - 8000;
      while (!/seconds left/.test(root.querySelector('[aria-live]').textContent)) {
        await new Promise(requestAnimationFrame);
        window.skipped += Math.max(0, window.board.timeLeft.x - 8000);
      }
      measure();
      return [records.map(({ target }) => target.closest('[part]').part.value), boxes.size];
    });
    assert.deepEqual([changed, boxes], [['clock'], 1]);
  });

  it('offers another clock, or none, and says which', async () => {
    const [x, o] = await seatTwo('');
    assert.deepEqual(
      [
        await x.evaluate('[board.clock, board.timeLeft]'),
        await outcome(x, 'reset({ clock: "soon" })'),
      ],
      [[null, null], 'bad-setting'],
    );
    for (const [clock, words, digits] of [
      ['3+2', 'Clock: 3 minutes, plus 2 seconds a move.', '3:00,3:00'],
      [null, 'No clock.', ''],
    ]) {
      await x.evaluate((clock) => window.board.reset({ clock }), clock);
      await until(o, `note === "X asks for a new game. ${words}"`);
      await o.evaluate('board.accept()');
      await until(x, `board.clock === ${JSON.stringify(clock)} && ${DIGITS} === "${digits}"`);
    }
  });

  it('keeps a review open when the friend offers a new game', async () => {
    const [x, o] = await seatTwo('');
    await begin(x, o);
    await o.evaluate('board.resign().then(() => board.review())');
    await until(x, 'board.game.winner');
    await x.evaluate('board.reset()');
    await until(
      o,
      '/asks for a new game/.test(note) && ["moves", "accept", "next"].every((part) => board.shadowRoot.querySelector(`[part=${part}]`))',
    );
    await o.evaluate('board.accept()');
    await until(o, '!board.shadowRoot.querySelector("[part=moves]")');
  });
});

import assert from 'node:assert/strict';
import { newId, openTag, until } from './live.js';
import { seeded } from './reference.js';

/**
 * Two pages play on as fast as they can, while `crash` is called 20 times at seeded moments. No move
 * that was acknowledged may be lost, none may be played twice, and neither page is reloaded.
 */
export async function playThroughCrashes({ browser, site, urls, crash }) {
  const room = newId();
  const random = seeded(1);
  const pages = [];
  for (const url of urls) {
    pages.push(
      await openTag(
        await browser.createBrowserContext(),
        site,
        `server="${url}" room="${room}" size="20" in-a-row="20"`,
      ),
    );
  }
  for (const page of pages) {
    await page.evaluate(() => {
      const { board } = window;
      Object.assign(window, { acknowledged: [], goal: 0 });
      // A refused move is tried again at the next interval.
      setInterval(() => {
        const move = board.game.moves.length;
        if (move >= window.goal || board.game.currentPlayer !== board.side) return;
        board.play(move).then(
          ({ moves }) => window.acknowledged.push([move, moves[move]]),
          () => {},
        );
      }, 5);
    });
  }
  const all = (action) => Promise.all(pages.map(action));

  for (let round = 1; round <= 20; round++) {
    await all((page) => page.evaluate(`goal = ${round * 12}`));
    await until(pages[0], `board.game.moves.length >= ${round * 12 - 10 + random(4)}`);
    await crash(round);
    await all((page) =>
      until(page, `board.connection === 'online' && board.game.moves.length === ${round * 12}`),
    );
  }

  const [moves, others] = await all((page) => page.evaluate('board.game.moves'));
  const acknowledged = (await all((page) => page.evaluate('acknowledged'))).flat();
  assert.deepEqual(others, moves);
  assert.ok(acknowledged.length > 200, `only ${acknowledged.length} moves were acknowledged`);
  assert.equal(
    new Set(acknowledged.map(([move]) => move)).size,
    acknowledged.length,
    'a move was lost and played again',
  );
  for (const [move, square] of acknowledged) assert.equal(moves[move], square);
  assert.deepEqual(
    pages.flatMap(({ problems }) => problems),
    [],
  );
  await all((page) => page.close());
}

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { closePagesAfterEach } from '../../support/close-pages.js';
import {
  browser,
  choose,
  copied,
  isInView,
  saved,
  shows,
  site,
  textOf,
} from '../../support/demo.js';
import { lists } from '../../support/demo-games.js';
import {
  call,
  isGone,
  meet,
  newBrowser,
  playOut,
  restart,
  setUpTable,
  sitDown,
} from '../../support/demo-online.js';
import { press, startServer, until } from '../../support/live.js';

const server = await startServer();
const X_WINS = 'a1 b1 a2 b2 a3';

describe('a room in the demo', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  it('keeps a table’s invite when its organiser picks a clock or a board', async () => {
    const { organiser, link } = await setUpTable(server.url);
    await organiser.click('#clocks [value="3+2"]');
    await choose(organiser, 'size', '4');
    await until(organiser, 'board.size === 4 && board.clock === "3+2"');
    assert.equal(await copied(organiser, '#copy-link'), link);
    await until(await sitDown(link, 'x'), 'board.size === 4 && board.clock === "3+2"');
    await organiser.waitForSelector('#clocks:disabled');
  });

  it('keeps its organiser out of the seats after the first game', async () => {
    const { organiser, link } = await setUpTable(server.url);
    const players = [await sitDown(link, 'x'), await sitDown(link, 'o')];
    await playOut(players, X_WINS);
    await until(organiser, 'board.game.winner');
    await call(players[1], 'stand');
    await organiser.reload();
    await until(organiser, 'board.game.winner && board.className === "host"');

    const again = await restart(organiser, server.url);
    await shows(again, '#finished-rooms', 'X won.');
    await again.goto(link);
    await until(again, 'board.game.winner && board.className === "host" && board.side === null');
    assert.equal(await copied(again, '#copy-link'), link);
  });

  it('is there after a restart, with its score and the offer of another game', async () => {
    const { x, o } = await meet(server.url);
    await playOut([x, o], X_WINS);
    await until(o, 'board.game.winner');
    const back = await restart(o, server.url);
    await shows(back, '#finished-rooms', 'You lost.');
    assert.equal(await back.$('#waiting'), null);
    await call(x, 'reset');
    await shows(back, '#waiting', 'Waiting for your answer');
    assert.match(await textOf(back, '#finished-rooms li'), /your answer\s+Won 0, lost 1, tied 0/);
    assert.deepEqual(await violations(back, 'demo-app'), []);
    await back.click('#waiting');
    await press(back, 'accept');
    await until(back, 'status === "Your turn" && board.score.x === 1');
  });

  it('calls a player who is with the computer, and tells them of a loss on time', async () => {
    const { x, o } = await meet(server.url);
    await call(o, 'reset', { clock: '0.1' });
    await until(x, '/6 seconds/.test(note)');
    await call(x, 'accept');
    await playOut([o, x], 'c3 b2');
    await choose(x, 'opponent', 'computer');
    await shows(x, '#rooms', 'Their turn');
    await until(o, '/X has left/.test(note)');
    await playOut([o], 'a1');
    await shows(x, '#waiting', 'Your turn online');
    await shows(x, '#waiting', 'You lost on time online');
    assert.ok(await isInView(x, '#waiting'));
    await until(o, 'board.ending === "time" && !/is back/.test(note)');

    await x.reload();
    await (await x.waitForSelector('#waiting')).click();
    await until(x, 'note === "You ran out of time."');
    await x.click('#past');
    await shows(x, '#past-list li:only-child', 'You lost.');
    assert.equal(await x.$('#waiting'), null);
  });

  it('shows that the friend waits for the answer to a take-back or a draw', async () => {
    const { x, o } = await meet(server.url);
    await playOut([x, o], 'b2 a1 c3');
    await choose(x, 'opponent', 'computer');
    for (const offer of ['undo', 'offerDraw']) {
      await shows(x, '#rooms', 'Their turn');
      assert.equal(await x.$('#waiting'), null);
      await call(o, offer);
      for (const where of ['#waiting', '#rooms']) await shows(x, where, 'Waiting for your answer');
      await call(o, 'decline');
    }
  });

  it('says how to move a seat, which the old browser lets go of, and the name follows', async () => {
    const { x, o, link } = await meet(server.url);
    await o.type('#name', 'Blue\n');
    await playOut([x], 'b2');
    await until(x, '/Blue/.test(status)');
    const moved = await newBrowser(link);
    await shows(moved, '#move-seat', 'Close the game in your other browser');
    assert.deepEqual(await violations(moved, 'demo-app'), []);

    await choose(o, 'opponent', 'computer');
    await shows(o, '#waiting', 'Your turn online');
    await isGone(moved, '#move-seat');
    await press(moved, 'sit');
    await press(x, 'accept');
    await until(moved, 'status === "Your turn" && board.name === "Blue"');
    await until(x, '/Blue/.test(status)');
    await shows(moved, '#notice', 'You play on as Blue.');
    await isGone(o, '#waiting, #rooms');
  });

  it('lists one past game for a win that was taken back and then lost', async () => {
    const { x, o } = await meet(server.url);
    await playOut([x, o], X_WINS);
    await call(x, 'undo');
    await press(o, 'accept');
    await playOut([x, o], 'c3 b3');
    await until(x, 'board.game.winner === "o"');
    for (const [page, result] of [
      [x, 'You lost.'],
      [o, 'You won.'],
    ]) {
      await page.bringToFront();
      await page.click('#past');
      await shows(page, '#past-list li:only-child', result);
    }
  });

  it('is the same one for each press of Someone online, and new invites can be told apart', async () => {
    const page = await newBrowser(server.url);
    const links = new Set();
    for (let presses = 0; presses < 3; presses++) {
      await choose(page, 'opponent', 'computer');
      await choose(page, 'opponent', 'online');
      await until(page, 'status === "Waiting for your friend"');
      links.add(await copied(page, '#copy-link'));
    }
    assert.equal(links.size, 1);

    for (const count of [1, 2]) {
      await page.click('#new-room');
      await page.waitForSelector(`#rooms li:nth-child(${count})`);
      await until(page, 'status === "Waiting for your friend"');
    }
    await choose(page, 'opponent', 'computer');
    await page.waitForSelector('#rooms li:nth-child(3)');
    const rows = await page.$$eval('#rooms a', (all) => all.map(({ textContent }) => textContent));
    assert.equal(new Set(rows).size, 3, rows.join());
  });

  it('has five buttons with whole labels on a small phone, in every language', async () => {
    const { x, o } = await meet(server.url);
    await x.bringToFront();
    await x.setViewport({ width: 320, height: 568 });
    const cutLabels = async (board) => {
      const cut = [];
      for (const lang of ['en', 'de', 'fr', 'es', 'pt', 'ja', 'zh', 'ar']) {
        await Object.assign(board, { lang }).settled;
        await new Promise(requestAnimationFrame);
        const labels = [...board.shadowRoot.querySelectorAll('[part=controls] button > span')];
        if (labels.length !== 5) cut.push(`${lang} has ${labels.length} labels`);
        for (const { scrollWidth, clientWidth, textContent } of labels)
          if (scrollWidth > clientWidth) cut.push(textContent);
      }
      board.lang = 'en';
      return cut;
    };
    assert.deepEqual(await x.$eval('tic-tac-toe-live', cutLabels), []);
    await playOut([x, o], 'a1 b2');
    await until(x, 'status === "Your turn"');
    assert.deepEqual(await x.$eval('tic-tac-toe-live', cutLabels), []);
  });

  it('carries the reason into saved files and past games', async () => {
    const { x, o } = await meet(server.url);
    await playOut([x, o], 'a1 b2');
    await call(x, 'offerDraw');
    await press(o, 'accept');
    await until(x, 'board.ending === "agreed"');
    await x.bringToFront();
    assert.match(await saved(x), /RE\[0\]GC\[A draw was agreed\.\]/);

    await call(x, 'reset');
    await until(o, '/new game/.test(note)');
    await call(o, 'accept');
    await playOut([o], 'b2');
    await until(x, 'status === "Your turn"');
    await call(x, 'abort');
    await playOut([o, x], 'c3 a1');
    await call(x, 'resign');
    assert.match(await saved(x), /RE\[W\+R\]/);

    await x.click('#past');
    await lists(x, 2);
    await x.click('#past-list li:last-child a');
    await shows(x, '#ending', 'A draw was agreed.');
    await x.click('#review-past');
    await shows(x, '#notice', 'A draw was agreed.');
    await x.reload();
    await shows(x, '#notice', 'A draw was agreed.');
    assert.match(await saved(x), /RE\[0\]GC\[A draw was agreed\.\]/);
  });
});

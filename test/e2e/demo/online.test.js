import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import {
  browser,
  choose,
  copied,
  isInView,
  paste,
  pressInMore,
  showDevelopers,
  shows,
  site,
  textOf,
} from '../../support/demo.js';
import { press, startServer, until } from '../../support/live.js';
import { chromiumOnly, open } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const server = await startServer();

const visit = async (url = server.url, prepare) =>
  open(await browser.createBrowserContext(), url, prepare);
const hasTitle = (page, title) =>
  page.waitForFunction((title) => document.title === title, { polling: 20 }, title);
const chosen = (page) =>
  page.$$eval('#side :checked', (all) => all.map(({ value }) => value).slice(0, -1));

async function invite(page) {
  await choose(page, 'opponent', 'online');
  await until(page, 'status === "Waiting for your friend"');
  return copied(page, '#copy-link');
}

/** Two people in a room, X and O. */
async function seatTwo() {
  const x = await visit();
  const link = await invite(x);
  const o = await visit(link);
  await until(o, 'board.side === "o"');
  return { x, o, link };
}

describe('the demo online', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  for (const [width, height] of [
    [320, 568],
    [390, 664],
    [844, 390],
    [1280, 720],
  ]) {
    it(`shows the invite with the words and the board at ${width}x${height}`, async () => {
      const page = await visit(server.url, async (page) => {
        await page.setViewport({ width, height });
        await page.evaluateOnNewDocument(
          'navigator.share = async (data) => { window.shared = data; }',
        );
      });
      const link = await invite(page);
      const parts = ['status', 'board', 'controls'].map(
        (part) => `tic-tac-toe-live >>> [part=${part}]`,
      );
      for (const selector of ['#copy-link', '#share', '#show-qr', ...parts])
        assert.ok(await isInView(page, selector), selector);
      await page.click('#share');
      assert.equal(await page.evaluate('shared.url'), link);
      await page.click('#show-qr');
      await page.waitForSelector('#qr img[src]', { visible: true });
      assert.ok(await isInView(page, '#qr'));
    });
  }

  it('changes the tab’s title when the friend comes, and passes axe before and after', async () => {
    const x = await visit();
    const link = await invite(x);
    assert.deepEqual(
      [await x.title(), await violations(x, 'demo-app')],
      ['Waiting for your friend · Tic-tac-toe', []],
    );
    await visit(link);
    await hasTitle(x, 'Your turn · Tic-tac-toe');
    assert.match(await textOf(x, '#link-status'), /Both seats are taken/);
    assert.deepEqual(await violations(x, 'demo-app'), []);
  });

  it('makes a new room for each invite, and lists the unfinished ones with whose turn it is', async () => {
    const { x, o, link } = await seatTwo();
    await o.type('#name', '<Blue>\n');
    await press(x, 'b2');
    await until(o, 'status === "Your turn"');
    await choose(x, 'opponent', 'computer');
    await shows(x, '#rooms', 'Their turn');

    const second = await invite(x);
    assert.notEqual(second, link);
    await until(await visit(second), 'board.side === "o"');

    await press(o, 'a1');
    await until(o, 'board.game.moves.length === 2');
    await x.bringToFront();
    await x.goto(server.url);
    await shows(x, '#rooms li:last-child', 'Your turn');
    assert.match(await textOf(x, '#rooms li:last-child bdi'), /^3×3 · <Blue>$/);
    assert.deepEqual(await violations(x, 'demo-app'), []);
    await x.click('#rooms li:first-child button');
    await x.click('#rooms a');
    await until(x, 'board.side === "x" && board.game.moves.length === 2');
    assert.equal(await x.$('#rooms'), null);

    await x.$eval('tic-tac-toe-live', (board) => board.resign());
    await choose(x, 'opponent', 'friend');
    assert.deepEqual([await x.$('#rooms'), x.problems], [null, []]);
  });

  it('lists the room that an earlier page kept for each board, and drops one that has gone', async () => {
    const { x, link } = await seatTwo();
    await x.goto(server.url);
    await x.evaluate(
      (room) => {
        localStorage.removeItem('tic-tac-toe-demo:rooms');
        Object.assign(localStorage, {
          'tic-tac-toe-demo:room:3': room,
          'tic-tac-toe-demo:room:4': 'gone',
        });
      },
      /room=(\w+)/.exec(link)[1],
    );
    await x.bringToFront();
    await x.reload();
    await shows(x, '#rooms li:only-child', 'X’s turn');
    await x.click('#rooms a');
    await until(x, 'board.side === "x"');
  });

  it('has no invite to copy until the room is there', chromiumOnly, async () => {
    const page = await visit();
    await page.setBypassServiceWorker(true);
    await page.setRequestInterception(true);
    const held = new Promise((resolve) =>
      page.on('request', (request) =>
        request.url().endsWith('live.js') ? resolve(request) : request.continue(),
      ),
    );
    await choose(page, 'opponent', 'online');
    await choose(page, 'size', '4');
    assert.deepEqual(
      await page.$$eval('#invite .help, #copy-link:disabled', (all) =>
        all.map(({ textContent }) => textContent.trim()),
      ),
      ['Copy invite', 'Connecting…'],
    );
    await (await held).continue();
    await until(page, 'status === "Waiting for your friend" && board.size === 4');
    assert.match(await copied(page, '#copy-link'), /#room=\w{24}&v=1$/);
  });

  it('offers another board to the friend, in the same room', async () => {
    const { x, o, link } = await seatTwo();
    await choose(x, 'size', '4');
    await until(o, '/4×4/.test(note)');
    await choose(x, 'size', '3');
    await until(o, '!/4×4/.test(note)');

    await choose(x, 'size', '5');
    await until(o, '/5×5/.test(note)');
    await o.$eval('tic-tac-toe-live', (board) => board.decline());
    await until(x, '/said no/.test(note)');
    assert.deepEqual(await chosen(x), ['online', '3']);

    await choose(x, 'size', '15');
    await choose(x, 'rule', 'renju');
    await until(o, '/15×15: Renju/.test(note)');
    await o.$eval('tic-tac-toe-live', (board) => board.accept());
    for (const page of [x, o]) {
      await until(page, 'board.rule === "renju"');
      assert.deepEqual(
        [await chosen(page), await page.evaluate('location.href')],
        [['online', '15', 'renju'], link],
      );
    }
  });

  it('takes a pasted invite, gives the game the top once both sit, and offers a clock', async () => {
    const x = await visit();
    const link = await invite(x);
    await x.click('#clocks [value="3+2"]');
    await until(x, 'board.clock === "3+2"');
    const o = await visit();
    await paste(o, `Come and play! ${link}`);
    await until(o, 'board.side === "o" && board.timeLeft.o === 180000');
    for (const page of [x, o]) await page.waitForSelector('#side #invite');
    assert.deepEqual(
      [await o.$('#stage #invite'), await textOf(o, '#clocks [aria-pressed=true] small')],
      [null, '+2 s a move'],
    );

    await o.click('#clocks [value=""]');
    await hasTitle(x, 'Waiting for your answer · Tic-tac-toe');
    await x.$eval('tic-tac-toe-live', (board) => board.accept());
    await until(o, 'board.clock === null');
  });

  it('puts a game that waits for one’s move in view, and keeps it once it is over', async () => {
    const { x, o } = await seatTwo();
    await press(x, 'b2');
    await until(o, 'status === "Your turn"');
    await o.setViewport({ width: 320, height: 568 });
    await o.goto(server.url);
    await o.waitForSelector('#waiting');
    assert.ok(await isInView(o, '#waiting'));
    await o.click('#waiting');
    await until(o, 'status === "Your turn"');
    await x.$eval('tic-tac-toe-live', (board) => board.resign());
    await until(o, 'board.game.winner');
    await o.reload();
    await until(o, 'board.game.winner');
    await o.click('#past');
    await shows(o, '#past-list li:only-child', 'You won.');
  });

  it('says who resigned in the review and the replay, and offers the win that was missed', async () => {
    const { x, o } = await seatTwo();
    for (const [index, square] of ['a1', 'b1', 'a2', 'b2', 'c3', 'c1'].entries()) {
      const page = index % 2 ? o : x;
      await until(page, 'status === "Your turn"');
      await press(page, square);
    }
    await until(x, 'status === "Your turn"');
    await x.$eval('tic-tac-toe-live', (board) => board.resign());
    await until(o, 'status === "You win"');
    await x.bringToFront();
    await x.$eval('tic-tac-toe-live', (board) => board.review());
    await shows(x, '#notice', 'The loser had a win');
    await x.click('tic-tac-toe-live >>> [part=moves] > :last-child');
    await until(x, '/X resigned/.test(status)');

    await x.click('#past');
    await (await x.waitForSelector('#past-list a')).click();
    await shows(x, '#ending', 'X resigned.');
    await x.click('#review-past');
    await shows(x, '#notice', 'Can you find it?');
    assert.match(await textOf(x, '#notice p'), /^X resigned\. O won\./);
    await x.reload();
    await shows(x, '#notice', 'X resigned. O won.');
  });

  it('says that an invite’s room has gone, makes none, and offers a new one', async () => {
    const page = await visit(`${server.url}#room=long-gone&v=1`);
    await shows(page, '#table', 'This game is no longer there.');
    await page.reload();
    await shows(page, '#table', 'This game is no longer there.');
    assert.deepEqual(await violations(page, 'demo-app'), []);
    await page.click('#start-again');
    await until(page, 'status === "Waiting for your friend" && board.room !== "long-gone"');
  });

  it('gives a teacher a link that seats two, and one that only watches', async () => {
    const teacher = await visit();
    await pressInMore(teacher, '#host');
    await until(teacher, 'board.connection === "online"');
    await choose(teacher, 'size', '15');
    await until(teacher, 'board.connection === "online" && board.size === 15');
    const seats = await copied(teacher, '#copy-link');
    const watch = await copied(teacher, '#copy-watch-link');
    assert.match(watch, /&watch=1&v=2$/);

    const pages = [teacher];
    await teacher.goto(seats);
    for (const link of [watch, seats, seats]) {
      pages.push(await visit(link));
      await until(pages.at(-1), 'board.connection === "online" && board.size === 15');
      if (link === watch)
        assert.equal(await isInView(pages[1], 'tic-tac-toe-live >>> [part=sit]'), false);
    }
    await teacher.reload();
    await until(teacher, 'board.connection === "online"');
    const sides = pages.map((page) => page.$eval('#table tic-tac-toe-live', ({ side }) => side));
    assert.deepEqual(await Promise.all(sides), [null, null, 'x', 'o']);
    assert.deepEqual(
      [await pages[1].$('#invite'), await copied(teacher, '#copy-link')],
      [null, await copied(pages[2], '#copy-link')],
    );
  });

  it('offers a snippet that makes a live game on the board on show', async (test) => {
    const other = await startServer(['--origin', site.url]);
    test.after(() => other.stop());
    const page = await visit(other.url);
    await choose(page, 'size', '15');
    await choose(page, 'rule', 'caro');
    await invite(page);
    await showDevelopers(page);
    await page.goto(
      site.add('live-snippet', `<!doctype html>${await copied(page, '#copy-snippet')}`),
    );
    await until(
      page,
      'status === "Waiting for your friend" && board.size === 15 && board.rule === "caro"',
    );
  });
});

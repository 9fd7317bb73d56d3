import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, describe, it } from 'node:test';
import {
  newId,
  openTag,
  outcome,
  press,
  startRelay,
  startServer,
  until,
} from '../../support/live.js';
import { launch, open, serve, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const server = await startServer(['--origin', site.url]);
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const visit = async (room, attributes = '', prepare) =>
  openTag(
    await browser.createBrowserContext(),
    site,
    `${attributes} server="${server.url}" room="${room}"`,
    prepare,
  );
const eventsOf = (page, type) =>
  page.evaluate((type) => window.events.filter((event) => event.type === type), type);
const spoken = (page) =>
  page.$eval('tic-tac-toe-live >>> [aria-live]', ({ textContent }) => textContent.trim());

async function seatTwo(attributes) {
  const room = newId();
  const pages = [await visit(room, attributes), await visit(room)];
  await until(pages[0], 'status === "Your turn"');
  return [...pages, room];
}

async function playOut(pages, squares) {
  for (const [index, square] of squares.entries()) {
    await until(pages[index % 2], 'status === "Your turn"');
    await press(pages[index % 2], square);
  }
}

describe('<tic-tac-toe-live>', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  it('with stones calls the seats Black and White, for that visitor alone', async () => {
    const [x, o, room] = await seatTwo('look="stones"');
    await playOut([x, o], ['b2']);
    await until(x, 'status === "White’s turn"');
    assert.match(
      await x.$eval('body >>> [part=score]', ({ textContent }) => textContent),
      /Friend \(White\)/,
    );
    assert.equal(
      await o.$eval('body >>> [square=b2]', (cell) => cell.getAttribute('aria-label')),
      'b2, X, last move',
    );
    await o.evaluate('board.stand()');
    const watcher = await visit(room, 'look="stones" watch');
    assert.equal(await watcher.$eval('body >>> [part=sit]', ({ title }) => title), 'Play as White');
  });

  it('plays a game, a review and a rematch, and tells each side where it stands', async () => {
    const room = newId();
    const x = await visit(room, 'name="<b>Red</b>"');
    await until(x, 'status === "Waiting for your friend" && board.side === "x"');
    const o = await visit(room, 'size="15"');
    await until(x, 'status === "Your turn" && note === "O has joined."');
    await until(o, 'status === "<b>Red</b>’s turn" && board.size === 3');
    assert.deepEqual(
      [
        await outcome(o, 'play("a1")'),
        await outcome(x, 'play("z9")'),
        await outcome(x, 'review()'),
      ],
      ['not-your-turn', 'off-board', 'not-your-turn'],
    );

    await playOut([x, o], ['a1', 'b1', 'a2', 'b2', 'a3']);
    await until(o, 'board.score.x === 1');
    assert.match(await spoken(o), /played a3\. <b>Red<\/b> wins\. Score: <b>Red<\/b> 1, You 0/);
    assert.deepEqual(
      (await eventsOf(o, 'player-move')).map(({ source }) => source),
      ['remote', 'person', 'remote', 'person', 'remote'],
    );
    assert.deepEqual((await eventsOf(o, 'player-win'))[0].line, ['a1', 'a2', 'a3']);

    await press(o, 'review');
    await until(
      o,
      '/let <b>Red/.test(status) && !board.shadowRoot.querySelector("[part=try-again]")',
    );
    await press(x, 'play-again');
    await until(x, 'note === "Waiting for O to agree."');
    await until(o, 'note === "<b>Red</b> asks for a new game."');
    await press(o, 'accept');
    await until(
      o,
      'status === "Your turn" && board.game.moves.length === 0 && board.score.x === 1',
    );
    assert.deepEqual([...x.problems, ...o.problems], []);
  });

  it('asks for a takeback, which can be declined, and resigns at the second press', async () => {
    const [x, o] = await seatTwo();
    assert.deepEqual(await x.evaluate('board.play(4).then(({ moves }) => moves)'), ['b2']);
    await press(x, 'undo');
    await until(o, 'note === "X asks to take back a move."');
    await o.evaluate(AXE);
    assert.deepEqual(
      await o.evaluate('axe.run(board).then(({ violations }) => violations.map(({ id }) => id))'),
      [],
    );
    await press(o, 'decline');
    await until(x, 'note === "O said no."');
    await x.evaluate('board.undo()');
    await until(o, '/asks/.test(note)');
    await o.evaluate('board.undo()');
    await until(x, 'board.game.moves.length === 0');

    await o.evaluate('board.focus()');
    for (const key of ['Tab', 'Tab', 'Enter']) await o.keyboard.press(key);
    await until(o, '/Press Resign again/.test(note) && board.game.status === "playing"');
    await o.keyboard.press('Enter');
    await until(x, 'status === "X wins" && board.game.winner === "x" && board.score.x === 1');
    assert.equal((await eventsOf(x, 'player-win')).length, 1);
  });

  it('keeps a seat through a reload and a second tab, and lets a third visitor watch', async () => {
    const room = newId();
    const x = await visit(room);
    const tab = await open(x.browserContext(), x.url());
    await until(tab, 'board.side === "x" && /your own invite/.test(note)');
    await tab.close();
    const o = await visit(room);
    const watcher = await visit(room);
    const address = o.url();
    await until(watcher, 'board.side === null && /watching/.test(note)');
    assert.deepEqual(
      [await outcome(watcher, 'play("a1")'), await outcome(watcher, 'resign()')],
      ['not-your-turn', 'not-your-turn'],
    );

    await o.close();
    await until(x, 'note === "O has left."');
    await x.evaluate('board.play("b2")');
    const again = await open(o.browserContext(), address);
    await until(again, 'board.side === "o" && status === "Your turn"');
    await until(x, 'note === "O is back."');
    await until(watcher, 'board.game.moves[0] === "b2"');
    await again.evaluate('board.name = "Blue"');
    await until(x, 'status === "Blue’s turn"');
    assert.deepEqual((await eventsOf(x, 'room-change')).at(-1).seats.o, {
      name: 'Blue',
      present: true,
    });
  });

  it('makes a room of its own, and keeps its seat with storage blocked and when it is moved', async () => {
    const block = (page) =>
      page.evaluateOnNewDocument(() =>
        Object.defineProperty(window, 'localStorage', {
          get: () => {
            throw new DOMException('', 'SecurityError');
          },
        }),
      );
    const page = await openTag(
      await browser.createBrowserContext(),
      site,
      `server="${server.url}"`,
      block,
    );
    assert.match(await page.evaluate('board.getAttribute("room")'), /^[\da-f]{24}$/);
    await page.evaluate('document.body.append(board); board.play("b2")');
    assert.deepEqual(await page.evaluate('[board.side, board.confirm, board.game.moves]'), [
      'x',
      'small',
      ['b2'],
    ]);
    assert.deepEqual([page.problems, await eventsOf(page, 'game-error')], [[], []]);
  });

  it('shows a move as pending, and plays it once when its answer is lost', async (test) => {
    const relay = await startRelay(() => server.url);
    test.after(relay.close);
    const [x, o] = await seatTwo(`server="${relay.url}"`);
    relay.dropsAnswers = true;
    await x.evaluate('window.move = board.play("b2"); board.updateComplete');
    assert.deepEqual(
      await x.evaluate(
        '[board.game.moves, board.shadowRoot.querySelector("[part~=cell-preview]").square]',
      ),
      [[], 'b2'],
    );
    await until(o, 'board.game.moves.length === 1');
    relay.dropsAnswers = false;
    await x.evaluate('dispatchEvent(new Event("online"))');
    assert.deepEqual(await x.evaluate('move.then(({ moves }) => moves)'), ['b2']);
    assert.deepEqual(
      (await eventsOf(x, 'player-move')).map(({ source }) => source),
      ['script'],
    );
  });

  it('says so when the network is dead, and catches up by itself when it is back', async (test) => {
    const relay = await startRelay(() => server.url);
    test.after(relay.close);
    const room = newId();
    const x = await visit(room);
    const o = await visit(room, `server="${relay.url}"`);
    await x.evaluate('board.play("b2")');
    await until(o, 'status === "Your turn"');
    relay.isDown = true;
    await press(o, 'a1');
    await until(o, 'status === "Reconnecting…" && note === "That could not be sent. Try again."');
    assert.deepEqual(
      [await outcome(o, 'play("a1")'), (await eventsOf(o, 'game-error'))[0].error],
      ['offline', 'offline'],
    );
    await x.evaluate('board.resign()');
    relay.isDown = false;
    await until(
      o,
      'board.connection === "online" && board.score.o === 1 && board.game.moves.length === 1',
    );
  });

  it('settles as offline where there is no server, and refuses bad settings', async () => {
    const page = await visit(
      'no spaces',
      `server="${site.url}" name="${'n'.repeat(41)}" lang="ja"`,
    );
    await until(page, 'board.connection === "offline" && status === "接続中…"');
    assert.deepEqual(
      (await eventsOf(page, 'game-error')).map(({ error }) => error),
      ['bad-setting', 'bad-setting'],
    );
  });

  it('is the demo’s Online opponent, by an invite with no secret in it', async () => {
    const x = await open(await browser.createBrowserContext(), server.url);
    await x.click('input[value=online]');
    await until(x, 'status === "Waiting for your friend"');
    await x.evaluate('navigator.clipboard.writeText = async (text) => { window.copied = text; }');
    await x.click('#copy-link');
    const invite = await x.evaluate('copied');
    assert.match(invite, /\/#room=[\da-f]{24}&v=1$/);
    await x.waitForSelector('#qr img[src^="data:image/svg"]');

    const o = await open(await browser.createBrowserContext(), `${invite}.`);
    await playOut([x, o], ['b2']);
    await until(o, 'status === "Your turn"');
    assert.deepEqual(
      [await x.title(), await o.title()],
      ['Tic-tac-toe', 'Your turn · Tic-tac-toe'],
    );

    await o.click('input[value=computer]');
    assert.deepEqual([(await stateOf(o)).moves, await o.title()], [[], 'Tic-tac-toe']);
    await o.click('#rooms a');
    await until(o, 'board.side === "o" && board.game.moves[0] === "b2"');
    assert.deepEqual([...x.problems, ...o.problems], []);
  });
});

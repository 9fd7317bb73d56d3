import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { newId, openTag, outcome, press, shown, startServer, until } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site, otherSite] = await Promise.all([launch(), serve(), serve()]);
const server = await startServer(['--origin', site.url]);

const visit = async (room, attributes = '', from = site) =>
  openTag(
    await browser.createBrowserContext(),
    from,
    `${attributes} server="${server.url}" ${room && `room="${room}"`}`,
  );
const errorsOf = (page) => page.evaluate('events.flatMap(({ error }) => error ?? [])');
const centreOf = async (page, part) => {
  const { x, y } = await (await (await shown(page, part)).waitHandle()).clickablePoint();
  return [x, y];
};

async function seatTwo() {
  const room = newId();
  const pages = [await visit(room), await visit(room)];
  await pages[0].evaluate('board.play("b2")');
  await until(pages[1], 'status === "Your turn"');
  return [...pages, room];
}

describe('<tic-tac-toe-live>, at the edges', () => {
  closePagesAfterEach(browser, site, otherSite);
  after(() => server.stop());

  it('moves a player to another browser with one press from each person', async () => {
    const [x, o, room] = await seatTwo();
    const phone = await visit(room, 'name="Blue"');
    const context = o.browserContext();
    const address = o.url();
    assert.equal(await outcome(phone, 'sit("o")'), 'not-your-turn');
    await until(
      x,
      'board.shadowRoot.querySelector("[part=watchers]")?.textContent === "Watching: 1"',
    );
    await o.close();
    await press(phone, 'sit');
    await until(x, 'note === "Blue asks to take over as O."');
    assert.deepEqual(await violations(x), []);
    await press(x, 'accept');
    await until(
      phone,
      'board.side === "o" && status === "Your turn" && board.game.moves.length === 1',
    );
    const old = await context.newPage();
    await old.goto(address);
    await until(old, 'board.side === null && /given to someone else/.test(note)');
  });

  it('says that a seat’s holder is here for as long as they are, and gives them the seat back', async () => {
    const [x, o, room] = await seatTwo();
    const phone = await visit(room);
    const context = o.browserContext();
    const address = o.url();
    await outcome(phone, 'sit("o")');
    await x.evaluate('board.undo()');
    await until(phone, 'note === "That seat is taken, and its player is here."');
    await o.close();
    await until(phone, '/so you are watching/.test(note)');
    await phone.evaluate('board.sit()');
    await until(x, '/take over/.test(note)');
    await x.evaluate('board.accept()');
    const old = await context.newPage();
    await old.goto(address);
    await press(old, 'sit');
    await until(old, 'board.side === "o"');
  });

  it('lets two friends carry on when both have changed browser', async () => {
    const [x, o, room] = await seatTwo();
    await Promise.all([x.close(), o.close()]);
    const one = await visit(room);
    const other = await visit(room);
    await until(one, '/Both players are away/.test(note)');
    await press(one, 'sit');
    await until(other, 'board.shadowRoot.querySelectorAll("[part=sit]").length === 1');
    await press(other, 'sit');
    await until(other, 'status === "Your turn" && board.game.moves.length === 1');
    await until(one, 'board.side === "x"');
  });

  it('lets a teacher set up a table, and two players share a page by their secrets', async () => {
    const room = newId();
    const page = await visit(room, 'watch size="15" rule="caro"');
    await until(page, 'board.side === null && /A seat is free/.test(note)');
    const sides = await page.evaluate(async () => {
      const { server, room } = window.board;
      window.pupils = [];
      for (const letter of 'é=') {
        const tag = Object.assign(document.createElement('tic-tac-toe-live'), {
          server,
          room,
          secret: letter.repeat(256),
        });
        await document.body.appendChild(tag).settled;
        window.pupils.push(tag);
      }
      return window.pupils.map((tag) => [tag.side, tag.rule, tag.hasAttribute('secret')]);
    });
    assert.deepEqual(sides, [
      ['x', 'caro', false],
      ['o', 'caro', false],
    ]);
    await page.evaluate('pupils[0].stand()');
    await page.evaluate('board.sit()');
    assert.deepEqual(await page.evaluate('[board.side, pupils[0].side]'), ['x', null]);
  });

  it('takes any method for a button’s handler', async () => {
    const [x, o] = await seatTwo();
    const handle = (page, method) =>
      page.evaluate(`board.${method}(new MouseEvent('click')).then(() => board.side)`);
    assert.deepEqual([await handle(o, 'stand'), await handle(o, 'sit')], [null, 'o']);
    await until(x, 'status === "O’s turn"');
    await handle(x, 'reset');
    await until(o, 'note === "X asks for a new game."');
    await handle(o, 'accept');
    await until(x, 'board.game.moves.length === 0 && board.size === 3');
  });

  it('offers a rematch on another board, and says which', async () => {
    const [x, o] = await seatTwo();
    assert.equal(await outcome(x, 'reset({ rule: "renju" })'), 'bad-setting');
    await x.evaluate('board.reset({ size: 15, rule: "renju" })');
    await until(o, 'note === "X asks for a new game on 15×15: Renju."');
    await o.evaluate('board.accept()');
    await until(x, 'board.size === 15 && board.inARow === 5 && board.game.rule === "renju"');
  });

  it('takes a double click for one press, on any button', async () => {
    const [x, o] = await seatTwo();
    await o.bringToFront();
    await o.mouse.click(...(await centreOf(o, 'resign')), { count: 2 });
    await until(o, '/Press Resign again/.test(note)');
    assert.equal(await o.evaluate('board.settled.then(() => board.game.status)'), 'playing');

    await x.evaluate('board.undo()');
    await until(
      o,
      '/asks to take back/.test(note) && board.shadowRoot.querySelector("[part=controls]").getAnimations().length === 0',
    );
    const point = await centreOf(o, 'decline');
    await o.mouse.click(...point);
    await until(o, '!/asks/.test(note)');
    await o.mouse.click(...point);
    await until(o, 'board.side === "o" && !/Resign/.test(note)');
    assert.deepEqual(await o.evaluate('board.settled.then(() => [board.side, board.game.moves])'), [
      'o',
      ['b2'],
    ]);
  });

  it('ignores a press on Accept, by mouse or key, just after the offer was swapped', async () => {
    const [x, o] = await seatTwo();
    await x.evaluate('board.undo()');
    await o.bringToFront();
    const point = await centreOf(o, 'accept');
    await o.$eval('tic-tac-toe-live >>> [part=accept]', (button) => button.focus());
    // The clock stands still, so that the presses are in time on any machine.
    await o.evaluate('performance.now = ((now) => () => now)(performance.now())');
    await x.evaluate('board.reset()');
    await until(o, '/new game/.test(note)');
    await o.keyboard.press('Enter');
    await o.mouse.click(...point);
    assert.deepEqual(await o.evaluate('board.settled.then(() => board.game.moves)'), ['b2']);
  });

  it('shows on the result that the friend resigned, and has left', async () => {
    const [x, o] = await seatTwo();
    await o.evaluate('board.resign()');
    await o.close();
    await until(
      x,
      '/O resigned. O has left./.test(board.shadowRoot.querySelector("tic-tac-toe-modal[open]")?.shadowRoot.textContent)',
    );
  });

  it('says that a room has gone, or that this site is refused, with one error each', async () => {
    const gone = await visit(newId(), 'no-create');
    await until(gone, 'status === "No such room"');
    const refused = await visit(newId(), '', otherSite);
    await until(refused, 'note === "The server does not accept games from this site."');
    assert.deepEqual(
      [await errorsOf(gone), await errorsOf(refused)],
      [['storage'], ['bad-setting']],
    );
    assert.equal(server.output().match(/Refused a page from .* add --origin/g).length, 1);
  });

  it('keeps the room that it made when a framework sets room to nothing at each render', async () => {
    const page = await visit('');
    const rooms = await page.evaluate(async () => {
      const { board } = window;
      const seen = new Set([board.room]);
      for (let render = 0; render < 5; render++) {
        board.room = undefined;
        await board.settled;
        seen.add(board.room).add(board.getAttribute('room'));
      }
      return seen.size;
    });
    assert.equal(rooms, 1);
  });
});

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { newId, openTag, outcome, press, startServer, until } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const server = await startServer(['--origin', site.url]);

const visit = async (room, attributes = '', prepare) =>
  openTag(
    await browser.createBrowserContext(),
    site,
    `server="${server.url}" room="${room}" ${attributes}`,
    prepare,
  );

/** X, O and a watcher, after some moves. */
async function begin(moves, attributes, prepare) {
  const room = newId();
  const pages = [await visit(room, attributes, prepare), await visit(room), await visit(room)];
  for (const [index, square] of moves.entries()) {
    await until(pages[index % 2], 'status === "Your turn"');
    await pages[index % 2].evaluate(`board.play("${square}")`);
  }
  for (const page of pages) await until(page, `board.game.moves.length === ${moves.length}`);
  return [...pages, room];
}

/** Each page shows its reason, also after a reload, which the others see as a friend who leaves and is back. */
async function keepsReasons(pages, ending, reasons) {
  const shows = (page, index) =>
    until(
      page,
      `board.ending === ${JSON.stringify(ending)} && note.startsWith(${JSON.stringify(reasons[index])})`,
    );
  await Promise.all(pages.map(shows));
  for (const page of pages) await page.reload();
  await until(pages[0], '/is back/.test(note)');
  await Promise.all(pages.map(shows));
}

const typesOf = (page) =>
  page.evaluate('events.map(({ type }) => type).filter((type) => /tie|win/.test(type))');

describe('<tic-tac-toe-live>, at the end of a game', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  it('offers a draw, which can be withdrawn, declined or agreed, and scores it as a tie', async () => {
    const [x, o, watcher] = await begin(['a1', 'b2']);
    await press(x, 'draw');
    await until(o, 'note === "X offers a draw."');
    assert.deepEqual(await o.evaluate('[events.at(-1).offer, events.at(-1).drawOffer]'), [
      null,
      'x',
    ]);
    assert.deepEqual(await violations(o), []);
    await until(x, 'note === "Waiting for O to agree."');
    await press(x, 'draw');
    await until(o, '!/draw/.test(note)');
    await x.evaluate('board.offerDraw()');
    await press(o, 'decline');
    await until(x, 'note === "O said no." && board.ending === null');

    await x.evaluate('board.offerDraw()');
    await press(o, 'accept');
    await until(
      x,
      'status === "It’s a tie" && board.shadowRoot.querySelector("tic-tac-toe-modal").open',
    );
    assert.deepEqual(
      [
        await x.evaluate('[board.game.status, board.game.currentPlayer, board.score.tie]'),
        await typesOf(x),
      ],
      [['tie', null, 1], ['tie']],
    );
    assert.equal(await outcome(x, 'play("c3")'), 'game-over');
    await keepsReasons([x, o, watcher], 'agreed', Array(3).fill('A draw was agreed.'));
    await x.evaluate('board.review()');
    await until(x, '/A draw was agreed/.test(status)');
  });

  it('aborts a game that one side never starts, and no later one', async () => {
    const [x, o, watcher] = await begin(['a1'], 'clock="1"');
    assert.equal(await outcome(watcher, 'abort()'), 'not-your-turn');
    await press(x, 'abort');
    await keepsReasons([x, o, watcher], null, ['You aborted', 'X aborted', 'X aborted']);
    assert.deepEqual(await o.evaluate('[board.game.moves, board.score]'), [
      [],
      { x: 0, o: 0, tie: 0 },
    ]);
    await x.evaluate('board.play("b2")');
    await until(o, 'status === "Your turn" && !/aborted/.test(note)');
    await o.evaluate('board.play("a1")');
    assert.deepEqual(
      [await outcome(o, 'abort()'), await o.$('body >>> [part=abort]')],
      ['not-your-turn', null],
    );
  });

  it('says who resigned, as “you” unless the page has its own words', async () => {
    const [x, o, watcher] = await begin(['a1']);
    await x.evaluate('board.resign()');
    await keepsReasons([x, o, watcher], 'resigned', [
      'You resigned.',
      'X resigned.',
      'X resigned.',
    ]);
    await x.evaluate('board.messages = { resigned: "{name} gave up." }');
    await until(x, 'note.startsWith("X gave up.")');
  });

  for (const [ending, moves] of Object.entries({
    line: 'a1 b1 a2 b2 a3',
    full: 'a1 b2 c3 a2 c2 c1 a3 b3 b1',
  })) {
    it(`gives the ending ${ending}`, async () => {
      const [x] = await begin(moves.split(' '));
      assert.equal(await x.evaluate('board.ending'), ending);
    });
  }

  it('sounds when time is short, and answers a late move with the loss on time', async () => {
    const [x, o, watcher] = await begin(['a1'], 'clock="0.05" sound', (page) =>
      page.evaluateOnNewDocument(() => {
        const { send } = WebSocket.prototype;
        window.held = [];
        WebSocket.prototype.send = function (text) {
          if (window.isSlow && text.includes('"act"'))
            window.held.push(() => send.call(this, text));
          else send.call(this, text);
        };
        window.pitches = [];
        window.OscillatorNode = class extends OscillatorNode {
          constructor(context, options) {
            super(context, options);
            window.pitches.push(options.frequency);
          }
        };
      }),
    );
    await o.evaluate('board.play("b2")');
    await until(x, 'status === "Your turn"');
    await x.evaluate(
      'isSlow = true; window.late = board.play("c3").catch(({ message }) => message); 0',
    );
    await until(x, 'board.ending === "time"');
    assert.equal(await x.evaluate('held[0](), late'), 'The game is over: X has run out of time.');
    assert.equal(await x.evaluate('pitches.filter((pitch) => pitch === 880).length'), 3);
    await keepsReasons([x, o, watcher], 'time', ['You ran out of time.', 'X ran out', 'X ran out']);
  });

  it('keeps its clocks when the device’s time is set forward', async () => {
    const [x] = await begin(['a1', 'b2'], 'clock="5"');
    const left = await x.evaluate(() => {
      Date.now = (
        (now) => () =>
          now() + 3_600_000
      )(Date.now);
      document.dispatchEvent(new Event('visibilitychange'));
      return window.board.timeLeft.x;
    });
    assert.ok(left > 200_000);
  });

  it('gives an offer’s clock with its units, in the page’s language', async () => {
    const [x, o] = await begin([]);
    for (const [clock, lang, words] of [
      ['10', 'en', 'Clock: 10 minutes.'],
      ['1+1', 'en_GB', 'Clock: 1 minute, plus 1 second a move.'],
      ['0.5', 'de', 'Uhr: 30 Sekunden.'],
    ]) {
      await o.evaluate(`board.lang = "${lang}"`);
      await x.evaluate(`board.reset({ clock: "${clock}" })`);
      await until(o, `note.endsWith("${words}")`);
    }
  });

  it('leaves a seat at the second press in mid-game, and at the first before it', async () => {
    const [x, o] = await begin([]);
    await press(o, 'stand');
    await until(o, 'board.side === null');
    await o.evaluate('board.sit()');
    await x.evaluate('board.play("b2")');
    await until(o, 'status === "Your turn"');
    await press(o, 'resign');
    await until(o, '/Press Resign again/.test(note)');
    await press(o, 'stand');
    await until(o, '/Press Leave seat again/.test(note) && board.side === "o"');
    await press(o, 'stand');
    await until(o, 'board.side === null && board.ending === null');
  });

  it('lets a second watcher wait in line for a seat', async () => {
    const [x, o, first, room] = await begin(['a1']);
    const second = await visit(room, 'name="Blue"');
    await o.close();
    await press(first, 'sit');
    await until(x, '/A watcher asks/.test(note)');
    await press(second, 'sit');
    await until(second, 'note === "Somebody else is asking for a seat. You are in line."');
    await x.evaluate('board.decline()');
    await until(x, '/Blue asks/.test(note)');
    await until(second, 'note === "Waiting for X to agree."');
  });

  it('follows the game while away, and shows as back when that ends', async () => {
    const [x, o] = await begin([]);
    await o.evaluate('board.away = true');
    await until(x, 'note === "O has left."');
    await x.evaluate('board.play("b2")');
    await until(o, 'status === "Your turn"');
    await o.evaluate('board.away = false');
    await until(x, 'note === "O is back."');
  });
});

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { scratchFolder } from '../../support/consumer.js';
import {
  COMMAND,
  connectTo,
  newId,
  openTag,
  outcome,
  press,
  seat,
  startServer,
  until,
} from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';
import { actFor, RELEASED_DEEDS, stepsOf } from '../../support/random-acts.js';
import { rootOf, sampling } from './builds.js';

const RELEASE = '12a9072';
const OLD_SERVER = [process.execPath, join(rootOf(RELEASE), COMMAND)];
const [browser, site, oldSite] = await Promise.all([
  launch(),
  serve(),
  serve(join(rootOf(RELEASE), 'dist')),
]);
const flags = ['--origin', site.url, '--origin', oldSite.url, '--limit', 'messageBurst=10000'];
const [server, oldServer] = await Promise.all([startServer(flags), startServer(flags, OLD_SERVER)]);

const connect = ({ url }, protocol) => connectTo(url, { auth: { protocol } });
const visit = async (from, { url }, room, attributes = '') =>
  openTag(
    await browser.createBrowserContext(),
    from,
    `server="${url}" room="${room}" ${attributes}`,
  );

describe(`beside ${RELEASE}`, () => {
  closePagesAfterEach(browser, site, oldSite);
  after(() => Promise.all([server.stop(), oldServer.stop()]));

  it('this server answers generated acts as its server does', async () => {
    const factsOf = ({ room, refusal }) => refusal ?? { ...room, created: 0, result: undefined };
    const isSame = async (steps) => {
      const pairs = [];
      for (const one of [server, oldServer])
        pairs.push(await seat(await connect(one, 3), await connect(one, 3)));
      for (const step of steps) {
        const [side, intention] = actFor(step, pairs[0].x.room);
        const [now, then] = await Promise.all(
          pairs.map((pair) => pair.turn(pair[side], intention)),
        );
        assert.deepEqual(factsOf(now), factsOf(then));
      }
      for (const pair of pairs) pair.close();
    };
    await fc.assert(fc.asyncProperty(stepsOf(RELEASED_DEEDS, 60), isSame), sampling(15));
  });

  it('its tag is offered no draw, follows an abort, and plays on', async () => {
    const room = newId();
    const x = await visit(site, server, room);
    const o = await visit(oldSite, server, room, 'name="Blue"');
    await x.evaluate('board.play("a1").then(() => board.abort())');
    await x.evaluate('board.play("b2")');
    await until(o, 'status === "Your turn" && board.game.moves.join() === "b2"');
    await o.evaluate('board.play("a1")');
    await press(x, 'draw');
    await until(x, 'note === "Blue has an older page, which cannot show a draw."');
    assert.equal(await outcome(x, 'offerDraw()'), 'failed');
    await o.evaluate('board.resign()');
    await until(x, 'board.ending === "resigned"');
  });

  it('this tag knows its server’s endings, and says that it has no draws', async () => {
    const room = newId();
    const x = await visit(site, oldServer, room, 'clock="0.05"');
    const o = await visit(site, oldServer, room);
    await x.evaluate('board.play("a1")');
    assert.deepEqual(
      [await outcome(x, 'offerDraw()'), await outcome(x, 'abort()')],
      ['failed', 'failed'],
    );
    assert.equal(await x.$('body >>> :is([part=draw], [part=abort])'), null);
    await until(o, 'status === "Your turn"');
    await o.evaluate('board.play("b2")');
    await until(x, 'board.ending === "time" && note === "You ran out of time."');
  });

  it('its server goes on from a game that was drawn here, with the tie scored', async (test) => {
    const data = ['--data', scratchFolder()];
    const now = await startServer(data);
    const { name, x, o, turn } = await seat(await connect(now, 4), await connect(now, 4), {
      clock: '5',
    });
    for (const [player, act] of [
      [x, 'a1'],
      [o, 'b2'],
      [x, { type: 'draw' }],
      [o, { type: 'accept' }],
    ])
      await turn(player, act);
    await now.stop('SIGTERM');

    const then = await startServer(data, OLD_SERVER);
    test.after(() => then.stop());
    const back = await connect(then, 3);
    await back.join(name, { secret: o.secret });
    const { room } = await back.play('c3');
    assert.deepEqual([room.moves, room.score], [['c3'], { x: 0, o: 0, tie: 1 }]);
  });

  it('the fifth button makes the tag no taller, in any language', async () => {
    const measure = async (from) => {
      const room = newId();
      const page = await visit(from, server, room);
      await (await connect(server, 4)).join(room);
      await until(page, 'status === "Your turn"');
      await page.bringToFront();
      return page.evaluate(async () => {
        const { board } = window;
        const bottoms = {};
        for (const lang of ['en', 'de', 'fr', 'ar']) {
          for (const box of [
            '280px',
            '360px',
            '460px',
            '600px',
            '700px; height: 300px',
            '560px; height: 230px',
          ]) {
            Object.assign(board, { lang, style: `max-width: none; width: ${box}` });
            await board.settled;
            await new Promise(requestAnimationFrame);
            const last = board.shadowRoot.querySelector('[part=stand]');
            bottoms[`${lang} ${box}`] = last.getBoundingClientRect().bottom;
          }
        }
        return bottoms;
      });
    };
    const [now, then] = [await measure(site), await measure(oldSite)];
    assert.deepEqual(
      Object.keys(now).filter((key) => now[key] > then[key] + 1),
      [],
    );
  });
});

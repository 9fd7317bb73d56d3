import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  browser,
  choose,
  copied,
  LINK_V1,
  setStrength,
  shows,
  site,
  textOf,
  visit,
} from '../../support/demo.js';
import { click, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

describe('the demo’s links', () => {
  closePagesAfterEach(browser, site);

  it('sends a game to a friend and back, and leaves their own game alone', async () => {
    const mine = await visit();
    const theirs = await visit();
    const own = await click(theirs, 'c3');
    await choose(mine, 'opponent', 'friend');
    await click(mine, 'b2');

    await theirs.goto(await copied(mine, '#copy-link'));
    await theirs.waitForSelector('#notice', { visible: true });
    await click(theirs, 'a1');
    await theirs.reload();
    await mine.goto(await copied(theirs, '#copy-link'));
    await mine.waitForSelector('#notice', { visible: true });
    assert.deepEqual((await stateOf(mine)).moves, ['b2', 'a1']);

    await theirs.click('#leave');
    assert.deepEqual([await stateOf(theirs), await theirs.evaluate('location.hash')], [own, '']);
  });

  it('opens a format 1 link, and writes it back the same', async () => {
    const page = await visit(`${LINK_V1}.`);
    assert.deepEqual(await stateOf(page), {
      moves: ['h8', 'i9', 'h9'],
      score: { x: 0, o: 0, tie: 0 },
      status: 'X’s turn',
    });
    assert.equal(await copied(page, '#copy-link'), site.url + LINK_V1);
    assert.equal(await page.evaluate('localStorage.length'), 0);
  });

  for (const [hash, cause] of [
    [LINK_V1.slice(0, -7), /Its end is missing/],
    [LINK_V1.slice(0, 6), /Its end is missing/],
    [`${LINK_V1.slice(0, -1)}?utm_source=chat`, /Its end is missing/],
    ['#room=lunch&v=1', /this site has no game server/],
    [LINK_V1.replace('v=1', 'v=2'), /newer version/],
    [LINK_V1.replace('15', '99'), /size cannot be "99": use 3 to 20/],
    [LINK_V1.replace('i9', '%3Cb%3E%'), /Move 2 in moves: "<b>%" is not a square/],
  ]) {
    it(`explains the damaged link ${hash}, and still plays`, async () => {
      const page = await visit(hash);
      assert.match(await textOf(page, '#notice p'), cause);
      assert.equal((await click(page, 'b2')).moves.length, 2);
    });
  }

  it('opens a link whatever a chat or a mail has done to it', async () => {
    const link = '#opponent=friend&first=x&size=3&moves=b2_a1&v=1';
    const encoded = `#${encodeURIComponent(link.slice(1))}`;
    const page = await visit();
    for (const hash of [
      ...['?', '"', '。', '%20', '?utm_source=chat', '&fbclid=1', ').'].map((end) => link + end),
      link.replaceAll('&', '&amp;'),
      encoded,
      encoded.replaceAll('%', '%25'),
    ]) {
      await page.goto('about:blank');
      await page.goto(site.url + hash);
      assert.deepEqual((await stateOf(page)).moves, ['b2', 'a1'], hash);
    }
  });

  it('sends Take turns and the strength in a link, and says what the receiver gets', async () => {
    const page = await visit();
    await choose(page, 'first', 'alternate');
    await setStrength(page, 7);
    const { moves } = await click(page, 'new-game');
    const other = await visit(new URL(await copied(page, '#copy-link')).hash);
    assert.match(await textOf(page, '#link-status'), /in your place, against the computer/);
    const settings = await other.$eval('tic-tac-toe', ({ first, strength, game }) => [
      first,
      strength,
      game.first,
      game.moves,
    ]);
    assert.deepEqual(settings, ['alternate', 7, 'o', moves]);

    const finished = await visit('#opponent=friend&first=x&size=3&moves=a1_b1_a2_b2&v=1');
    assert.match(await textOf(finished, '#link-status'), /plays X’s next move/);
    await click(finished, 'a3');
    assert.match(await textOf(finished, '#link-status'), /sees how this game ended/);
  });

  it('sends a rule in format 2, which a page without rules refuses', async () => {
    const page = await visit();
    for (const choice of [
      ['opponent', 'friend'],
      ['size', '15'],
      ['rule', 'caro'],
    ])
      await choose(page, ...choice);
    await click(page, 'h8');
    const { hash } = new URL(await copied(page, '#copy-link'));
    assert.equal(hash, '#opponent=friend&first=x&size=15&rule=caro&moves=h8&v=2');
    const other = await visit(hash);
    assert.deepEqual(await other.$eval('tic-tac-toe', ({ game }) => [game.rule, game.moves]), [
      'caro',
      ['h8'],
    ]);
    assert.match(
      await textOf(await visit(hash.replace('caro', 'go')), '#notice p'),
      /“rule” should be one of/,
    );
  });

  it('puts a link’s game by for another board, and comes back to it by the notice or by Back', async () => {
    const page = await visit(LINK_V1);
    const { moves } = await click(page, 'a1');
    for (const goBack of [() => page.click('#leave'), () => page.evaluate('history.back()')]) {
      await choose(page, 'size', '4');
      assert.deepEqual(
        [(await stateOf(page)).moves, await page.evaluate('location.hash')],
        [[], ''],
      );
      await goBack();
      await shows(page, '#notice', 'came from a link');
      assert.deepEqual((await stateOf(page)).moves, moves);
    }
  });

  it('goes from a link’s game to one’s own on 15x15 when another rule is chosen', async () => {
    const page = await visit(LINK_V1);
    await choose(page, 'rule', 'renju');
    assert.deepEqual(
      await page.$eval('tic-tac-toe', ({ size, rule, moves }) => [size, rule, moves]),
      [15, 'renju', []],
    );
  });

  it('plays on when the browser refuses to change the address', async () => {
    const page = await visit(LINK_V1);
    await page.evaluate('history.replaceState = history.pushState = () => { throw new Error(); }');
    await click(page, 'a1');
    assert.match(await copied(page, '#copy-link'), /h9_a1&/);
    await choose(page, 'size', '4');
    assert.deepEqual([(await stateOf(page)).moves, page.problems], [[], []]);
  });

  it('shows the link when the clipboard is refused', async () => {
    const page = await visit(LINK_V1);
    await page.evaluate('navigator.clipboard.writeText = () => Promise.reject(new Error())');
    await page.click('#copy-link');
    const field = await page.waitForSelector('#link', { visible: true });
    assert.equal(await field.evaluate(({ value }) => value), site.url + LINK_V1);
  });
});

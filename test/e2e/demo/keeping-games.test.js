import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { closePagesAfterEach } from '../../support/close-pages.js';
import {
  browser,
  choose,
  copied,
  isInView,
  paste,
  pressInMore,
  setStrength,
  shows,
  site,
  textOf,
  visit,
} from '../../support/demo.js';
import {
  letComputerPlay,
  listedMoves,
  lists,
  openTab,
  reload,
  scoreOf,
  travel,
  WIN,
} from '../../support/demo-games.js';
import { click, stateOf } from '../../support/pages.js';

const linkTo = (moves) => `#opponent=friend&first=x&size=3&moves=${moves}&v=1`;
const movesOf = async (page) => (await stateOf(page)).moves.join(' ');

async function withFriend(...moves) {
  const page = await visit();
  await choose(page, 'opponent', 'friend');
  await click(page, ...moves);
  return page;
}

describe('the demo keeps what was played', () => {
  closePagesAfterEach(browser, site);

  it('when another opponent is chosen, on another board or on the same', async () => {
    const page = await withFriend('a1', 'b1', 'a2', 'b2', 'c3');
    await choose(page, 'size', '15');
    await choose(page, 'opponent', 'computer');
    await choose(page, 'size', '3');
    assert.deepEqual([await movesOf(page), await textOf(page, '#notice')], ['a1 b1 a2 b2 c3', '']);

    await choose(page, 'opponent', 'hard');
    await reload(page);
    await shows(page, '#notice', 'the computer waits');
    assert.equal(await movesOf(page), 'a1 b1 a2 b2 c3');
    await page.click('#leave');
    assert.deepEqual([await movesOf(page), await scoreOf(page)], ['a1 b1 a2 b2 c3 b3', '0–1–0']);
  });

  it('with one point for a win that is played twice, and says “You win”', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'hard');
    await letComputerPlay(page, ['b1', 'b2']);
    assert.equal((await click(page, 'a1', 'a2', 'a3')).status, 'You win');
    for (const step of [9, 10]) await setStrength(page, step);
    await click(page, 'undo', 'a3');
    assert.equal(await scoreOf(page), '1–0–0');

    await page.click('#past');
    await (await page.waitForSelector('#past-list a')).click();
    await (await page.waitForSelector('#review-past')).click();
    await page.waitForSelector('tic-tac-toe >>> [part=try-again]');
    await click(page, 'try-again');
    const { length } = (await stateOf(page)).moves;
    assert.equal((await click(page, 'c3')).moves.length, length + 2);
  });

  it('as one past game after a reload and Undo, which another tab’s list shows at once', async () => {
    const page = await withFriend(...WIN);
    const list = await openTab(page, `${site.url}#past`);
    await lists(list, 1);
    await page.bringToFront();
    await reload(page);
    await click(page, 'undo');
    await lists(list, 0);
    await click(page, 'a3', 'play-again', 'c1', 'b1', 'c2', 'b2', 'c3');
    await lists(list, 2);
    assert.deepEqual(
      [await listedMoves(list), await scoreOf(page)],
      [['c1 b1 c2 b2 c3', WIN.join(' ')], '2–0–0'],
    );
  });

  it('on show through a reload, whatever another tab has chosen since', async () => {
    const page = await withFriend('b2');
    const other = await openTab(page);
    await choose(other, 'size', '15');
    await page.bringToFront();
    await reload(page);
    assert.equal(await movesOf(page), 'b2');
  });

  it('from a link or a file, with three ways back to it', async () => {
    const page = await visit();
    await paste(page, 'b2 a1');
    await shows(page, '#notice', 'came from a file');
    await click(page, 'c3');
    async function byList() {
      await page.click('#close-notice');
      await page.click('#past');
      await (await page.waitForSelector('#unfinished summary')).click();
      assert.deepEqual(await violations(page, 'demo-app'), []);
      await page.click('.resume');
    }
    for (const goBack of [() => page.click('#leave'), () => travel(page, -1), byList]) {
      await page.click('#leave');
      await reload(page);
      await shows(page, '#notice', 'put by');
      await goBack();
      await shows(page, '#notice', 'came from a file');
      assert.equal(await movesOf(page), 'b2 a1 c3');
    }
  });

  it('with a link’s score, through another board and a reload', async () => {
    const page = await visit(linkTo(''));
    await click(page, ...WIN, 'play-again', ...WIN);
    await choose(page, 'size', '4');
    await choose(page, 'size', '3');
    assert.equal(await scoreOf(page), '2–0–0');
    await reload(page);
    assert.equal(await scoreOf(page), '2–0–0');
  });

  it('as one game, when it goes to and fro in links', async () => {
    const page = await visit(linkTo('a1'));
    await click(page, 'b1');
    await page.goto(site.url + linkTo('a1_b1_a2'));
    await shows(page, '#link-status', 'plays O’s next move');
    await click(page, 'b2');
    await page.goto('about:blank');
    await page.goto(site.url + linkTo(WIN.join('_')));
    assert.equal(await scoreOf(page), '1–0–0');
    await page.click('#past');
    assert.deepEqual(
      [await listedMoves(page), await listedMoves(page, '#unfinished-list')],
      [[WIN.join(' ')], []],
    );
  });

  it('after New game: for Undo through the slider and a reload, and then in the list', async () => {
    const page = await visit();
    await letComputerPlay(page, ['b1', 'b2']);
    await click(page, 'a1', 'new-game');
    await setStrength(page, 8);
    await reload(page);
    await click(page, 'undo');
    assert.deepEqual([await movesOf(page), await textOf(page, '#strength b')], ['a1 b1', 'Medium']);

    await letComputerPlay(page, ['b1', 'b2']);
    await click(page, 'new-game', 'c3');
    await page.click('#past');
    assert.deepEqual(await listedMoves(page, '#unfinished-list'), ['c3 b1', 'a1 b1']);
    await page.click('#unfinished summary');
    await page.click('#unfinished-list li:last-child .delete');
    await lists(page, 1, '#unfinished-list');
    await page.click('#undelete');
    await (await page.waitForSelector('#unfinished-list li:nth-child(2) .resume')).click();
    await page.waitForSelector('#table tic-tac-toe');
    assert.equal(await movesOf(page), 'a1 b1');
  });

  it('in a score that is cleared twice, or long ago', async () => {
    const page = await withFriend(...WIN);
    for (const button of ['#clear-score', '#clear-score', '#leave'])
      await pressInMore(page, button);
    assert.equal(await scoreOf(page), '1–0–0');
    await pressInMore(page, '#clear-score');
    await click(page, 'new-game', ...WIN);
    await reload(page);
    await pressInMore(page, '#restore-score');
    assert.equal(await scoreOf(page), '2–0–0');
    await click(page, 'undo');
    assert.equal(await scoreOf(page), '1–0–0');
  });

  it('beside a saved game that it cannot read, and in memory when storage is full', async () => {
    const page = await visit();
    await page.evaluate(`localStorage['tic-tac-toe-demo:series:3'] = '{"version":2}'`);
    await reload(page);
    await shows(page, '#notice', 'kept apart');
    await choose(page, 'opponent', 'friend');
    await click(page, 'b2');
    assert.ok((await page.evaluate('Object.values(localStorage)')).includes('{"version":2}'));

    await page.evaluate('Storage.prototype.setItem = () => { throw new Error(); }');
    await click(page, 'a1');
    await shows(page, '#notice', 'not being saved');
    await choose(page, 'size', '4');
    await choose(page, 'size', '3');
    assert.deepEqual([await movesOf(page), page.problems], ['b2 a1', []]);
  });

  it('and the place in the list after a replay, and an open review after a reload', async () => {
    const page = await withFriend(...WIN);
    await click(page, 'review');
    await page.waitForFunction('history.state === "review"');
    await reload(page, 'tic-tac-toe >>> [part=close-review]');
    await page.setViewport({ width: 375, height: 667 });
    await page.$eval(
      'tic-tac-toe',
      (board, moves) => {
        for (let game = 0; game < 30; game++) {
          board.reset();
          for (const square of moves) board.play(square);
        }
      },
      WIN,
    );
    await page.waitForFunction('history.state === null');
    await page.click('#past');
    await lists(page, 31);
    const link = '#past-list li:nth-child(25) a';
    await page.$eval(link, (link) => link.scrollIntoView({ block: 'center' }));
    await page.focus(link);
    await page.keyboard.press('Enter');
    await page.waitForSelector('tic-tac-toe-replay');
    assert.match(await copied(page, '#copy-link'), /a3&result=x/);
    await travel(page, -1);
    await page.waitForSelector(`${link}:focus`);
    await page.evaluate(async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    });
    assert.ok(await isInView(page, link));
  });
});

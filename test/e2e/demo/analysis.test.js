import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { readTree } from 'tic-tac-toe-element/game';
import { violations } from '../../support/axe.js';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { browser, choose, paste, shows, site, textOf, visit } from '../../support/demo.js';
import { call, isGone, meet, playOut, restart } from '../../support/demo-online.js';
import { startServer } from '../../support/live.js';
import { click, open, stateOf } from '../../support/pages.js';

const server = await startServer();
const LESSON = '(;SZ[3]PB[Red]PW[Blue];B[bb]C[The centre](;W[aa]LB[cc:A])(;W[ba]C[A mistake]))';

const outline = ({ square = '', comment, children }) =>
  square +
  (comment ? `{${comment}}` : '') +
  (children.length > 0 ? `(${children.map(outline).join(' ')})` : '');

/** Waits until the analysis on show has these moves, and returns its tree in short. */
async function analysed(page, moves) {
  const tree = await page.waitForFunction(
    (moves) => {
      const tag = document.querySelector('tic-tac-toe-analysis');
      return tag?.game?.moves.join(' ') === moves && !tag.noEngine && JSON.stringify(tag.tree.root);
    },
    { polling: 20 },
    moves,
  );
  return outline(JSON.parse(await tree.jsonValue()));
}

const tryMoves = (page, moves) =>
  page.$eval(
    'tic-tac-toe-analysis',
    (tag, moves) => (moves.split(' ').forEach((square) => tag.play(square)), tag.settled),
    moves,
  );
const pressPart = async (page, part) =>
  (await page.$(`tic-tac-toe-analysis >>> [part=${part}]`)).click();

/** The file that a button hands to the browser. */
async function fileFrom(page, button) {
  await page.evaluate(
    'window.link = null; HTMLAnchorElement.prototype.click = function () { window.link = this; }',
  );
  await page.click(button);
  await page.waitForFunction('link');
  return page.evaluate(async () => [
    window.link.download,
    await (await fetch(window.link.href)).text(),
  ]);
}

async function analysePasted(page, text) {
  await paste(page, text);
  await shows(page, '#analyse-row', 'comments and variations');
  await page.click('#analyse');
}

describe('the demo’s analysis', () => {
  closePagesAfterEach(browser, site);
  after(() => server.stop());

  it('opens a finished game and leaves it alone, and the work comes back after a reload, from the past games and in a new tab', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'friend');
    const { moves, score } = await click(page, 'a1', 'b1', 'a2', 'b2', 'a3');
    await page.click('#analyse');
    await analysed(page, moves.join(' '));
    await pressPart(page, 'previous');
    await pressPart(page, 'previous');
    await tryMoves(page, 'a3');
    await pressPart(page, 'comment');
    await page.keyboard.type('b2 c3');
    const WORK = '(a1(b1(a2(b2(a3) a3{b2 c3}))))';
    assert.deepEqual(await violations(page, 'demo-app'), []);

    await page.reload();
    assert.equal(await analysed(page, 'a1 b1 a2 a3'), WORK);
    await page.evaluate('history.back()');
    await page.waitForSelector('tic-tac-toe');
    assert.deepEqual(await stateOf(page), { moves, score, status: 'X wins' });

    const next = await restart(page, `${site.url}#past`);
    await (await next.waitForSelector('#past-list a')).click();
    await (await next.waitForSelector('#analyse')).click();
    assert.equal(await analysed(next, moves.join(' ')), WORK);
    assert.deepEqual([page.problems, next.problems], [[], []]);
  });

  it('keeps the comments and variations of a pasted game, and saves them and a picture', async () => {
    for (const text of [LESSON, `${LESSON}(;SZ[3];B[aa])`]) {
      const page = await visit();
      await analysePasted(page, text);
      assert.equal(await analysed(page, 'b2 a3'), '(b2{The centre}(a3 b3{A mistake}))');
      const [name, sgf] = await fileFrom(page, '#save-analysis');
      assert.match(name, /^tic-tac-toe-3x3-Red-Blue-.*\.sgf$/);
      assert.deepEqual(readTree(sgf), readTree(LESSON));
      assert.match((await fileFrom(page, '#save-analysis-picture')).join(), /-move-2\.png,.PNG/);
    }
  });

  it('comes back to its place after a reload, though a file gives a move in two branches', async () => {
    const page = await visit();
    await analysePasted(page, '(;SZ[3](;B[bb];W[aa]C[One])(;B[bb];W[ba](;B[cc])(;B[ac];W[ca])))');
    const tree = await analysed(page, 'b2 a3');
    for (const moves of ['b2 b3', 'b2 b3 c1', 'b2 b3 a1 c3', 'b2 a3']) {
      await page.$eval(
        'tic-tac-toe-analysis',
        (tag, moves) => (tag.show(moves), tag.settled),
        moves,
      );
      await page.reload();
      assert.equal(await analysed(page, moves), tree);
    }
  });

  it('leaves what is pasted into the comment to the comment', async () => {
    const page = await visit('#analysis');
    await analysed(page, '');
    const isTaken = await page.$eval('tic-tac-toe-analysis >>> [part=comment]', (field) => {
      const event = new Event('paste', { bubbles: true, composed: true, cancelable: true });
      return !field.dispatchEvent(
        Object.assign(event, { clipboardData: { files: [], getData: () => 'a1 b2' } }),
      );
    });
    assert.equal(isTaken, false);
  });

  it('lists earlier work, which can be deleted and brought back, and gives a game again whose analysis was replaced', async () => {
    const page = await visit();
    await analysePasted(page, 'b2 a1');
    await analysed(page, 'b2 a1');
    for (const part of ['edit', 'done', 'delete']) await pressPart(page, part);
    await tryMoves(page, 'c3');
    await page.click('#empty-board');
    assert.equal(await analysed(page, ''), '');
    await (await page.waitForSelector('#analyses summary')).click();
    await page.click('#analyses .delete');
    await (await page.waitForSelector('#undelete')).click();
    await (await page.waitForSelector('#analyses a')).click();
    assert.equal(await analysed(page, 'b2 c3'), '(b2(c3))');

    await analysePasted(page, 'b2 a1');
    assert.equal(await analysed(page, 'b2 a1'), '(b2(a1))');
    await shows(page, '#analyses summary', 'Earlier analyses: 1');
  });

  it('keeps the work of two tabs on one analysis', async () => {
    const page = await visit('#analysis');
    await analysed(page, '');
    await tryMoves(page, 'b2');
    const address = page.url();
    const other = await open(page.browserContext(), address);
    await analysed(other, 'b2');
    await tryMoves(other, 'a1');
    await other.reload();
    await analysed(other, 'b2 a1');
    await page.bringToFront();
    await tryMoves(page, 'c3');
    await shows(page, '#analyses summary', 'Earlier analyses: 1');
    const copy = await open(page.browserContext(), page.url());
    assert.equal(await analysed(copy, 'b2 c3'), '(b2(c3))');
    assert.equal(await analysed(await open(page.browserContext(), address), 'b2 a1'), '(b2(a1))');
  });

  it('says when an analysis is not here, or is not being saved, and then keeps it for the tab', async () => {
    const page = await visit('#analysis-elsewhere', (page) =>
      page.evaluateOnNewDocument(
        'IDBFactory.prototype.open = () => { throw new Error("Blocked"); }',
      ),
    );
    await shows(page, '#notice', 'That analysis is not on this device.');
    await page.click('#analyse');
    await shows(page, 'analysis-board [role=alert]', 'is not being saved');
    await tryMoves(page, 'b2');
    await page.reload();
    assert.deepEqual([await analysed(page, 'b2'), page.problems], ['(b2)', []]);
  });

  it('keeps the last version that can be read again when an edit passes the limit of a record, and says so', async () => {
    const page = await visit('#analysis');
    const comment = (length) =>
      page.$eval(
        'tic-tac-toe-analysis >>> [part=comment]',
        (field, length) => {
          field.value = 'word '.repeat(length / 5);
          field.dispatchEvent(new Event('input'));
        },
        length,
      );
    await analysed(page, '');
    await tryMoves(page, 'b2');
    // To lay out such a comment would take seconds.
    await page.$eval('tic-tac-toe-analysis', (tag) => (tag.hidden = true));
    await comment(5_000_000);
    await shows(page, 'analysis-board [role=alert]', 'over the limit of 5 MB');
    await comment(5);
    await isGone(page, 'analysis-board [role=alert]');
    await comment(5_000_000);
    await shows(page, 'analysis-board [role=alert]', 'over the limit of 5 MB');
    await page.reload();
    assert.match(await analysed(page, 'b2'), /^\(b2{word ?}\)$/);
  });

  it('is offered in a room only while its game is over', async () => {
    const { x, o } = await meet(server.url);
    await playOut([x, o], 'a1 b1');
    assert.deepEqual([await x.$('#analyse'), await o.$('#analyse')], [null, null]);
    await call(o, 'resign');
    await (await x.waitForSelector('#analyse')).click();
    await analysed(x, 'a1 b1');
    assert.equal(await x.$eval('tic-tac-toe-analysis', ({ tree }) => tree.ending), 'resigned');
    await x.evaluate('history.back()');
    await x.waitForSelector('#table tic-tac-toe-live');
    await x.waitForSelector('#analyse');
    for (const page of [x, o]) await call(page, 'reset');
    await isGone(o, '#analyse');
  });

  it('has another name than Review in every language, in the page and in the tag', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'friend');
    await click(page, 'a1', 'b1', 'a2', 'b2', 'a3');
    const reviewInTag = () =>
      page.$eval('tic-tac-toe >>> [part=review]', ({ textContent }) => textContent.trim());
    const names = new Set();
    for (const language of ['en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar']) {
      await page.click('#language');
      await page.click(`#languages [lang=${language}]`);
      await page.waitForSelector(`html[lang=${language}]`);
      await stateOf(page);
      const inTag = await reviewInTag();
      await page.click('#past');
      await (await page.waitForSelector('#past-list a')).click();
      await page.waitForSelector('#review-past');
      const name = await textOf(page, '#analyse');
      assert.ok(![inTag, await textOf(page, '#review-past')].includes(name), name);
      names.add(name);
      await page.evaluate('history.go(-2)');
      await page.waitForSelector('tic-tac-toe');
    }
    assert.equal(names.size, 8);
  });
});

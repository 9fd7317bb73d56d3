import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import {
  browser,
  choose,
  copied,
  LINK_V1,
  paste,
  pressInMore,
  shows,
  site,
  visit,
} from '../../support/demo.js';
import { click, stateOf } from '../../support/pages.js';

const lookOf = (page) => page.$eval('tic-tac-toe', ({ look }) => look);

async function reload(page) {
  await page.reload();
  await page.waitForSelector('tic-tac-toe');
}

/** What a press hands to the browser: the file's name and type, its size, and the colour of its middle. */
async function pictureFrom(page, press) {
  await page.evaluate(
    'window.link = null; HTMLAnchorElement.prototype.click = function () { window.link = this; }',
  );
  await press();
  await page.waitForFunction('link');
  return page.evaluate(async () => {
    const file = await (await fetch(window.link.href)).blob();
    const image = await createImageBitmap(file);
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const [red, , blue] = canvas.getImageData(0.535 * image.width, 0.485 * image.height, 1, 1).data;
    const middle = red < 70 ? 'black' : red - blue > 60 ? 'wood' : 'other';
    const name = window.link.download.replace(/-[\d-]{15}-move-\d+\.png$/, '');
    return [name, file.type, image.width, middle];
  });
}

describe('the look', () => {
  closePagesAfterEach(browser, site);

  it('is stones on 15x15 for a new visitor, but not in caro or on a small board', async () => {
    const page = await visit();
    assert.deepEqual([await lookOf(page), await page.$('#looks')], ['marks', null]);
    await choose(page, 'opponent', 'friend');
    await choose(page, 'size', '15');
    assert.equal((await click(page, 'h8')).status, 'White’s turn');
    await shows(page, '.share', 'plays White’s next move');
    await reload(page);
    assert.equal(await lookOf(page), 'stones');
    await choose(page, 'rule', 'caro');
    assert.equal(await lookOf(page), 'marks');
  });

  it('is remembered once it is chosen, under every rule, and keeps the game', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'friend');
    await choose(page, 'size', '15');
    await click(page, 'h8');
    await page.click('#looks [value=marks]');
    await reload(page);
    assert.deepEqual([await lookOf(page), (await stateOf(page)).moves], ['marks', ['h8']]);
    await page.click('#looks [value=stones]');
    await choose(page, 'rule', 'caro');
    assert.equal(await lookOf(page), 'stones');
  });

  it('stays marks for someone who played on 15x15 before there was a choice', async () => {
    const page = await visit();
    await page.evaluate(() => {
      const game = { version: 1, size: '15x15', inARow: 5, first: 'x', moves: ['h8'], undone: [] };
      const saved = { ...game, score: { x: 0, o: 0, tie: 0 }, counts: true };
      localStorage['tic-tac-toe-demo:choices'] = 'opponent=friend&first=x&size=15';
      localStorage['tic-tac-toe-demo:game:15'] = JSON.stringify(saved);
    });
    await reload(page);
    assert.equal(await lookOf(page), 'marks');
  });

  it('of a link is its sender’s, unless the visitor has chosen one', async () => {
    const page = await visit(LINK_V1);
    assert.equal(await lookOf(page), 'marks');
    await paste(page, '(;GM[4]SZ[15];B[hh])');
    await shows(page, '#notice', 'came from a file');
    await reload(page);
    assert.equal(await lookOf(page), 'stones');

    const friend = await visit(new URL(await copied(page, '.share button')).hash);
    assert.equal(await lookOf(friend), 'stones');
    await friend.click('#looks [value=marks]');
    await reload(friend);
    assert.equal(await lookOf(friend), 'marks');
  });

  it('is in the picture that Save picture gives of a game, and of a replay as far as it is on show', async () => {
    const page = await visit(
      '#opponent=friend&first=o&size=15&moves=h8_a1_i8_a2_j8_a3_k8_a4&look=stones&v=1',
    );
    const PICTURE = ['gomoku-15x15', 'image/png', 1200];
    assert.deepEqual(await pictureFrom(page, () => pressInMore(page, '#save-picture')), [
      ...PICTURE,
      'black',
    ]);

    await click(page, 'l8');
    await page.click('#past');
    await (await page.waitForSelector('#past-list a')).click();
    const replay = await page.waitForSelector('tic-tac-toe-replay');
    for (const [move, middle] of [
      [2, 'black'],
      [0, 'wood'],
    ]) {
      await replay.evaluate((tag, move) => Object.assign(tag, { move }).settled, move);
      assert.deepEqual(await pictureFrom(page, () => page.click('#save-past-picture')), [
        ...PICTURE,
        middle,
      ]);
    }
    assert.deepEqual(page.problems, []);
  });
});

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { scratchFolder } from '../support/consumer.js';
import { browser, choose, setStrength, site, textOf, visit } from '../support/demo.js';
import { chromiumOnly, click, stateOf } from '../support/pages.js';
import { tidyUp } from '../support/tidy-up.js';

describe('the demo’s choices and records', () => {
  tidyUp(browser, site);

  it('remembers the choices, and a game and score for each board', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'friend');
    const classic = await click(page, 'a1', 'b1', 'a2', 'b2', 'a3', 'play-again', 'c3');
    await choose(page, 'size', '15');
    const large = await click(page, 'h8');
    await page.reload();
    assert.deepEqual(await stateOf(page), large);
    await choose(page, 'size', '3');
    assert.deepEqual([await stateOf(page), classic.score.x, large.score.x], [classic, 1, 0]);
  });

  it('loses a game to no choice, be it the visitor’s own or a link’s', async () => {
    for (const hash of ['', '#opponent=friend&first=x&size=3&moves=&v=1']) {
      const page = await visit(hash);
      await choose(page, 'opponent', 'friend');
      await click(page, 'b2', 'a1');
      for (const [name, value] of [
        ['first', 'o'],
        ['opponent', 'hard'],
        ['first', 'alternate'],
        ['size', '4'],
        ['size', '3'],
        ['first', 'o'],
      ]) {
        await choose(page, name, value);
      }
      assert.deepEqual((await stateOf(page)).moves, ['b2', 'a1']);
      await click(page, 'new-game');
      assert.equal(await page.$eval('tic-tac-toe', ({ game }) => game.first), 'o');
    }
  });

  it('keeps a score for each opponent, takes over the one from before, and clears one', async () => {
    const page = await visit();
    await page.evaluate(() => {
      localStorage.clear();
      localStorage.setItem('tic-tac-toe-demo:choices', 'opponent=hard&first=x&size=3');
      for (const size of [3, 4]) {
        const saved = {
          version: 1,
          size: `${size}x${size}`,
          inARow: size,
          first: 'x',
          moves: [],
          undone: [],
          score: { x: 0, o: size, tie: 5 },
          counts: false,
        };
        localStorage.setItem(`tic-tac-toe-demo:game:${size}`, JSON.stringify(saved));
      }
    });
    await page.reload();
    const scoreAfter = async (name, value) => (
      await choose(page, name, value),
      Object.values((await stateOf(page)).score)
    );
    assert.deepEqual(await scoreAfter('opponent', 'friend'), [0, 0, 0]);
    await click(page, 'a1', 'b1', 'a2', 'b2', 'a3');
    assert.deepEqual(await scoreAfter('size', '4'), [0, 0, 0]);
    assert.deepEqual(await scoreAfter('opponent', 'hard'), [0, 4, 5]);
    assert.deepEqual(await scoreAfter('size', '3'), [0, 3, 5]);
    await page.click('#clear-score');
    assert.deepEqual(
      [Object.values((await stateOf(page)).score), await scoreAfter('opponent', 'friend')],
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
    );
  });

  it('suggests the next strength after three wins in a row', async () => {
    const page = await visit();
    await setStrength(page, 3);
    for (let game = 0; game < 3; game++) {
      assert.equal(await page.$eval('#notice', ({ hidden }) => hidden), true);
      await page.$eval('tic-tac-toe', (board) =>
        Object.assign(board, { moves: 'a1 b1 a2 b2' }).play('a3'),
      );
    }
    assert.equal(await textOf(page, '#leave'), 'Try strength 4');
    await page.click('#leave');
    assert.equal(await page.$eval('tic-tac-toe', ({ strength }) => strength), 4);
  });

  it(
    'opens a game that is pasted, dropped or picked, saves it, and keeps the visitor’s own',
    chromiumOnly,
    async () => {
      const page = await visit();
      await choose(page, 'opponent', 'friend');
      const own = await click(page, 'b2');
      const give = (type, text) =>
        page.evaluate(
          (type, text) => {
            const data = new DataTransfer();
            if (type === 'drop') data.items.add(new File([text], 'game.psq'));
            else data.setData('text/plain', text);
            const options = { clipboardData: data, dataTransfer: data, bubbles: true };
            document.body.dispatchEvent(
              type === 'drop' ? new DragEvent(type, options) : new ClipboardEvent(type, options),
            );
          },
          type,
          text,
        );
      const shows = (moves) =>
        page.waitForFunction(
          (moves) => document.querySelector('tic-tac-toe').moves.join() === moves,
          {},
          moves,
        );

      await give('paste', '1. h8 i9');
      await shows('h8,i9');
      await give('drop', 'Piskvorky 20x20, 11:11, 0\n20,1,0\n-1\n');
      await shows('t20');
      const file = join(scratchFolder(), 'game.sgf');
      writeFileSync(file, '(;GM[4]SZ[7:6]INAROW[4];W[ab])');
      await (await page.$('#file')).uploadFile(file);
      await shows('a5');
      await page.reload();
      await page.evaluate(
        'HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }',
      );
      await page.click('#save-file');
      assert.match(
        decodeURIComponent(await page.evaluate('saved')),
        /SZ\[7:6\]INAROW\[4\]PL\[W\]\n;W\[ab\]\)/,
      );

      await page.click('#leave');
      await give('paste', '(;GM[1];B[aa])');
      await page.waitForFunction(() =>
        /a game of Go/.test(document.querySelector('#notice p').textContent),
      );
      assert.deepEqual(await stateOf(page), own);
    },
  );
});

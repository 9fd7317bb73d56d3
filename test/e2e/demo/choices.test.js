import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { scratchFolder } from '../../support/consumer.js';
import {
  browser,
  choose,
  pressInMore,
  saved,
  setStrength,
  shows,
  site,
  textOf,
  visit,
} from '../../support/demo.js';
import { chromiumOnly, click, open, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

describe('the demo’s choices and records', () => {
  closePagesAfterEach(browser, site);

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
    await pressInMore(page, '#clear-score');
    assert.deepEqual(
      [Object.values((await stateOf(page)).score), await scoreAfter('opponent', 'friend')],
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
    );
  });

  it('opens each stored opponent as it was, and puts it on the one slider', async () => {
    const page = await visit();
    for (const [stored, expected] of [
      ['opponent=easy', ['easy', null, 'Easy']],
      ['opponent=hard', ['hard', null, 'Hard']],
      ['opponent=easy&strength=1', ['medium', 1, '1']],
      ['opponent=medium&strength=3', ['medium', 3, 'Medium']],
      ['opponent=hard&strength=9', ['medium', 9, '9']],
    ]) {
      await page.evaluate(`localStorage['tic-tac-toe-demo:choices'] = '${stored}&first=x&size=4'`);
      await page.reload();
      const settings = await page.$eval('tic-tac-toe', ({ level, strength }) => [level, strength]);
      assert.deepEqual([...settings, await textOf(page, '#strength b')], expected);
    }
    await choose(page, 'opponent', 'friend');
    await choose(page, 'opponent', 'computer');
    assert.equal(await textOf(page, '#strength b'), '9');
  });

  it('counts a score against strength 3 with Medium, whose step it shares', async () => {
    const page = await visit();
    const others = { medium: { x: 1, o: 2, tie: 0 }, 'strength 3': { x: 4, o: 0, tie: 1 } };
    await page.evaluate((others) => {
      localStorage['tic-tac-toe-demo:choices'] = 'opponent=hard&first=x&size=3';
      localStorage['tic-tac-toe-demo:scores'] = JSON.stringify({
        version: 1,
        boards: { 3: { owner: 'hard', others } },
      });
    }, others);
    await page.reload();
    for (const step of [3, 4, 3]) await setStrength(page, step);
    assert.deepEqual((await stateOf(page)).score, { x: 5, o: 2, tie: 1 });
  });

  it('brings a cleared score back, and remembers sound and numbers', async () => {
    const page = await visit();
    await choose(page, 'opponent', 'friend');
    await click(page, 'a1', 'b1', 'a2', 'b2', 'a3');
    for (const button of ['#clear-score', '#leave', '#numbers']) await pressInMore(page, button);
    await page.reload();
    assert.deepEqual(
      await page.$eval('tic-tac-toe', ({ score, sound, numbers }) => [score.x, sound, numbers]),
      [1, false, true],
    );
  });

  it('offers the rules with 15x15, and keeps a game and a score for each', async () => {
    const page = await visit();
    assert.equal(await page.$('[name=rule]'), null);
    await choose(page, 'opponent', 'friend');
    await choose(page, 'size', '15');
    await click(page, 'h8');
    await choose(page, 'rule', 'renju');
    await click(page, ...'a1 c1 a2 c2 a3 c3 a4 c4 a5'.split(' '));
    await choose(page, 'size', '3');
    await page.reload();
    const stateAfter = async (...choice) => (
      await choose(page, ...choice),
      page.$eval('tic-tac-toe', ({ rule, moves, score }) => [rule, moves.length, score.x])
    );
    assert.deepEqual(await stateAfter('size', '15'), ['renju', 9, 1]);
    assert.deepEqual(await stateAfter('opponent', 'easy'), ['renju', 9, 0]);
    assert.deepEqual(await stateAfter('opponent', 'friend'), ['renju', 9, 1]);
    assert.deepEqual(await stateAfter('rule', 'free'), ['free', 1, 0]);
    assert.deepEqual(page.problems, []);
  });

  it('keeps two tabs agreed on the opponent and the score', async () => {
    const one = await visit();
    await choose(one, 'opponent', 'friend');
    await click(one, 'a1', 'b1', 'a2', 'b2', 'a3');
    const other = await open(one.browserContext(), site.url);
    await choose(other, 'opponent', 'hard');
    await shows(one, '#strength b', 'Hard');
    await choose(one, 'opponent', 'friend');
    await other.waitForFunction(
      () =>
        (({ computer, score }) => !computer && score.x === 1)(
          document.querySelector('tic-tac-toe'),
        ),
      { polling: 20 },
    );
    assert.deepEqual((await stateOf(one)).score, { x: 1, o: 0, tie: 0 });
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
      const opens = (moves) =>
        page.waitForFunction(
          (moves) => document.querySelector('tic-tac-toe').moves.join() === moves,
          {},
          moves,
        );

      await give('paste', '1. h8 i9');
      await opens('h8,i9');
      await give('drop', 'Piskvorky 20x20, 11:11, 0\n20,1,0\n-1\n');
      await opens('t20');
      const file = join(scratchFolder(), 'game.sgf');
      writeFileSync(file, '(;GM[4]SZ[7:6]INAROW[4];W[ab])');
      await (await page.$('#file')).uploadFile(file);
      await opens('a5');
      await page.reload();
      assert.match(await saved(page), /SZ\[7:6\]INAROW\[4\]PL\[W\]\n;W\[ab\]\)/);

      await page.click('#leave');
      await give('paste', '(;GM[1];B[aa])');
      await page.waitForFunction(() =>
        /a game of Go/.test(document.querySelector('#notice').textContent),
      );
      assert.deepEqual(await stateOf(page), own);
    },
  );
});

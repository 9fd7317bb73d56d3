import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { browser, paste, saved, shows, site, textOf, visit } from '../../support/demo.js';
import { click, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const RESIGNED = '(;GM[4]SZ[15]RU[Renju]PB[Red & <b>]PW[Blue]RE[W+R];B[hh];W[ii])';
const AFTER_SIX =
  '(;GM[4]SZ[15];B[ao];W[am];B[bo];W[cm];B[co];W[em];B[eo];W[gm];B[fo];W[im];B[do];W[aa])';

describe('the demo’s records', () => {
  closePagesAfterEach(browser, site);

  it('says who played and who won, also after a reload, and saves that again', async () => {
    const page = await visit();
    await paste(page, RESIGNED);
    await shows(page, '#notice', 'Red & <b> against Blue. Blue won.');
    await page.reload();
    assert.equal(await textOf(page, '#notice p'), 'Red & <b> against Blue. Blue won.');
    assert.deepEqual(await page.$eval('tic-tac-toe', ({ rule, xName }) => [rule, xName]), [
      'renju',
      'Red & <b>',
    ]);
    assert.match(await saved(page), /RU\[Renju\].*PB\[Red & <b>\]PW\[Blue\]RE\[W\+\]/);

    await click(page, 'a1');
    assert.equal(await textOf(page, '#notice p'), 'Red & <b> against Blue.');
    assert.doesNotMatch(await saved(page), /RE\[/);
  });

  it('lets one pick from a file of many, past a game that cannot be read', async () => {
    const page = await visit();
    await paste(page, `(;GM[1];B[aa])${RESIGNED}(;GM[4]SZ[15]RE[0];B[aa])`);
    await shows(page, '#notice p', 'Blue won');
    assert.deepEqual(await page.$$eval('#pick-game option', (all) => all.map(({ text }) => text)), [
      '1. That game cannot be opened.',
      '2. Red & <b> against Blue. Blue won.',
      '3. It was a tie.',
    ]);
    assert.deepEqual(await violations(page), []);
    await page.focus('#pick-game');
    for (const [game, text] of [
      ['1', 'a game of Go'],
      ['3', 'It was a tie'],
    ]) {
      await page.select('#pick-game', game);
      await shows(page, '#notice p', text);
    }
    assert.deepEqual(
      [(await stateOf(page)).moves, await page.evaluate('document.activeElement.id')],
      [['a15'], 'pick-game'],
    );
  });

  it('lets one choose the rule of a record that states none', async () => {
    const page = await visit();
    await paste(page, AFTER_SIX);
    await shows(page, '#notice p', 'may be under another');
    await page.select('#pick-rule', 'exact');
    await shows(page, '#notice p', 'came from a file');
    assert.deepEqual(await page.$eval('tic-tac-toe', ({ rule, moves }) => [rule, moves.length]), [
      'exact',
      12,
    ]);
    await page.select('#pick-rule', 'renju');
    await shows(page, '#notice p', 'foul');
    await page.click('#leave');
    await shows(page, '#notice p', 'Your own is safe');
  });

  for (const [text, moves] of [
    ['(;GM[4];B[hh])', ['h8']],
    ['1. d11 e13 2. e14 white 3. -- d10', ['d11', 'e13', 'e14', 'd10']],
    [
      '<database><games><game bresult="1"><move>h8 h7</move></game></games></database>',
      ['h8', 'h7'],
    ],
  ]) {
    it(`finds the board of ${text}`, async () => {
      const page = await visit();
      await paste(page, text);
      await shows(page, '#leave', 'Back to my game');
      assert.deepEqual(await page.$eval('tic-tac-toe', ({ size, moves }) => [size, moves]), [
        15,
        moves,
      ]);
    });
  }
});

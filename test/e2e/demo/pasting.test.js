import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import {
  browser,
  choose,
  paste,
  pressInMore,
  saved,
  shows,
  site,
  textOf,
  visit,
  withLanguages,
} from '../../support/demo.js';
import { reload, travel } from '../../support/demo-games.js';
import { chromiumOnly, stateOf } from '../../support/pages.js';

/** Each record, and the size, the rule and the number of marks that it opens with. */
const RECORDS = [
  ['[Rule "Renju"]\n\n1. h8 i9 2. j10', '15 renju 3'],
  ['(;GM[4];B[bb];W[cc])', '15 free 2'],
  ['a1 b1 a2 b2 a3', '3 free 5'],
  ['a1 b1 a2 b2 a3 c3', '4 free 6'],
  ['  a b c\n3 x o .\n2 . x .\n1 . . o', '3 free 4'],
  ['h8 q17', '19 free 2'],
];

const opens = (page, expected) =>
  page.waitForFunction(
    (expected) => {
      const { size, rule, game } = document.querySelector('tic-tac-toe');
      return `${size} ${rule} ${game.board.flat().filter(Boolean).length}` === expected;
    },
    { polling: 20 },
    expected,
  );

async function pressPaste(page) {
  await page.keyboard.press('v', { commands: ['Paste'] });
}

async function allowClipboard(page) {
  await page
    .browserContext()
    .overridePermissions(new URL(site.url).origin, ['clipboard-read', 'clipboard-sanitized-write']);
}

describe('pasting into the demo', () => {
  closePagesAfterEach(browser, site);

  it('takes several lines from the real clipboard into the box', chromiumOnly, async () => {
    const page = await visit();
    await allowClipboard(page);
    for (const [text, expected] of RECORDS) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await pressInMore(page, '#pasted');
      await pressPaste(page);
      await page.waitForFunction(
        (text) => document.querySelector('#pasted').value === text,
        {},
        text,
      );
      await page.click('#open-pasted');
      await opens(page, expected);
    }
  });

  it('opens a record the same on whatever board is on show', async () => {
    const page = await visit();
    await stateOf(page);
    for (const [text, expected] of RECORDS) {
      for (const size of ['5', '15']) {
        await choose(page, 'size', size);
        await paste(page, text);
        await opens(page, expected);
        await page.click('#leave');
      }
    }
  });

  it('still offers a list’s boards and rules after a reload, and after Back', async () => {
    const page = await visit();
    const offers = (expected) =>
      page.waitForFunction(
        (expected) =>
          [...document.querySelectorAll('#notice select')].map(({ value }) => value).join() ===
          expected,
        { polling: 20 },
        expected,
      );
    await stateOf(page);
    await paste(page, 'b2 a1');
    await offers('3,free');
    await page.select('#pick-rule', 'renju');
    await opens(page, '15 renju 2');
    await reload(page);
    await offers('15,renju');
    await page.click('#leave');
    await offers('');
    await travel(page, -1);
    await offers('15,renju');
    await page.select('#pick-size', '5');
    await opens(page, '5 free 2');

    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      const games = '(;GM[4]SZ[15]PB[青];B[hh])(;GM[4]SZ[15]PB[紅];B[hh];W[ii])';
      clipboardData.items.add(new File([games], 'two.sgf'));
      const event = Object.defineProperty(new Event('paste'), 'clipboardData', {
        value: clipboardData,
      });
      document.dispatchEvent(event);
    });
    await offers('1');
    await page.select('#pick-game', '2');
    await opens(page, '15 free 2');
    await reload(page);
    await offers('2');
    assert.match(await textOf(page, '#pick-game'), /青.*紅/s);
    assert.deepEqual(page.problems, []);
  });

  it('shows the board and the rule that a bare list was given, and lets them be changed', async () => {
    const page = await visit();
    const picked = () => page.$$eval('#notice select', (all) => all.map(({ value }) => value));
    await stateOf(page);
    await paste(page, 'b2 a1');
    await shows(page, '#notice', 'Its board and rule are assumed.');
    assert.deepEqual(await picked(), ['3', 'free']);
    await page.select('#pick-rule', 'renju');
    await opens(page, '15 renju 2');
    await page.select('#pick-size', '5');
    await opens(page, '5 free 2');
    assert.deepEqual(await picked(), ['5', 'free']);

    await paste(page, '(;GM[4]SZ[15]RU[Renju]PB[Réd/../]PW[青];B[hh])');
    await opens(page, '15 renju 1');
    assert.deepEqual(await picked(), []);
    await saved(page);
    await page.evaluate(
      'HTMLAnchorElement.prototype.click = function () { window.name = this.download; }',
    );
    await page.click('#save-file');
    await page.waitForFunction('name');
    assert.match(await page.evaluate('name'), /^renju-15x15-Réd-青-\d{4}-\d\d-\d\d-\d{4}\.sgf$/);
  });

  it('says what is wrong in the player’s language, until a try works', chromiumOnly, async () => {
    const page = await visit('', withLanguages('de'));
    await allowClipboard(page);
    await shows(page, '#past', 'Partien');
    await page.evaluate(async () => {
      const canvas = new OffscreenCanvas(9, 9).getContext('2d').canvas;
      await navigator.clipboard.write([
        new ClipboardItem({ 'image/png': await canvas.convertToBlob() }),
      ]);
    });
    await pressPaste(page);
    await shows(page, '#notice', 'Das ist ein Bild');
    for (const [text, error] of [
      ['b2 a1 b2', 'Zug 3 geht auf ein besetztes Feld.'],
      ['h8 z26', 'Zug 2'],
      ['xo./.x/..o', 'keine spielbare Stellung'],
      ['Guten Tag', 'Format nicht lesen'],
    ]) {
      await paste(page, text);
      await shows(page, '#notice', error);
      assert.doesNotMatch(await textOf(page, '#notice p'), /\b(the|is|Move)\b/);
      await paste(page, '#opponent=friend&first=x&size=3&moves=b2&v=1');
      await shows(page, '#notice', 'aus einem Link');
    }
  });

  it('keeps the language on show when another is refused', async () => {
    const page = await visit('', async (page) => {
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        /language-ja|service-worker/.test(request.url()) ? request.abort() : request.continue(),
      );
      await page.evaluateOnNewDocument('delete Navigator.prototype.serviceWorker');
    });
    for (const [code, selector, text] of [
      ['ar', 'h1', 'إكس أو'],
      ['ja', '#notice', 'اتصال'],
    ]) {
      await page.locator('#language').click();
      await page.click(`#languages [lang=${code}]`);
      await shows(page, selector, text);
    }
    await reload(page);
    await shows(page, 'h1', 'إكس أو');
  });
});

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRequire } from 'node:module';
import { after, afterEach, describe, it } from 'node:test';
import { scratchFolder } from '../support/consumer.js';
import {
  chromiumOnly,
  click,
  closePages,
  find,
  launch,
  open,
  reaches,
  serve,
  stateOf,
} from '../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve('site', '/some/sub-path/')]);
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A link as format 1 writes it. Every later release has to open it. */
const LINK_V1 = '#opponent=friend&first=o&size=15&moves=h8_i9_h9&v=1';

const visit = async (hash = '', prepare) =>
  open(await browser.createBrowserContext(), site.url + hash, prepare);
const choose = (page, name, value) => page.click(`input[name="${name}"][value="${value}"]`);
const setStrength = (page, strength) =>
  page.$eval(
    '[name=strength]',
    (input, value) =>
      Object.assign(input, { value }).dispatchEvent(new Event('change', { bubbles: true })),
    strength,
  );
const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent.trim());
const litState = (page) =>
  page.$$eval('#chart [aria-current]', (states) => states.map(({ dataset }) => dataset.state));

/** Presses a copy button and returns what the page handed to the clipboard. */
async function copied(page, button) {
  await page.evaluate('navigator.clipboard.writeText = async (text) => { window.copied = text; }');
  await page.click(button);
  return page.evaluate('copied');
}

describe('the demo', () => {
  afterEach(() => closePages(browser));
  after(async () => {
    await browser.close();
    site.close();
  });

  for (const [width, height] of [
    [320, 568],
    [375, 667],
    [667, 375],
    [768, 1024],
    [1280, 720],
  ]) {
    it(`opens on a whole game, ready to play, at ${width} px`, async () => {
      const page = await visit('', (page) => page.setViewport({ width, height }));
      await stateOf(page);
      const { y, height: tall } = await (await find(page, 'controls')).boundingBox();
      assert.ok(y + tall <= height, `the buttons end at ${y + tall}`);
      assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));
      assert.equal((await click(page, 'b2')).moves.length, 2);
      assert.deepEqual(page.problems, []);
    });
  }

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

  it('sends a game to a friend and back, and leaves their own game alone', async () => {
    const [mine, theirs] = [await visit(), await visit()];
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

  it('gives 15x15 squares of 40 px on a tablet, and no smaller ones on zooming a laptop', async () => {
    const page = await visit(LINK_V1);
    const squareAt = async (width, height, zoom = 1) => {
      await page.setViewport({
        width: Math.round(width / zoom),
        height: Math.round(height / zoom),
      });
      await stateOf(page);
      return (await (await find(page, 'h8')).boundingBox()).width * zoom + zoom;
    };
    assert.ok((await squareAt(768, 1024)) >= 41);
    const sizes = [
      await squareAt(1280, 720),
      await squareAt(1280, 720, 1.25),
      await squareAt(1280, 720, 1.5),
    ];
    assert.deepEqual(
      sizes,
      sizes.toSorted((a, b) => a - b),
    );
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

  it('does not offer Online as static files', async () => {
    assert.equal(
      await (await visit()).$eval('#online-choice', ({ offsetWidth }) => offsetWidth),
      0,
    );
  });

  it('shows the link when the clipboard is refused', async () => {
    const page = await visit(LINK_V1);
    await page.evaluate('navigator.clipboard.writeText = () => Promise.reject(new Error())');
    await page.click('#copy-link');
    const field = await page.waitForSelector('#link', { visible: true });
    assert.equal(await field.evaluate(({ value }) => value), site.url + LINK_V1);
  });

  it('offers a snippet that makes the game on show', async () => {
    const page = await visit();
    for (const [name, value] of [
      ['size', '4'],
      ['first', 'o'],
      ['opponent', 'hard'],
    ])
      await choose(page, name, value);
    const snippet = await copied(page, '#copy-snippet');
    assert.equal(snippet, await textOf(page, '#snippet'));

    await page.goto(site.add('snippet', `<!doctype html>${snippet}`));
    assert.equal((await stateOf(page)).moves.length, 1);
    assert.deepEqual(await page.$eval('tic-tac-toe', ({ size, level }) => [size, level]), [
      4,
      'hard',
    ]);
  });

  it('lights the state that the machine is in', async () => {
    const page = await visit('#opponent=friend&first=x&size=3&moves=a1_b1_a2&v=1');
    assert.deepEqual(await litState(page), ['playing.oTurn']);
    await click(page, 'b2', 'a3');
    assert.deepEqual(await litState(page), ['won.announcing']);
    await page.click('#remote [value=undo]');
    assert.deepEqual(await litState(page), ['playing.xTurn']);
    await page.click('#remote [value=move]');
    await reaches(page, 'a1 b1 a2 b2 a3');
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in the ${scheme} scheme`, scheme === 'dark' ? chromiumOnly : {}, async () => {
      const page = await visit(
        LINK_V1.replace('15', '5').replace('h8_i9_h9', 'c3'),
        (page) =>
          scheme === 'dark' &&
          page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]),
      );
      await page.evaluate(AXE);
      const violations = await page.evaluate(async () => {
        for (const board of document.querySelectorAll('.gallery tic-tac-toe')) {
          for (const square of ['a2', 'b3', 'c2']) board.play(square);
          await board.settled;
        }
        document.querySelectorAll('details').forEach((details) => (details.open = true));
        const { violations } = await window.axe.run();
        return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
      });
      assert.deepEqual(violations, []);
    });
  }
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { codeBlocks } from '../../support/markdown.js';
import {
  click,
  find,
  launch,
  onDisk,
  open,
  reaches,
  serve,
  stateOf,
  STRICT_POLICY,
} from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site, otherSite] = await Promise.all([launch(), serve(), serve()]);

const SCRIPT = '<script src="tic-tac-toe.js"></script>';
const GAME =
  '<tic-tac-toe size="7" moves="a1 a7 b1 b7 c1 c7 d1 d7" computer level="hard" delay="0" seed="1"></tic-tac-toe>';
const page = (body) => `<!doctype html><html lang="en"><title>Host</title><body>${body}`;

/** Makes the computer search and then win, and checks that the result is styled and raised no error. */
async function assertPlays(tab, frame = tab) {
  await click(frame, 'hint');
  const { status } = await click(frame, 'g4');
  assert.equal(status, 'Computer wins');
  const { width, height } = await (await find(frame, 'a1')).boundingBox();
  assert.ok(width > 20 && Math.abs(width - height) < 1, `a square is ${width} by ${height}`);
  assert.equal((await click(frame, 'play-again', 'd4')).moves.length, 2);
  assert.deepEqual(tab.problems, []);
  await tab.close();
}

describe('host pages', () => {
  closePagesAfterEach(browser, site, otherSite);

  it('run the README’s two lines, with no request but the script and no new global', async () => {
    const [embed] = codeBlocks('README.md', 'html');
    const requests = [];
    const tab = await open(browser, site.add('readme', page(embed)), (tab) =>
      tab.on('request', (request) => requests.push(request.url())),
    );
    assert.equal((await click(tab, 'b2')).moves.length, 2);
    assert.deepEqual(
      requests.filter((url) => !url.endsWith('favicon.ico')),
      [`${site.url}readme`, `${site.url}tic-tac-toe.js`],
    );

    const globalsOf = (tab) => tab.evaluate(() => Object.keys(window));
    const plain = await globalsOf(await open(browser, site.add('plain', page(''))));
    const added = (await globalsOf(tab)).filter((name) => !plain.includes(name));
    assert.deepEqual(
      added.filter((name) => !/^(lit|reactiveElement|__aria)/.test(name)),
      [],
    );
  });

  for (const [name, body] of Object.entries({
    'load the script twice': SCRIPT + GAME + SCRIPT,
    'load it as a module': `<script type="module" src="tic-tac-toe.js"></script>${GAME}`,
    'load it from another origin': `<script src="${otherSite.url}tic-tac-toe.js"></script>${GAME}`,
  })) {
    it(name, async () => assertPlays(await open(browser, site.add('host', page(body)))));
  }

  it('load it from file://', async (test) => {
    const file = onDisk(page(SCRIPT + GAME));
    test.after(file.close);
    await assertPlays(await open(browser, file.url));
  });

  for (const policy of [STRICT_POLICY, `${STRICT_POLICY}; trusted-types lit-html`]) {
    it(`report no violation of ${policy}`, async () => {
      site.add(
        'watch.js',
        `addEventListener('securitypolicyviolation', (event) => {
        throw new Error(event.violatedDirective + ' ' + event.blockedURI);
      }, true);`,
      );
      const body = `<script src="watch.js"></script>${SCRIPT}${GAME}`;
      const tab = await open(
        browser,
        site.add('strict', page(body), { 'content-security-policy': policy }),
      );
      await assertPlays(tab);
    });
  }

  it('put it in a sandboxed iframe, where storage is blocked and reported once', async () => {
    const listen = `<script>errors = []; addEventListener('game-error', (event) => errors.push(event.detail.error.message))</script>`;
    site.add('inner', page(listen + SCRIPT + GAME.replace('size', 'storage-key="game" size')));
    const tab = await open(
      browser,
      site.add(
        'outer',
        page('<iframe sandbox="allow-scripts" src="inner" width="330" height="560"></iframe>'),
      ),
    );
    const frame = await (await tab.$('iframe')).contentFrame();
    await click(frame, 'undo', 'redo');
    assert.deepEqual(await frame.evaluate('errors'), [
      'The game is not being saved under storage-key "game": storage is blocked.',
    ]);
    await assertPlays(tab, frame);
  });

  it('give it attributes in any order while the page is being parsed', async () => {
    const body = `${SCRIPT}<script>addEventListener('game-error', (event) => { throw event.detail.error; })</script>
      <tic-tac-toe moves="h8" in-a-row="6" first="o" size="15"></tic-tac-toe>`;
    const tab = await open(browser, site.add('parsed', page(body)));
    assert.deepEqual(
      [
        (await stateOf(tab)).moves,
        await tab.$eval('tic-tac-toe', ({ inARow }) => inARow),
        tab.problems,
      ],
      [['h8'], 6, []],
    );
  });

  it('set properties before the script has loaded, and declare no character set', async () => {
    const early = `<script>Object.assign(document.querySelector('tic-tac-toe'), { moves: ['d4'], size: 4, oName: 'Blue' })</script>`;
    const tab = await open(
      browser,
      site.add('early', page(`<tic-tac-toe lang="ja" size="5"></tic-tac-toe>${early}${SCRIPT}`)),
    );
    assert.equal((await stateOf(tab)).status, 'Blueの番です');
    assert.equal(await tab.$eval('tic-tac-toe', ({ size }) => size), 4);
  });

  it('keep game, redo list and score across reloads, and keep two tabs in step', async () => {
    const url = site.add('saved', page(`${SCRIPT}<tic-tac-toe storage-key="tabs"></tic-tac-toe>`));
    const one = await open(browser, url);
    const two = await open(browser, url);
    await click(one, 'a1', 'b1', 'a2');
    await reaches(two, 'a1 b1 a2');
    await click(two, 'b2', 'a3');
    await reaches(one, 'a1 b1 a2 b2 a3');
    await one.reload();
    assert.deepEqual((await stateOf(one)).score, { x: 1, o: 0, tie: 0 });

    assert.equal((await click(one, 'undo')).score.x, 0);
    await one.reload();
    assert.equal((await click(one, 'redo')).score.x, 1);
  });

  it('let one of two tabs on a key reply for the computer', async () => {
    const listen = `<script>replies = 0; addEventListener('player-move', ({ detail }) => detail.source === 'computer' && replies++)</script>`;
    // The seeds differ, so that two replies would be two different squares.
    const [one, two] = await Promise.all(
      [1, 2].map((seed) => {
        const game = `<tic-tac-toe storage-key="reply" size="9" computer level="easy" delay="20" seed="${seed}"></tic-tac-toe>`;
        return open(browser, site.add(`reply-${seed}`, page(listen + SCRIPT + game)));
      }),
    );
    for (let round = 0; round < 30; round++) {
      const [mover, follower] = round % 2 ? [one, two] : [two, one];
      await mover.$eval('tic-tac-toe', (board) => (board.reset(), board.play('e5')));
      const { moves } = await stateOf(mover);
      await reaches(follower, moves.join(' '));
      assert.deepEqual((await stateOf(mover)).moves, moves);
    }
    assert.deepEqual([await one.evaluate('replies'), await two.evaluate('replies')], [15, 15]);
  });
});

import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element/replay';
import { centreOf, marks, spoken, withReplaced } from '../support/board.js';

const SGF = '(;GM[4]SZ[3]PB[Red]PW[&lt;b&gt;];B[aa];W[ba];B[ab];W[bb];B[ac])';

async function mount(text = SGF, attributes = '') {
  const page = fixtureSync(
    `<main style="width: 320px"><tic-tac-toe-replay ${attributes}>${text}</tic-tac-toe-replay></main>`,
  );
  const events = [];
  for (const type of ['move-change', 'game-error'])
    page.addEventListener(type, ({ detail }) => events.push(detail.move ?? detail.error));
  await page.firstChild.settled;
  return { page, replay: page.firstChild, events };
}

const part = (replay, name) => replay.shadowRoot.querySelector(`[part=${name}]`);
const textOf = (replay, name) => part(replay, name).textContent.replace(/\s+/g, ' ').trim();
const shown = (replay) =>
  Object.keys(marks(replay.shadowRoot.querySelector('tic-tac-toe-board'))).length;

async function press(replay, name) {
  await sendMouse({ type: 'click', position: centreOf(part(replay, name)) });
  await replay.settled;
}

describe('<tic-tac-toe-replay>', () => {
  it('shows the names as text, the result and every move, and says nothing at first', async () => {
    const { page, replay, events } = await mount();
    expect(
      [...part(replay, 'names').children, part(replay, 'result')].map((one) =>
        one.textContent.trim(),
      ),
    ).to.deep.equal(['Red', '<b>', 'Red wins']);
    expect([
      replay.move,
      shown(replay),
      part(replay, 'moves').children.length,
      spoken(replay),
      events,
    ]).to.deep.equal([5, 5, 5, '', []]);
    await expect(page).to.be.accessible();
  });

  it('steps by button, list, key and property, and tells of each step once', async () => {
    const { replay, events } = await mount(SGF, 'move="2"');
    for (const name of ['next', 'previous', 'last', 'next', 'first', 'move'])
      await press(replay, name);
    for (const key of ['ArrowRight', 'End', 'ArrowLeft', 'Home'])
      await sendKeys({ press: key }).then(() => replay.settled);
    replay.move = 3;
    expect([replay.move, replay.game.moves]).to.deep.equal([3, ['a3', 'b3', 'a2']]);
    await replay.settled;
    expect([events, shown(replay), spoken(replay)]).to.deep.equal([
      [3, 2, 5, 0, 1, 2, 5, 4, 0, 3],
      3,
      'Red played a2. Move 3 of 5.',
    ]);
    expect(Object.assign(replay, { move: 99 }).move).to.equal(5);
  });

  it('plays from the start, can be paused, and stops at the end', async () => {
    const { replay, events } = await mount('b2 a1 c3');
    await press(replay, 'play');
    expect(part(replay, 'play').ariaLabel).to.equal('Pause');
    while (replay.move < 3) await oneEvent(replay, 'move-change');
    await replay.settled;
    expect([events, part(replay, 'play').ariaLabel]).to.deep.equal([[0, 1, 2, 3], 'Play']);
    part(replay, 'play').click();
    await replay.settled;
    part(replay, 'play').click();
    await replay.settled;
    expect([replay.move, part(replay, 'play').ariaLabel]).to.deep.equal([0, 'Play']);
  });

  it('follows its text and its record, and takes what they leave out from its attributes', async () => {
    const { replay } = await mount('\n      h8 i9\n      j10\n    ', 'size="15" rule="caro"');
    expect(replay.game).to.deep.include({ columns: 15, rule: 'caro', moves: ['h8', 'i9', 'j10'] });
    replay.textContent = 'a1';
    await replay.settled;
    expect(replay.game.moves).to.deep.equal(['a1']);
    await Object.assign(replay, {
      rule: null,
      record: new TextEncoder().encode('(;SZ[3]AB[aa];W[bb])'),
    }).settled;
    expect([replay.game.position, shown(replay)]).to.deep.equal(['x../.../...', 2]);
  });

  it('lets the reader pick one of several games', async () => {
    const { replay } = await mount(`(;SZ[3];B[zz]) ${SGF} (;SZ[4]PB[Blue];B[aa])`);
    const picker = part(replay, 'games');
    expect([picker.selectedIndex, picker.options[2].text]).to.deep.equal([1, '3. Blue against O']);
    Object.assign(picker, { selectedIndex: 2 }).dispatchEvent(new Event('change'));
    await replay.settled;
    expect(replay.game.columns).to.equal(4);
  });

  it('fetches src, and nothing else', async () => {
    const asked = [];
    const fetch = async (url) => (asked.push(url), new Response('b2 a1'));
    const { replay } = await withReplaced(window, { fetch }, () => mount('', 'src="game.txt"'));
    expect([asked, replay.move]).to.deep.equal([['game.txt'], 2]);
  });

  const endless = () =>
    new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e6)) }));
  for (const [cause, fetch] of [
    ['the server answered 404', async () => new Response('', { status: 404 })],
    ['the network failed', () => Promise.reject(new TypeError())],
    ['the limit is 5 MB', async () => endless()],
    ['The format is not known', async () => new Response('<html>Some page of words</html>')],
  ]) {
    it(`says in place, and once by event, that ${cause}`, async () => {
      const { replay, events } = await withReplaced(window, { fetch }, () =>
        mount('', 'src="game.sgf"'),
      );
      expect(textOf(replay, 'error')).to.include(cause);
      expect([events.map(({ code }) => code), replay.game]).to.deep.equal([['bad-record'], null]);
    });
  }

  it('speaks each language, on its board too', async () => {
    const { replay } = await mount();
    const texts = new Set();
    for (const lang of ['en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar']) {
      await Object.assign(replay, { lang }).settled;
      const picture = part(replay.shadowRoot.querySelector('tic-tac-toe-board'), 'board');
      for (const text of [
        textOf(replay, 'result'),
        part(replay, 'first').ariaLabel,
        picture.ariaLabel,
      ])
        texts.add(text);
    }
    expect([texts.size, /[{}]/.test([...texts])]).to.deep.equal([24, false]);
  });
});

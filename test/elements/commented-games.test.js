// The replay's comments, marks and variations.
import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { writeTree } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/replay';
import { cell, centreOf, spoken, withReplaced } from '../support/board.js';
import { seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';
import { largeLibrary, randomTree } from '../support/trees.js';

const LESSON = `(;SZ[3]RE[B+]C[Watch.];B[bb]C[The <b>centre</b>.\nNow choose.]LB[ba:A]TR[cc]AR[aa:ca]
  (;W[aa];B[cc]C[Safe.])(;W[ba]C[This loses.];B[aa](;W[cc])(;W[ca];B[cc])))`;

async function mount(properties) {
  const page = fixtureSync(
    '<main style="width: 300px"><tic-tac-toe-replay></tic-tac-toe-replay></main>',
  );
  const replay = Object.assign(page.firstChild, properties);
  const events = [];
  for (const type of ['move-change', 'game-error'])
    page.addEventListener(type, ({ detail }) => events.push(detail.move ?? detail.error));
  await replay.settled;
  return { page, replay, events };
}

const parts = (replay, name) => [...replay.shadowRoot.querySelectorAll(`[part=${name}]`)];
const texts = (replay, name) =>
  parts(replay, name).map((one) => one.textContent.replace(/\s+/g, ' ').trim());
const boardOf = (replay) => replay.shadowRoot.querySelector('tic-tac-toe-board');
const shown = (replay) => replay.game.moves.join(' ');
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function click(replay, element) {
  await sendMouse({ type: 'click', position: centreOf(element) });
  await replay.settled;
}

describe('a commented game in the replay', () => {
  it('shows and speaks a move’s comment, as text, with its marks and its choices', async () => {
    const { page, replay } = await mount({ record: LESSON, move: 0 });
    await Object.assign(replay, { move: 1 }).settled;
    await frame();
    const [comment] = parts(replay, 'comment');
    expect([comment.innerText, comment.childElementCount]).to.deep.equal([
      'The <b>centre</b>.\nNow choose.',
      0,
    ]);
    expect([
      parts(boardOf(replay), 'label').length,
      parts(boardOf(replay), 'arrow').length,
    ]).to.deep.equal([2, 1]);
    expect(texts(replay, 'variation')).to.deep.equal(['a3', 'A: b3']);
    expect(spoken(replay)).to.equal(
      'X played b2. Move 1 of 3. The <b>centre</b>.\nNow choose. Label on b3: A. Label on c1: triangle. An arrow from a3 to c3. Choices: a3, b3.',
    );
    await expect(page).to.be.accessible();
  });

  it('follows a variation by board, button and key, and goes back to the main line', async () => {
    const { replay, events } = await mount({ record: LESSON, move: 1 });
    await frame();
    await click(replay, cell(boardOf(replay), 'b3'));
    expect([shown(replay), texts(replay, 'move'), spoken(replay)]).to.deep.equal([
      'b2 b3',
      ['1 b2', '2 b3', '3 a3', '4 c1'],
      'O played b3. Move 2 of 4. This is a variation. This loses.',
    ]);
    await click(replay, parts(replay, 'next')[0]);
    await click(replay, parts(replay, 'variation')[1]);
    expect(shown(replay)).to.equal('b2 b3 a3 c3');
    // The button that had the focus has gone, and the keys still work.
    for (const [key, moves] of [
      ['End', 'b2 b3 a3 c3 c1'],
      ['Escape', 'b2'],
      ['End', 'b2 a3 c1'],
      ['Home', ''],
      ['2', ''],
      ['ArrowRight', 'b2'],
      ['2', 'b2 b3'],
    ]) {
      await sendKeys({ press: key }).then(() => replay.settled);
      expect(shown(replay), key).to.equal(moves);
    }
    await click(replay, parts(replay, 'main-line')[0]);
    expect([shown(replay), events]).to.deep.equal(['b2', [2, 3, 4, 5, 1, 3, 0, 1, 2, 1]]);
  });

  it('tells of a step sideways, and show() refuses a line that is not there', async () => {
    const { replay, events } = await mount({ record: LESSON, move: 2 });
    replay.show('B2, B3');
    await replay.settled;
    const { name, message } = await refusal(() => replay.show(['b2', 'c1']));
    expect([events, shown(replay), name, message]).to.deep.equal([
      [2],
      'b2 b3',
      'GameError',
      'Move 2, c1, is not in the record, which has a3, b3 there.',
    ]);
    replay.record = 'a1';
    expect((await refusal(() => replay.show('b2'))).message).to.include('await settled');
  });

  for (const noSpoilers of [false, true]) {
    it(`keeps its size and the move in view at every node${noSpoilers ? ', with no-spoilers' : ''}`, async () => {
      for (const seed of [1, 3, 4]) {
        const tree = randomTree(seeded(seed), { size: 9 }, true);
        const record = writeTree({
          ...tree,
          result: 'x',
          names: { x: 'A rather long name', o: 'Blue' },
        });
        const { replay } = await mount({ record, noSpoilers, crop: 'auto' });
        await frame();
        const heights = new Set();
        let nodes = 0;
        const visit = async (node, moves) => {
          replay.show(moves);
          await replay.settled;
          nodes++;
          heights.add(replay.offsetHeight);
          expect(parts(replay, 'comment')[0].textContent).to.equal(node.comment ?? '');
          const entry = replay.shadowRoot.querySelector('[aria-current]')?.getBoundingClientRect();
          const list = parts(replay, 'moves')[0].getBoundingClientRect();
          if (entry)
            expect(entry.left >= list.left - 1 && entry.right <= list.right + 1).to.equal(true);
          for (const child of node.children) await visit(child, [...moves, child.square]);
        };
        await visit(tree.root, []);
        expect([heights.size, nodes > 20]).to.deep.equal([1, true]);
        replay.remove();
      }
    });
  }

  it('hides the result and the moves to come under no-spoilers', async () => {
    const { replay } = await mount({ record: `${LESSON}(;SZ[3]RE[W+])`, noSpoilers: true });
    const told = () =>
      replay.shadowRoot.innerHTML + boardOf(replay).shadowRoot.querySelectorAll('[ghost]').length;
    expect([replay.move, texts(replay, 'move')]).to.deep.equal([0, []]);
    await Object.assign(replay, { move: 1 }).settled;
    expect(told().replace(/arrow from a3|Label on \w+/g, ''))
      .to.match(/0$/)
      .and.not.match(/wins|a3|b3|of 3/);
    await Object.assign(replay, { move: 3 }).settled;
    expect(texts(replay, 'result')).to.deep.equal(['X wins']);
  });

  it('says that a branch was cut, and shows the rest', async () => {
    const { replay, events } = await mount({ record: 'b2 a1 (b2) (a2) c3', move: 1 });
    expect(events.map(({ code }) => code)).to.deep.equal(['bad-record']);
    expect(replay.shadowRoot.textContent).to.include('could not be read').and.include('move 2, b2');
    expect(texts(replay, 'variation')).to.deep.equal(['a1', 'a2']);
  });

  it('reads a library of 100,000 nodes in slices, and draws no more for it than for its first choice', async () => {
    const library = largeLibrary();
    let timers = 0;
    const interval = setInterval(() => timers++);
    const { replay } = await mount({ record: library, move: 0 }).finally(() =>
      clearInterval(interval),
    );
    const mainLine = ';B[aa]C[.];W[ac];B[ae];W[ag];B[ai]';
    const others = [...'bcdefghij'].map((col) => `(;B[${col}a])`).join('');
    const { replay: small } = await mount({ record: `(;SZ[15](${mainLine})${others})`, move: 0 });
    const drawn = ({ shadowRoot }) => shadowRoot.querySelectorAll('*').length;
    expect([drawn(replay), timers > 5]).to.deep.equal([drawn(small), true]);
    replay.show('j15 j13 j11 j9 j7');
    await replay.settled;
    expect(texts(replay, 'comment')).to.deep.equal(['A comment on move 5, ji.']);
  });

  it('has none of these parts for a plain game', async () => {
    const { replay } = await mount({ record: 'b2 a1' });
    expect(
      ['comment', 'variations', 'main-line'].flatMap((name) => parts(replay, name)),
    ).to.deep.equal([]);
  });
});

describe('the replay’s record', () => {
  it('opens at a move that is set with it, whatever was on show and in either order', async () => {
    const squares = 'b2 a1 a3 c1 b1 b3'.split(' ');
    const { replay } = await mount({});
    for (const before of [1, 2, 5]) {
      for (const move of [0, 1, 2, 5]) {
        for (const order of [(one) => one, (one) => one.reverse()]) {
          await Object.assign(replay, { record: squares.slice(0, before).join(' ') }).settled;
          expect(replay.move).to.equal(before);
          const settings = order(Object.entries({ record: squares.join(' '), move }));
          await Object.assign(replay, Object.fromEntries(settings)).settled;
          expect(replay.move).to.equal(move);
        }
      }
    }
  });

  it('is listed with its date, round and result, and a long list in ranges', async () => {
    const game = (round) => `(;SZ[3]PB[Red]PW[Blue]DT[2026-05-01]RO[${round}]RE[W+];B[aa])`;
    const { replay } = await mount({
      record: Array.from({ length: 1200 }, (_, at) => game(at + 1)).join(''),
    });
    const [range, picker] = replay.shadowRoot.querySelectorAll('select');
    for (const [select, selectedIndex] of [
      [picker, 7],
      [range, 2],
    ]) {
      Object.assign(select, { selectedIndex }).dispatchEvent(new Event('change'));
      await replay.settled;
    }
    expect([picker.options.length, picker.value]).to.deep.equal([
      200,
      '1001. Red against Blue · 2026-05-01 · Round 1001 · Blue wins',
    ]);
  });

  it('is read in the encoding that its response states', async () => {
    const bytes = Uint8Array.from('(;PB[\xc2\xbd\xce\xb0];B[hh])', (one) => one.charCodeAt(0));
    const fetch = async () =>
      new Response(bytes, { headers: { 'content-type': 'text/plain; charset="GBK"' } });
    const { replay } = await withReplaced(window, { fetch }, () => mount({ src: 'game.sgf' }));
    expect(texts(replay, 'names')[0]).to.include('陆伟');
  });

  it('is blamed on the content security policy, if that blocks it', async () => {
    const { contentWindow: inner } = fixtureSync('<iframe></iframe>');
    inner.document.head.append(
      Object.assign(inner.document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content: "connect-src 'none'",
      }),
    );
    // The frame stands in for the page, which has to go on talking to the test runner.
    inner.document.addEventListener('securitypolicyviolation', (event) =>
      document.dispatchEvent(new SecurityPolicyViolationEvent(event.type, event)),
    );
    const { events } = await withReplaced(window, { fetch: inner.fetch.bind(inner) }, () =>
      mount({ src: new URL('/game.sgf', location).href }),
    );
    expect(events[0].message).to.include('content security policy').and.not.include('network');
  });

  it('adds no observer while it is hidden, and scrolls its list when it is shown', async () => {
    const observers = new Set();
    const withCounted = ({ prototype }, action) => {
      const original = prototype.observe;
      function observe(element) {
        observers.add(this);
        original.call(this, element);
      }
      return withReplaced(prototype, { observe }, action);
    };
    const { page, replay } = await mount({ size: 15 });
    page.hidden = true;
    await withCounted(IntersectionObserver, () =>
      withCounted(ResizeObserver, async () => {
        for (let row = 1; row <= 10; row++)
          await Object.assign(replay, {
            record: [...'abcdefghijkl'].map((col) => col + row).join(' '),
          }).settled;
      }),
    );
    page.hidden = false;
    for (let frames = 0; frames < 10 && parts(replay, 'moves')[0].scrollLeft === 0; frames++)
      await frame();
    expect([observers.size, parts(replay, 'moves')[0].scrollLeft > 0]).to.deep.equal([1, true]);
  });
});

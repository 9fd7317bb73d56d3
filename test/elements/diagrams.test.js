import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { findWin } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';
import { cell, focused, marks, withReplaced } from '../support/board.js';
import { fc } from '../support/fast-check.bundle.js';

async function mount(attributes, name = 'board', text = '') {
  const page = fixtureSync(
    `<main style="width: 300px"><tic-tac-toe-${name} ${attributes}>${text}</tic-tac-toe-${name}></main>`,
  );
  const errors = [];
  page.addEventListener('game-error', ({ detail }) => errors.push(detail.error.message));
  const tag = page.firstChild;
  await tag.settled;
  return { tag, errors, board: tag.shadowRoot.querySelector('tic-tac-toe-board') ?? tag };
}

const all = (board, selector) => [...board.shadowRoot.querySelectorAll(selector)];
const shown = (board) => all(board, '[part~=cell]').map((one) => one.getAttribute('square'));
const cornersOf = (board) => [shown(board)[0], shown(board).at(-1)].join(':');
const description = (board) => all(board, '[part=board]')[0].getAttribute('aria-label');
const numbersOn = (board) =>
  Object.fromEntries(
    all(board, '[mark]').flatMap(({ square, shadowRoot }) =>
      shadowRoot.textContent.trim() ? [[square, Number(shadowRoot.textContent)]] : [],
    ),
  );
const labelsOn = (board) =>
  Object.fromEntries(
    all(board, '[part=label]').map((label) => [
      label.parentElement.square,
      label.textContent.trim() || label.localName,
    ]),
  );
const animations = (board) =>
  [board, ...all(board, '*')].flatMap(({ shadowRoot }) => shadowRoot?.getAnimations() ?? []);

describe('a diagram', () => {
  it('marks its moves in turn on top of its position, and numbers them', async () => {
    const { board } = await mount(
      'size="9" position="black: a1, white: i9" moves="1. e5 e6 2. F5"',
    );
    expect([marks(board), numbersOn(board)]).to.deep.equal([
      { a1: 'x', i9: 'o', e5: 'x', e6: 'o', f5: 'x' },
      {},
    ]);
    await Object.assign(board, { moves: ['e5', 'e6'], first: 'o', numbers: true }).settled;
    expect([marks(board), numbersOn(board)]).to.deep.equal([
      { a1: 'x', i9: 'o', e5: 'o', e6: 'x' },
      { e5: 1, e6: 2 },
    ]);
  });

  it('shows labels as text or shapes, in the place of a number', async () => {
    const { board } = await mount('moves="a1 b1" numbers labels="A1:a, b2: 12 c3:Triangle"');
    expect([labelsOn(board), numbersOn(board)]).to.deep.equal([
      { a1: 'a', b2: '12', c3: 'svg' },
      { b1: 2 },
    ]);
    await Object.assign(board, { labels: { a2: '<i>', b2: 7, c2: '👍🏽é', c1: null } }).settled;
    expect([labelsOn(board), all(board, 'i')]).to.deep.equal([
      { a2: '<i>', b2: '7', c2: '👍🏽é' },
      [],
    ]);
  });

  it('describes its numbers, labels and crop, and nothing that is cropped away', async () => {
    const { board } = await mount(
      `look="stones" size="15" position="x: g7 a1" moves="h8 o15 i9" numbers last="i9" crop="k11:f6"
       labels="j10:A g7:square b2:B" highlights="c3 f6>h8"`,
    );
    expect(description(board)).to.equal(
      'Tic-tac-toe, 15 by 15. Only f6 to k11 is shown. Black on g7. Move 1: Black on h8. Move 3: Black on i9. ' +
        'Last move: i9. Label on j10: A. Label on g7: square. An arrow from f6 to h8.',
    );
    await expect(board).to.be.accessible();
    await Object.assign(board, { interactive: true }).settled;
    expect(cell(board, 'g7').getAttribute('aria-label')).to.equal('g7, Black, label: square');
    await expect(board).to.be.accessible();
  });

  it('shows exactly the squares of a generated crop, under their own names and coordinates', async () => {
    const at = fc.integer({ min: 0, max: 14 });
    const cases = fc.tuple(at, at, at, at, fc.constantFrom('marks', 'stones'));
    const { board } = await mount('size="15" coordinates');
    for (const [a, b, c, d, look] of fc.sample(cases, 25)) {
      const name = (col, rank) => String.fromCharCode(97 + col) + (rank + 1);
      await Object.assign(board, { crop: `${name(a, b)}:${name(c, d)}`, look }).settled;
      const columns = Math.abs(a - c) + 1;
      const rows = Math.abs(b - d) + 1;
      expect([cornersOf(board), shown(board).length]).to.deep.equal([
        `${name(Math.min(a, c), Math.max(b, d))}:${name(Math.max(a, c), Math.min(b, d))}`,
        columns * rows,
      ]);
      const coordinates = all(board, 'div[aria-hidden] span').map(({ textContent }) => textContent);
      expect([coordinates[rows] + coordinates[0], coordinates.length]).to.deep.equal([
        shown(board)[0],
        columns + rows,
      ]);
      const { width, height } = cell(board, name(a, b)).getBoundingClientRect();
      expect(width)
        .to.be.closeTo(height, 0.1)
        .and.closeTo(280 / columns, 3);
    }
  });

  it('draws only the board’s own edges as edges, and the cut ones otherwise', async () => {
    const edgesOf = async (look) => {
      const { board } = await mount(`size="15" crop="a1:e5" look="${look}"`);
      const edges = all(board, '[part=grid] .edges')[0];
      return [edges.getAttribute('d'), getComputedStyle(edges).strokeDasharray !== 'none'];
    };
    expect(await edgesOf('stones')).to.deep.equal(['M0 14H4.5M0 9.5V14', false]);
    expect(await edgesOf('marks')).to.deep.equal(['M-0.5 9.5H4.5M4.5 9.5V14.5', true]);
  });

  it('crops to all that is drawn, with two squares to spare', async () => {
    for (const [attributes, corners] of [
      ['', 'a15:o1'],
      ['moves="h8"', 'f10:j6'],
      ['moves="b2"', 'a4:d1'],
      ['moves="h8" labels="k8:A" highlights="h8>h12"', 'f14:m6'],
    ])
      expect(cornersOf((await mount(`size="15" crop="auto" ${attributes}`)).board)).to.equal(
        corners,
      );
  });

  it('keeps the keys inside its crop', async () => {
    const { board } = await mount('size="15" crop="a1:c3" interactive');
    board.focus();
    const visited = [focused(board)];
    for (const press of ['ArrowRight', 'ArrowUp', 'Home', 'PageDown', 'End']) {
      await sendKeys({ press });
      visited.push(focused(board));
    }
    expect(visited).to.deep.equal(['c3', 'c3', 'c3', 'a3', 'a1', 'c1']);
  });

  it('draws no solid part of a generated arrow over the middle of a mark', async () => {
    const squares = fc.uniqueArray(fc.integer({ min: 0, max: 48 }), {
      minLength: 12,
      maxLength: 30,
    });
    const name = (index) => String.fromCharCode(97 + (index % 7)) + (7 - Math.floor(index / 7));
    const { board } = await mount('size="7"');
    for (const indexes of fc.sample(squares, 40)) {
      const highlights = `${name(indexes[0])}>${name(indexes[1])}`;
      await Object.assign(board, { moves: indexes, highlights }).settled;
      const [faint, solid] = all(board, '[part=arrow] path');
      expect(Number(getComputedStyle(faint).opacity)).to.be.at.most(0.3);
      for (const mark of all(board, '[mark]')) {
        const { x, y, width } = mark.getBoundingClientRect();
        const centre = new DOMPoint(x + width / 2, y + width / 2).matrixTransform(
          solid.getScreenCTM().inverse(),
        );
        const point = Object.assign(solid.ownerSVGElement.createSVGPoint(), {
          x: centre.x,
          y: centre.y,
        });
        expect(solid.isPointInFill(point) || solid.isPointInStroke(point), highlights).to.equal(
          false,
        );
      }
    }
  });

  it('animates what is added, and not what is there from the start', async () => {
    const { board } = await mount('position="xxx/oo./..." line="a3 b3 c3"');
    expect(animations(board)).to.have.length(0);
    await Object.assign(board, { moves: 'c2', first: 'o' }).settled;
    expect(animations(board)).to.have.length(1);
  });

  for (const [name, value, cause, drawn] of [
    ['moves', 'a1 b2 a1 c3', /Move 3, "a1", is already taken/, 2],
    ['moves', 'a1 z9', /"z9" is off the board/, 1],
    ['moves', 'O: a1', /Move 1, "a1", is not o’s/, 0],
    ['first', 'y', /first cannot be "y": use x or o/, 1],
    ['labels', 'a1:A b1:long', /label of b1 cannot be "long": use 1 to 3 characters/, 1],
    ['labels', 'a1', /label of a1 cannot be null/, 1],
    ['labels', ['a1'], /labels cannot be \["a1"\]/, 1],
    ['crop', 'a1', /crop cannot be "a1": use two corners/, 1],
    ['crop', 'a1:d4', /"d4" is off the board/, 1],
    ['look', 'wood', /look cannot be "wood"/, 1],
  ]) {
    it(`reports ${name} ${JSON.stringify(value)}, and draws the rest`, async () => {
      const { board, errors } = await mount('moves="b2"');
      await withReplaced(console, { warn() {} }, async () => {
        await Object.assign(board, { [name]: value }).settled;
        await board.settled;
      });
      expect([errors.length, Object.keys(marks(board)).length, shown(board).length]).to.deep.equal([
        1,
        drawn,
        9,
      ]);
      expect(errors[0]).to.match(cause);
    });
  }
});

describe('a replay as a diagram', () => {
  it('holds an automatic crop still for the whole record, and numbers the moves on show', async () => {
    const { tag, board } = await mount('size="15" crop="auto" numbers', 'replay', 'h8 i9 l8');
    for (const move of [0, 1, 2, 3]) {
      await Object.assign(tag, { move }).settled;
      expect([cornersOf(board), Object.keys(numbersOn(board)).length]).to.deep.equal([
        'f11:n6',
        move,
      ]);
    }
  });

  it('is never taller than it is wide, and reports a bad crop', async () => {
    const { tag, board, errors } = await mount('size="15" crop="g1:i15"', 'replay', 'h8');
    expect(board.offsetHeight).to.be.at.most(tag.offsetWidth + 20);
    await Object.assign(tag, { crop: 'middle' }).settled;
    await tag.settled;
    expect([errors.length, shown(board).length]).to.deep.equal([1, 225]);
  });
});

describe('a cropped puzzle', () => {
  const PUZZLE = 'size="15" position="x: f7 g7 h7 i9 i10, o: e7 g8 h8 f9 j11" win-in="3" delay="0"';

  it('holds still while the play stays inside', async () => {
    const { tag, board } = await mount(`${PUZZLE} crop="auto"`, 'puzzle');
    expect(cornersOf(board)).to.equal('c13:l5');
    tag.play('i7');
    await tag.settled;
    expect(cornersOf(board)).to.equal('c13:l5');
  });

  it('always shows a winning move and every reply, whatever the crop', async () => {
    for (const crop of ['a1:b2', 'e7:h8', 'i7:i7']) {
      const { tag, board } = await mount(`${PUZZLE} crop="${crop}"`, 'puzzle');
      for (let winIn = 3; tag.state === 'solving'; winIn--) {
        const { square } = await findWin(tag.game, { winIn });
        expect(shown(board)).to.include.members([square, ...tag.game.moves]);
        cell(board, square).click();
        await tag.settled;
      }
      expect(tag.state).to.equal('solved');
    }
  });
});

import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element/board';
import { createGame } from 'tic-tac-toe-element/game';
import {
  cell,
  cells,
  centreOf,
  marks,
  mount as mountGame,
  withReplaced,
} from '../support/board.js';

async function mount(attributes = '', children = '', style = 'width: 300px') {
  const page = fixtureSync(
    `<main style="${style}"><tic-tac-toe-board ${attributes}>${children}</tic-tac-toe-board></main>`,
  );
  const events = [];
  for (const type of ['cell-click', 'game-error'])
    page.addEventListener(type, (event) => events.push(event));
  const board = page.firstChild;
  await drawn(board);
  return { page, board, events };
}

const drawn = async (board) => (await board.updateComplete, await board.updateComplete);
const parts = (board, name) => [...board.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const box = (element) => element.getBoundingClientRect();
const press = (element) => sendMouse({ type: 'click', position: centreOf(element) });

describe('<tic-tac-toe-board>', () => {
  const MARKS = { a3: 'x', b3: 'o', b2: 'x', c1: 'o' };

  it('draws a diagram, a list and a game’s rows alike', async () => {
    const { board } = await mount();
    for (const position of [
      'xo./.x./..o',
      'x: a3 b2, o: b3 c1',
      createGame({ moves: 'a3 b3 b2 c1' }).board,
    ]) {
      await drawn(Object.assign(board, { position }));
      expect(marks(board)).to.deep.equal(MARKS);
    }
  });

  it('decides nothing: it shows any marks, and only the line that it is given', async () => {
    const { board } = await mount('position="xxx/ooo/xxx"');
    expect([Object.keys(marks(board)).length, parts(board, 'line')]).to.deep.equal([9, []]);
    for (const line of ['a2 b2,C2', ['a2', 4, { row: 1, col: 2 }]]) {
      await drawn(Object.assign(board, { line, last: 'b2' }));
      expect(parts(board, 'cell-winning').map(({ square }) => square)).to.deep.equal([
        'a2',
        'b2',
        'c2',
      ]);
      expect([
        parts(board, 'line')[0].children.length,
        parts(board, 'cell-last')[0].square,
      ]).to.deep.equal([1, 'b2']);
    }
  });

  it('draws the same squares as the game', async () => {
    const game = await mountGame(
      'size="7" in-a-row="3" moves="a1 g7 b2 g6 c3" style="--ttt-max-width: none"',
    );
    const { board: position, moves, line } = game.game;
    const { board } = await mount('interactive coordinates', '', 'width: 320px');
    await drawn(Object.assign(board, { position, last: moves.at(-1), line }));
    const facts = (tag) =>
      cells(tag).map((one) => [one.part.value, one.ariaLabel, Math.round(box(one).width)]);
    expect(facts(board)).to.deep.equal(facts(game));
  });

  it('is as wide as its box, with square cells, whatever its shape', async () => {
    for (const attributes of [
      '',
      'size="15"',
      'size="7x6" coordinates',
      'size="3x9"',
      'size="20x3"',
    ]) {
      for (const width of [90, 700]) {
        const { board } = await mount(attributes, '', `width: ${width}px`);
        const outer = box(parts(board, 'board')[0]);
        const square = box(cell(board, 'a1'));
        expect(outer.width).to.be.within(width - (attributes.includes('coord') ? 20 : 1), width);
        expect(square.width).to.be.closeTo(square.height, 0.1);
        expect(outer.bottom).to.be.at.most(box(board).bottom + 1);
      }
    }
    expect(box((await mount('', '', 'display: flex')).board).width).to.equal(240);
  });

  it('draws highlights and arrows over their squares, in any CSS colour', async () => {
    const { board } = await mount('highlights="b2, a1:gold a1>c3:#08f c1:rgb(1 2 3 / 50%)"');
    const [plain, gold, faint] = parts(board, 'highlight');
    const colours = [gold, faint, ...parts(board, 'arrow')].map(
      (shape) => getComputedStyle(shape).color,
    );
    expect(colours).to.deep.equal(['rgb(255, 215, 0)', 'rgba(1, 2, 3, 0.5)', 'rgb(0, 136, 255)']);
    expect(centreOf(plain)).to.deep.equal(centreOf(cell(board, 'b2')));
    const [arrow, from, to] = [parts(board, 'arrow')[0], cell(board, 'a1'), cell(board, 'c3')].map(
      box,
    );
    expect([arrow.left < from.right, arrow.top < to.bottom]).to.deep.equal([true, true]);
  });

  it('is a picture with a description, no tab stop and no events', async () => {
    const { page, board, events } = await mount(
      'position="xo./.x./.ox" last="c1" line="a3 b2 c1" highlights="a1 a1>a2"',
    );
    const [picture] = parts(board, 'board');
    expect([picture.role, picture.ariaLabel]).to.deep.equal([
      'img',
      'Tic-tac-toe, 3 by 3. X on a3, b2, c1. O on b3, b1. Last move: c1. Winning line: a3, b2, c1. Highlighted: a1. An arrow from a1 to a2.',
    ]);
    await press(cell(board, 'a1'));
    expect([board.shadowRoot.querySelector('[tabindex]'), events]).to.deep.equal([null, []]);
    await expect(page).to.be.accessible();
    await drawn(
      Object.assign(board, {
        position: null,
        last: null,
        line: null,
        highlights: null,
        messages: { noMarks: 'Vide.' },
      }),
    );
    expect(picture.ariaLabel).to.equal('Tic-tac-toe, 3 by 3. Vide.');
  });

  it('is a grid when interactive, and reports a press on any square once, through shadow roots', async () => {
    const { page, board, events } = await mount(
      'interactive position="xo./.x./..o"',
      '<b slot="a1">!</b>',
    );
    await expect(page).to.be.accessible();
    board.focus();
    for (const press of ['ArrowRight', 'Enter', 'ArrowDown', 'End', ' ']) await sendKeys({ press });
    await press(board.firstChild);
    expect(events.map(({ detail, composed }) => composed && detail.square)).to.deep.equal([
      'b3',
      'c2',
      'a1',
    ]);
    await drawn(board);
    expect(board.shadowRoot.querySelectorAll('[tabindex="0"]')).to.have.length(1);
    expect(marks(board)).to.deep.equal(MARKS);
  });

  it('draws a child over its square, also one that comes later, and leaves its keys alone', async () => {
    const { board } = await mount('size="4"', '<i slot="d4">1</i>');
    board.insertAdjacentHTML('beforeend', '<input slot="b2">');
    for (const child of board.children)
      expect(centreOf(child)).to.deep.equal(centreOf(cell(board, child.slot)));
    board.lastChild.focus();
    for (const press of 'a b') await sendKeys({ press });
    expect(board.lastChild.value).to.equal('a b');
  });

  for (const [name, value, cause] of [
    ['position', 'xo./.x/..o', /row 2 has 2 squares, and the others have 3/],
    ['position', 7, /position cannot be 7/],
    ['size', 99, /size cannot be 99/],
    ['size', 4, /size cannot be 4: use 3x3/],
    ['last', 'z9', /"z9" is off the board/],
    ['line', {}, /line cannot be {}/],
    ['highlights', 'b2 d4', /"d4" is off the board/],
    ['highlights', 'b2 a1:url(x)', /is not a CSS colour/],
    ['highlights', 'b2 a1>a1', /an arrow joins two squares/],
    ['messages', { bored: '' }, /A key of messages cannot be "bored"/],
  ]) {
    it(`reports ${name} ${JSON.stringify(value)} once, and draws the rest`, async () => {
      const { board, events } = await mount('position="xo./.x./..o" highlights="b2"');
      const warnings = [];
      await withReplaced(console, { warn: (text) => warnings.push(text) }, async () => {
        await drawn(Object.assign(board, { [name]: value }));
        await drawn(Object.assign(board, { coordinates: true }));
      });
      expect([events.length, warnings.length, parts(board, 'highlight').length]).to.deep.equal([
        1, 1, 1,
      ]);
      expect(events[0].detail.error.message).to.match(cause);
      expect(marks(board)).to.deep.equal(name === 'position' ? {} : MARKS);
    });
  }
});

import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element/analysis';
import { analyse, readTree, writeTree } from 'tic-tac-toe-element/game';
import { cell, centreOf, spoken } from '../support/board.js';
import { randomMove, seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';

/** X can make five, on g9 or l9, so the search of this position is short. */
const DECIDED = 'h8 h7 h9 a3 h10 a5 h11 h12 i9 i8 j9 a7 k9 a9';

async function mount(attributes = '', text = '') {
  const page = fixtureSync(
    `<main><tic-tac-toe-analysis ${attributes}>${text}</tic-tac-toe-analysis></main>`,
  );
  const events = [];
  for (const type of ['move-change', 'tree-change', 'game-error'])
    page.addEventListener(type, () => events.push(type));
  await page.firstChild.settled;
  return { page, tag: page.firstChild, events };
}

const part = (tag, name) => tag.shadowRoot.querySelector(`[part=${name}]`);
const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const square = (tag, name) => cell(tag.shadowRoot.querySelector('tic-tac-toe-board'), name);
const shown = (tag) => tag.game.moves.join(' ');
const outline = ({ square = '', children }) =>
  square + (children.length > 0 ? `(${children.map(outline).join(' ')})` : '');
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function click(tag, ...elements) {
  for (const element of elements) {
    element().scrollIntoView({ block: 'nearest' });
    await sendMouse({ type: 'click', position: centreOf(element()) });
    await tag.settled;
  }
}
const pressSquares = (tag, names) =>
  click(tag, ...names.split(' ').map((name) => () => square(tag, name)));
const pressParts = (tag, names) =>
  click(tag, ...names.split(' ').map((name) => () => part(tag, name)));

describe('<tic-tac-toe-analysis>', () => {
  it('says on each empty square of a small board how the move ends, in words', async () => {
    const { page, tag, events } = await mount('position="xo./.x./..o" first="o"');
    expect(tag.analysis).to.deep.equal(await analyse(tag.game));
    for (const { square: name, outcome, winIn } of tag.analysis) {
      const word = { win: 'Win', tie: 'Tie', loss: 'Loss' }[outcome];
      expect(textOf(tag.shadowRoot.querySelector(`[slot=${name}]`))).to.match(
        new RegExp(`${word} ?${winIn ? `in ${winIn}` : ''}$`),
      );
      expect(square(tag, name).ariaLabel).to.equal(
        `${name}, empty, ${word}${winIn ? ` in ${winIn}` : ''}`,
      );
    }
    expect([new Set(tag.analysis.map(({ outcome }) => outcome)).size, events]).to.deep.equal([
      2,
      [],
    ]);
    await expect(page).to.be.accessible();
  });

  it('plays at once from a script, and refuses what the rules do', async () => {
    const tag = Object.assign(document.createElement('tic-tac-toe-analysis'), {
      size: 4,
      first: 'o',
    });
    expect(tag.play('B2')).to.deep.include({ columns: 4, moves: ['b2'], currentPlayer: 'x' });
    expect((await refusal(() => tag.play('b2'))).code).to.equal('occupied');
    tag.position = 'xxx/ooo/...';
    expect([tag.tree, (await refusal(() => tag.play('a1'))).name]).to.deep.equal([
      null,
      'GameError',
    ]);
  });

  it('makes a variation of a new move, which can be promoted, commented, deleted and brought back', async () => {
    const { tag, events } = await mount('move="1"', '(;SZ[3]RE[W+R];B[bb];W[aa];B[cc])');
    await pressSquares(tag, 'a3');
    expect(events.splice(0)).to.deep.equal(['move-change']);
    await sendKeys({ press: 'ArrowLeft' });
    await pressSquares(tag, 'b3 b2 a1');
    expect(events).to.deep.equal([
      'move-change',
      'move-change',
      'tree-change',
      'move-change',
      'tree-change',
    ]);
    expect([outline(tag.tree.root), tag.tree.ending]).to.deep.equal([
      '(b2(a3(c1) b3(a1)))',
      'resigned',
    ]);

    await pressParts(tag, 'promote');
    expect([outline(tag.tree.root), tag.tree.result, spoken(tag)]).to.deep.equal([
      '(b2(b3(a1) a3(c1)))',
      null,
      'This is now the main line. X played a1. Move 3 of 3.',
    ]);
    await pressParts(tag, 'comment');
    await sendKeys({ type: '1. <b>, ok' });
    await pressParts(tag, 'previous delete');
    expect([outline(tag.tree.root), shown(tag)]).to.deep.equal(['(b2(a3(c1)))', 'b2']);
    await pressParts(tag, 'undo next');
    expect([shown(tag), part(tag, 'comment').value]).to.deep.equal(['b2 b3 a1', '1. <b>, ok']);
    await pressParts(tag, 'undo');
    expect(part(tag, 'comment').value).to.equal('');
    await pressParts(tag, 'undo');
    expect([outline(tag.tree.root), tag.tree.result]).to.deep.equal(['(b2(a3(c1) b3(a1)))', 'o']);
  });

  it('has a tree that reads back the same after any edits, each of which can be undone and redone', async () => {
    const random = seeded(1);
    const { tag } = await mount('no-engine', 'b2 a1 (a2 {Why?}) c3');
    const trees = [tag.tree];
    const press = (name) => () => part(tag, name).click();
    const move = () => tag.game.currentPlayer && tag.play(randomMove(tag.game, random));
    const type = () =>
      Object.assign(part(tag, 'comment'), { value: `Note ${random(99)}]` }).dispatchEvent(
        new Event('input'),
      );
    const acts = [
      move,
      move,
      move,
      move,
      type,
      ...['previous', 'previous', 'delete', 'promote'].map(press),
    ];
    for (let step = 0; step < 120; step++) {
      acts[random(acts.length)]();
      await tag.settled;
      expect(readTree(writeTree(tag.tree))).to.deep.equal(tag.tree);
      trees.push(tag.tree);
    }
    for (const [name, end] of [
      ['undo', trees[0]],
      ['redo', trees.at(-1)],
    ]) {
      for (let count = 0; count < 120 && part(tag, name).ariaDisabled === 'false'; count++) {
        part(tag, name).click();
        await tag.settled;
        expect(trees).to.include(tag.tree);
      }
      expect(tag.tree).to.equal(end);
    }
    expect(new Set(trees).size).to.be.above(40);
  });

  it('is worked by keys alone', async () => {
    const { tag } = await mount('', 'a3 b2');
    tag.focus();
    for (const [keys, tree, moves] of [
      [', ArrowRight Enter', '(a3(b2 b3))', 'a3 b3'],
      ['Escape 1', '(a3(b2 b3))', 'a3 b2'],
      ['Delete', '(a3(b3))', 'a3'],
    ]) {
      for (const key of keys.split(' ')) await sendKeys({ press: key }).then(() => tag.settled);
      expect([outline(tag.tree.root), shown(tag)], keys).to.deep.equal([tree, moves]);
    }
    for (const keys of [{ down: 'Control' }, { press: 'z' }, { up: 'Control' }])
      await sendKeys(keys);
    expect([outline(tag.tree.root), shown(tag)]).to.deep.equal(['(a3(b2 b3))', 'a3 b2']);
  });

  it('sets marks up freely, with the side on move, and Undo brings the game back', async () => {
    const { page, tag } = await mount('', 'b2 a1');
    const option = (name, value) => () =>
      tag.shadowRoot.querySelector(`[name=${name}][value='${value}']`);
    await pressParts(tag, 'edit');
    await pressSquares(tag, 'a2 c2');
    await click(tag, option('brush', 'o'), option('first', 'o'));
    await pressSquares(tag, 'b1 c1');
    expect([part(tag, 'done').ariaDisabled, textOf(part(tag, 'error'))]).to.deep.equal([
      'true',
      'Both sides have a line. Take one away.',
    ]);
    await expect(page).to.be.accessible();
    await click(tag, option('brush', ''));
    await pressSquares(tag, 'c2 c1');
    await pressParts(tag, 'done');
    expect(tag.game).to.deep.include({ position: '.../xx./oo.', currentPlayer: 'o', moves: [] });
    expect(tag.analysis[0]).to.include({ square: 'c1', winIn: 1 });
    await pressParts(tag, 'edit clear cancel undo');
    expect(shown(tag)).to.equal('b2 a1');
  });

  it('marks the review’s mistakes in its graph and its list, and a press goes there', async () => {
    const { tag } = await mount('', 'b2 b3 a3 c1 a1 a2 c3');
    const dots = part(tag, 'graph').querySelectorAll('[data-mistake]');
    expect([dots.length, part(tag, 'graph').ariaLabel]).to.deep.equal([
      1,
      'Chances through the game. Mistakes: 2 b3.',
    ]);
    await click(tag, () => dots[0]);
    expect([tag.move, tag.shadowRoot.querySelector('[aria-current]').ariaLabel]).to.deep.equal([
      2,
      '2 b3, mistake',
    ]);
  });

  it('keeps the move on show in view when the review’s marks widen the list', async () => {
    for (const move of [7, 6]) {
      const { tag } = await mount(
        `no-engine move="${move}" style="width: 240px"`,
        'b2 b3 a3 c1 a1 a2 c3',
      );
      await frame();
      await Object.assign(tag, { noEngine: false }).settled;
      await frame();
      const [list, entry] = [part(tag, 'moves'), tag.shadowRoot.querySelector('[aria-current]')];
      expect([list.scrollLeft > 0, list.querySelectorAll('[data-mistake]').length]).to.deep.equal([
        true,
        1,
      ]);
      expect(entry.getBoundingClientRect().right).to.be.at.most(
        list.getBoundingClientRect().right + 1,
      );
      tag.remove();
    }
  });

  it('shows a large board’s best moves and lines, and plays one out', async () => {
    const { page, tag } = await mount('size="15" look="stones" move="14"', DECIDED);
    const rows = part(tag, 'lines').querySelectorAll('button');
    const [best] = tag.analysis;
    expect([
      rows.length,
      textOf(part(tag, 'evaluation')),
      square(tag, best.square).ariaLabel,
    ]).to.deep.equal([5, 'Black can win in 1', `${best.square}, empty, wins in 1`]);
    await expect(page).to.be.accessible();
    const at = tag.analysis.findIndex(({ line }) => line.length > 1);
    const { line } = tag.analysis[at];
    rows[at].click();
    while (tag.move < 16) await oneEvent(tag, 'move-change');
    expect(tag.game.moves.slice(14)).to.deep.equal(line.slice(0, 2));
  });

  it('says why a finished game has no lines, in as much room as they take, and keeps the focus', async () => {
    const { page, tag } = await mount('size="15"', DECIDED);
    const { height } = part(tag, 'lines').getBoundingClientRect();
    part(tag, 'lines').querySelector('button').focus();
    await sendKeys({ press: 'Enter' });
    await tag.settled;
    expect([tag.game.winner, textOf(part(tag, 'lines'))]).to.deep.equal([
      'x',
      'The game is over. Step back to see the best moves.',
    ]);
    expect(part(tag, 'lines').getBoundingClientRect().height).to.be.closeTo(height, 0.1);
    await expect(page).to.be.accessible();
    await sendKeys({ press: 'ArrowLeft' });
    await tag.settled;
    expect(part(tag, 'lines').querySelectorAll('button')).to.have.length(5);
  });

  it('keeps the work on each game of a file', async () => {
    const { tag } = await mount('', '(;SZ[3];B[aa])(;SZ[4];B[aa])');
    tag.play('b2');
    for (const selectedIndex of [1, 0]) {
      Object.assign(part(tag, 'games'), { selectedIndex }).dispatchEvent(new Event('change'));
      await tag.settled;
      expect(shown(tag)).to.equal(selectedIndex ? 'a4' : 'a3 b2');
    }
  });

  it('speaks each language, and keeps its size in each at every move', async () => {
    const { page, tag } = await mount('', 'b2 b3 (a1) a3 c1 a1 a2 c3');
    page.style.width = '320px';
    const texts = new Set();
    for (const lang of ['en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar']) {
      const sizes = new Set();
      for (const move of [0, 1, 7, 2]) {
        await Object.assign(tag, { lang, move }).settled;
        sizes.add(`${tag.scrollWidth} ${tag.offsetHeight}`);
      }
      expect([...sizes], lang).to.deep.equal([`320 ${tag.offsetHeight}`]);
      for (const text of [
        textOf(part(tag, 'evaluation')),
        part(tag, 'edit').title,
        square(tag, 'a1').ariaLabel,
      ])
        texts.add(text);
    }
    expect([texts.size, /[{}]/.test([...texts])]).to.deep.equal([24, false]);
  });
});

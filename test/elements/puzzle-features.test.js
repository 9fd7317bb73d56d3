import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element/puzzle';
import { cell, centreOf, spoken } from '../support/board.js';
import { refusal } from '../support/refusal.js';

/** X wins in 2 at a1 or at a2. */
const FORK = 'position="xo./.x./..o"';
const LONG = 'size="15" moves="h8 i7 i9 j10 h9 h7 j9 k9 j8 k7 j7 i8 k8 i6"';

const markup = (attributes, text = '') =>
  `<tic-tac-toe-puzzle delay="0" ${attributes}>${text}</tic-tac-toe-puzzle>`;
const mount = (attributes, text) =>
  fixtureSync(`<main style="width: 300px">${markup(attributes, text)}</main>`).firstChild;
async function mounted(attributes, text) {
  const tag = mount(attributes, text);
  await tag.settled;
  return tag;
}
const part = (tag, name) => tag.shadowRoot.querySelector(`[part=${name}]`);
const textOf = (tag, name) => part(tag, name).textContent.trim();
const square = (tag, name) => cell(tag.shadowRoot.querySelector('tic-tac-toe-board'), name);

async function press(tag, element) {
  await sendMouse({ type: 'click', position: centreOf(element) });
  await tag.settled;
}

describe('the puzzle’s searches', () => {
  it('refuse a puzzle with no solution after an early reveal()', async () => {
    const tag = mount('position="x../.o./..." win-in="2"');
    await tag.reveal();
    expect([tag.state, textOf(tag, 'error')]).to.satisfy(
      ([state, text]) => state === 'solving' && text.includes('has no forced win in 2'),
    );
  });

  it('find a win in 8, and play it out', async () => {
    const tag = await mounted(LONG);
    expect(textOf(tag, 'task')).to.equal('X to play and win in 8');
    let reveals = 0;
    tag.addEventListener('puzzle-revealed', () => reveals++);
    await tag.reveal();
    expect([tag.game.winner, tag.game.moves.length, reveals]).to.deep.equal(['x', 14 + 15, 1]);
  }).timeout(60_000);

  it('take turns: one that is waited for, then those in view, then the rest', async () => {
    const page = fixtureSync(
      `<main style="width: 200px; position: absolute; top: 0">
        <div style="position: absolute; top: 300vh">${markup(`id="far" ${LONG}`)}${markup(`id="asked" ${FORK}`)}</div>
        ${markup(`id="near" ${FORK}`)}
      </main>`,
    );
    const order = [];
    const tags = [...page.querySelectorAll('tic-tac-toe-puzzle')];
    const all = tags.map((tag) => tag.settled.then(() => order.push(tag.id)));
    await tags[2].settled;
    expect(textOf(tags[1], 'task')).to.equal('X to play and win in …');
    await tags[1].hint();
    await Promise.all(all);
    expect([order, textOf(tags[0], 'task')]).to.deep.equal([
      ['near', 'asked', 'far'],
      'X to play and win in 8',
    ]);
  }).timeout(60_000);
});

describe('the puzzle’s', () => {
  it('hint marks a square that keeps the win, until the next move', async () => {
    const tag = await mounted(FORK);
    await press(tag, part(tag, 'hint'));
    const hint = await tag.hint();
    expect([spoken(tag), square(tag, hint).ariaLabel]).to.deep.equal([
      `Hint: ${hint}`,
      `${hint}, empty, hint`,
    ]);
    expect(getComputedStyle(square(tag, hint)).outlineStyle).to.equal('dashed');
    await expect(tag).to.be.accessible();
    tag.play(hint);
    expect((await refusal(() => tag.hint())).code).to.equal('computer-turn');
    await tag.settled;
    expect(square(tag, hint).part.contains('cell-hinted')).to.equal(false);
    tag.play(await tag.hint());
    expect([tag.state, (await refusal(() => tag.hint())).code]).to.eql(['solved', 'game-over']);
  });

  it('hint is cancelled by a move, and no-hint takes only the button away', async () => {
    const tag = mount(`${FORK} no-hint`);
    const hint = tag.hint();
    tag.play('a1');
    expect((await hint.catch((error) => error)).name).to.equal('AbortError');
    await tag.settled;
    expect([part(tag, 'hint'), typeof (await tag.hint())]).to.deep.equal([null, 'string']);
  });

  it('confirm asks for a second press, and Escape takes the first back', async () => {
    const tag = await mounted(`${FORK} confirm="always"`);
    await press(tag, square(tag, 'c3'));
    await press(tag, square(tag, 'a1'));
    expect([tag.game.moves, spoken(tag), square(tag, 'a1').ghost]).to.deep.equal([
      [],
      'Press a1 again to play there.',
      'x',
    ]);
    await sendKeys({ press: 'Escape' });
    await press(tag, square(tag, 'a1'));
    expect(tag.game.moves).to.deep.equal([]);
    await press(tag, square(tag, 'a1'));
    expect(tag.game.moves[0]).to.equal('a1');
  });

  it('confirm="small" is for a finger on a small square alone', async () => {
    for (const [attributes, pointerType, moves] of [
      ['size="15" position="x: a1 b1 c1 d1" first="x"', 'touch', 0],
      ['size="15" position="x: a1 b1 c1 d1" first="x"', 'mouse', 1],
      ['position="xx./oo./..."', 'touch', 1],
    ]) {
      const tag = await mounted(`${attributes} confirm="small"`);
      const target = square(tag, await tag.hint());
      target.dispatchEvent(new PointerEvent('pointerdown', { pointerType }));
      target.click();
      expect(tag.game.moves).to.have.length(moves);
    }
  });

  it('names stay text, and a bad setting leaves the puzzle playable', async () => {
    const tag = await mounted(`${FORK} x-name="<b>Red" o-name="Blue"`);
    const errors = [];
    tag.addEventListener('game-error', ({ detail }) => errors.push(detail.error.message));
    tag.confirm = 'twice';
    tag.play('c3');
    await tag.settled;
    expect([textOf(tag, 'task'), textOf(tag, 'status'), errors.length]).to.deep.equal([
      '<b>Red to play and win in 2',
      'c3 does not win in time. Blue played a1.',
      1,
    ]);
  });

  it('forbidden squares are hatched and named', async () => {
    const tag = await mounted(
      'size="15" rule="renju" first="x" position="x: f8 g8 h6 h7 a1 b1 c1 d1"',
    );
    expect(square(tag, 'h8').ariaLabel).to.equal('h8, empty, forbidden: two open threes at once');
    expect(getComputedStyle(square(tag, 'h8')).backgroundImage).to.include('linear-gradient');
  });

  it('record gives its set-up position, or else its last move', async () => {
    const sgf = '(;GM[4]SZ[3]AB[aa][bb]AW[ba][cc]PL[B];B[ac];W[ab];B[ca])';
    const src = URL.createObjectURL(new Blob([sgf]));
    for (const tag of [
      mount('', sgf),
      mount(`src="${src}"`),
      Object.assign(mount(''), { record: sgf }),
    ]) {
      await tag.settled;
      expect([tag.game.position, tag.game.moves]).to.deep.equal(['xo./.x./..o', []]);
    }
    const tag = await mounted('', 'a3 b3 b2 c1');
    expect([tag.game.moves.length, textOf(tag, 'task')]).to.eql([4, 'X to play and win in 2']);
    tag.textContent = '(;GM[1];B[aa])';
    await tag.settled;
    expect(textOf(tag, 'error')).to.include('a game of Go');

    const early = mount(`src="${src}"`);
    await early.reveal();
    expect(early.game.winner).to.equal('x');
  });

  it('text is no record if it has a position', async () => {
    const tag = await mounted(FORK, 'This puzzle needs JavaScript.');
    expect(textOf(tag, 'task')).to.equal('X to play and win in 2');
  });
});

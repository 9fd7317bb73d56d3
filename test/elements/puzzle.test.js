import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element/puzzle';
import { cell, centreOf, spoken } from '../support/board.js';
import { refusal } from '../support/refusal.js';

/** X wins in 2 at a1 or at a2. */
const FORK = 'position="xo./.x./..o" win-in="2"';

async function mount(attributes = FORK) {
  const page = fixtureSync(
    `<main style="width: 300px"><tic-tac-toe-puzzle delay="0" ${attributes}></tic-tac-toe-puzzle></main>`,
  );
  const events = [];
  for (const type of ['puzzle-solved', 'puzzle-failed', 'game-error', 'cell-click'])
    page.addEventListener(type, ({ detail }) =>
      events.push(`${type} ${detail.moves ?? detail.error?.code}`),
    );
  await page.firstChild.settled;
  return { page, puzzle: page.firstChild, events };
}

const part = (puzzle, name) => puzzle.shadowRoot.querySelector(`[part=${name}]`);
const textOf = (puzzle, name) => part(puzzle, name).textContent.trim();

async function press(puzzle, ...names) {
  for (const name of names) {
    const target =
      part(puzzle, name) ?? cell(puzzle.shadowRoot.querySelector('tic-tac-toe-board'), name);
    await sendMouse({ type: 'click', position: centreOf(target) });
    await puzzle.settled;
  }
}

describe('<tic-tac-toe-puzzle>', () => {
  for (const [first, wins] of [
    ['a1', ['a2', 'c3']],
    ['a2', ['a1', 'c2']],
  ]) {
    it(`takes every solution: ${first}`, async () => {
      const { page, puzzle, events } = await mount();
      expect([textOf(puzzle, 'task'), spoken(puzzle)]).to.deep.equal([
        'X to play and win in 2',
        '',
      ]);
      await press(puzzle, first);
      const [, reply] = puzzle.game.moves;
      expect([puzzle.state, spoken(puzzle)]).to.deep.equal([
        'solving',
        `O played ${reply}. Keep going. Moves left: 1`,
      ]);
      const last = wins.find((square) => square !== reply);
      await press(puzzle, last);
      expect([puzzle.state, spoken(puzzle), events]).to.deep.equal([
        'solved',
        'Solved!',
        [`puzzle-solved ${[first, reply, last]}`],
      ]);
      await expect(page).to.be.accessible();
    });
  }

  it('shows what the opponent does about a wrong move, and offers another try', async () => {
    const { page, puzzle, events } = await mount();
    await press(puzzle, 'b2');
    expect(spoken(puzzle)).to.equal('b2 is taken.');
    await press(puzzle, 'c3');
    expect([puzzle.state, textOf(puzzle, 'status'), events]).to.deep.equal([
      'failed',
      'c3 does not win in time. O played a1.',
      ['puzzle-failed c3,a1'],
    ]);
    expect((await refusal(() => puzzle.play('a2'))).code).to.equal('game-over');
    await expect(page).to.be.accessible();
    await press(puzzle, 'retry');
    expect([puzzle.state, puzzle.game.moves]).to.deep.equal(['solving', []]);
  });

  it('fails when the moves run out, and goes back by one move only', async () => {
    const { puzzle } = await mount();
    await press(puzzle, 'a1', 'b1');
    expect([puzzle.state, textOf(puzzle, 'status')]).to.satisfy(
      ([state, text]) => state === 'failed' && text.startsWith('The moves have run out.'),
    );
    puzzle.retry();
    expect(puzzle.game.moves).to.have.length(2);
  });

  it('takes a slower win while there is time for it', async () => {
    const { puzzle } = await mount(
      'size="15" position="x: h8 i8 j8 c3 c4 c5, o: a15 o15 a11 o11 h15 h1" win-in="3"',
    );
    puzzle.play('o1');
    expect((await refusal(() => puzzle.play('o2'))).code).to.equal('computer-turn');
    await puzzle.settled;
    expect(puzzle.state).to.equal('solving');
  });

  it('plays a solution out, from before a wrong move, and does not count that as solved', async () => {
    const { puzzle, events } = await mount();
    await press(puzzle, 'c3', 'reveal');
    expect([puzzle.game.winner, puzzle.game.moves.length, events.length]).to.deep.equal([
      'x',
      3,
      1,
    ]);
  });

  it('is played by keyboard, for O, from moves, and finds its own length', async () => {
    const { puzzle } = await mount('first="o" moves="a3 b3 b2 c1" lang="de"');
    expect(textOf(puzzle, 'task')).to.equal('O zieht und gewinnt in 2');
    puzzle.focus();
    for (const press of ['ArrowDown', 'Enter']) await sendKeys({ press });
    await puzzle.settled;
    expect([puzzle.game.moves[4], puzzle.state]).to.deep.equal(['a2', 'solving']);
  });

  it('keeps a person from a foul, and says why', async () => {
    const { puzzle } = await mount(
      'size="15" rule="renju" first="x" position="x: f8 g8 h6 h7 a1 b1 c1 d1" win-in="1"',
    );
    await press(puzzle, 'h8');
    expect([puzzle.game.moves, spoken(puzzle)]).to.deep.equal([
      [],
      'h8 is forbidden: it makes two open threes at once.',
    ]);
  });

  for (const [attributes, cause] of [
    ['position="x../.o./..." win-in="4"', 'has no forced win in 4'],
    ['position="xo./.x./..o" win-in="1"', 'has no forced win in 1'],
    ['position="xxx/oo./..." win-in="1"', 'its game is over'],
    ['position="xo./.x./..o" win-in="soon"', 'win-in cannot be "soon"'],
    ['position="xo./.x/..o" win-in="2"', 'row 2 has 2 squares'],
  ]) {
    it(`says once that ${cause}, and takes a good puzzle after it`, async () => {
      const { puzzle, events } = await mount(attributes);
      expect([textOf(puzzle, 'error').includes(cause), events]).to.deep.equal([
        true,
        ['game-error bad-setting'],
      ]);
      await Object.assign(puzzle, { position: 'xx./oo./...', winIn: 1 }).settled;
      expect([puzzle.play('c3').winner, puzzle.state]).to.deep.equal(['x', 'solved']);
    });
  }

  it('goes on thinking after it is moved', async () => {
    const { page, puzzle } = await mount();
    puzzle.play('a1');
    page.append(puzzle);
    await puzzle.settled;
    expect(puzzle.game.moves).to.have.length(2);
  });
});

import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickAll,
  focused,
  press,
  mount,
  mountPage,
  part,
  playAll,
  spoken,
  TIE,
  X_WINS,
} from '../support/board.js';

describe('a screen reader', () => {
  it('finds a named grid of rows, with cells named by position and mark', async () => {
    const board = await mount(`moves="${X_WINS}"`);
    expect(part(board, 'board').getAttribute('aria-label')).to.equal('Tic-tac-toe, 3 by 3');
    expect(
      board.shadowRoot.querySelectorAll('[role=grid] > [role=row] > [role=gridcell]'),
    ).to.have.length(9);
    const names = ['c3', 'b2', 'a1'].map((square) =>
      cell(board, square).getAttribute('aria-label'),
    );
    expect(names).to.deep.equal(['c3, empty', 'b2, O', 'a1, X, winning line']);
  });

  it('never gets the same text twice in a row, which Orca would drop', async () => {
    const board = await mount('moves="b2"');
    const texts = [];
    for (let press = 0; press < 3; press++) {
      await clickAll(board, ['b2']);
      expect(spoken(board)).to.equal('b2 is taken.');
      expect(board.shadowRoot.querySelector('[aria-live]').textContent).not.to.equal(texts.at(-1));
      texts.push(board.shadowRoot.querySelector('[aria-live]').textContent);
    }
  });

  it('hears each move and the result once, and nothing of the opening position', async () => {
    const board = await mount('moves="a1 b1 a2"');
    expect(spoken(board)).to.equal('');
    const regions = board.shadowRoot.querySelectorAll('[aria-live], [role=status], [role=alert]');
    expect(regions).to.have.length(1);

    const heard = [];
    new MutationObserver(() => heard.push(spoken(board))).observe(regions[0], {
      subtree: true,
      childList: true,
      characterData: true,
    });
    await clickAll(board, [
      'b2',
      'b2',
      'hint',
      'a3',
      'close',
      'undo',
      'redo',
      'new-game',
      'new-game',
    ]);
    expect(heard).to.deep.equal([
      'O played b2. X’s turn',
      'b2 is taken.',
      'Hint: a3',
      'X played a3. X wins. Score: Player X 1, Player O 0, Ties 0.',
      'Undo: a3. X’s turn',
      'Redo: a3. X wins. Score: Player X 1, Player O 0, Ties 0.',
      'New game: X’s turn. Undo brings the last game back.',
      'New game: X’s turn. Undo brings the last game back.',
    ]);
  });

  it('finds the last move and the hint by name and by key, as often as it likes', async () => {
    const board = await mount('size="15" moves="h8 a1 h9 b1 h10 c1 h11 h7" seed="1"');
    const nameOf = (square) => cell(board, square).getAttribute('aria-label');
    board.focus();
    await press(board, 'PageUp', 'PageUp', 'PageDown');
    expect(focused(board)).to.equal('h10');
    await press(board, 'l');
    expect([focused(board), nameOf('h7')]).to.deep.equal(['h7', 'h7, O, last move']);
    await press(board, 'l');
    expect(spoken(board)).to.equal('h7, O, last move');
    await press(board, 'h', 'h');
    expect([focused(board), nameOf('h12')]).to.deep.equal(['h12', 'h12, empty, hint']);
    await press(board, 's');
    expect(spoken(board)).to.equal('Score: Player X 0, Player O 0, Ties 0. X’s turn');
    await clickAll(board, ['hint']);
    expect(spoken(board)).to.equal('Hint: h12');
  });

  it('enters an empty large board at its centre', async () => {
    const board = await mount('size="15"');
    board.focus();
    expect(focused(board)).to.equal('h8');
  });

  it('is told to wait during the computer’s turn, and that the person is "You"', async () => {
    const board = await mount('computer delay="600000" seed="1"');
    board.play('b2');
    await board.updateComplete;
    await click(board, 'a1');
    expect(spoken(board)).to.equal('Please wait. Computer is thinking…');
    const names = [...part(board, 'score').querySelectorAll('span')].map(
      ({ textContent }) => textContent,
    );
    expect(names).to.deep.equal(['You', 'Ties', 'Computer']);
  });
});

const STATES = {
  empty: ['', () => {}],
  playing: ['x-name="Red"', (board) => playAll(board, ['b2', 'a1'])],
  hinted: ['seed="1"', (board) => board.hint()],
  thinking: ['computer delay="600000" seed="1"', (board) => board.play('b2')],
  won: ['', (board) => playAll(board, X_WINS)],
  tied: ['', (board) => playAll(board, TIE)],
  'won, without the modal': ['no-modal', (board) => playAll(board, X_WINS)],
  disabled: ['disabled', (board) => playAll(board, X_WINS)],
  'large, in Arabic': ['size="7" lang="ar" dir="rtl"', (board) => board.play('d4')],
  reviewed: [`moves="${X_WINS}" numbers`, (board) => board.review()],
  previewed: ['size="15" confirm="always"', (board) => clickAll(board, ['h8'])],
  narrow: ['style="width: 200px"', (board) => playAll(board, X_WINS)],
};

for (const [scheme, colours] of [
  ['light', 'background: #fff; color: #222'],
  ['dark', 'background: #121212; color: #ddd'],
]) {
  describe(`axe, on a ${scheme} page`, () => {
    for (const [state, [attributes, reach]] of Object.entries(STATES)) {
      it(`finds nothing when ${state}`, async () => {
        const { page, board } = await mountPage(
          `<main style="${colours}"><tic-tac-toe ${attributes}></tic-tac-toe></main>`,
        );
        await reach(board);
        await board.updateComplete;
        await expect(page).to.be.accessible();
      });
    }
  });
}

import { expect } from '@open-wc/testing';
import { cells, focused, mount, mountPage, press, statusText } from '../support/board.js';

describe('the keyboard', () => {
  it('passes through the grid in one tab stop, and comes back to the same square', async () => {
    const { page, board } = await mountPage('<input><tic-tac-toe></tic-tac-toe>');
    page.firstChild.focus();
    await press(board, 'Tab', 'ArrowRight', 'Tab');
    expect(focused(board)).to.equal('new-game');
    await press(board, 'Shift+Tab');
    expect(focused(board)).to.equal('b3');
    expect(cells(board).filter(({ tabIndex }) => tabIndex === 0)).to.have.length(1);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`moves by arrows, Home and End, and stops at the edges (${direction})`, async () => {
      const board = await mount(`size="5x4" dir="${direction}"`);
      board.focus();
      for (const [key, square] of [
        ['ArrowLeft', 'a4'],
        ['ArrowUp', 'a4'],
        ['ArrowDown', 'a3'],
        ['ArrowRight', 'b3'],
        ['End', 'e3'],
        ['ArrowRight', 'e3'],
        ['Home', 'a3'],
        ['Control+End', 'e1'],
        ['ArrowDown', 'e1'],
        ['ArrowLeft', 'd1'],
        ['ArrowUp', 'd2'],
        ['Control+Home', 'a4'],
      ]) {
        await press(board, key);
        expect(focused(board), key).to.equal(square);
      }
    });
  }

  it('plays a whole game and starts the next, without scrolling the page', async () => {
    const { board } = await mountPage(
      '<tic-tac-toe></tic-tac-toe><div style="height: 300vh"></div>',
    );
    scrollTo(0, 0);
    board.focus();
    await press(board, 'Enter', 'ArrowDown', ' ', 'ArrowUp', 'ArrowRight', 'Enter');
    await press(board, 'ArrowDown', ' ', 'ArrowUp', 'End', 'Enter');
    expect([statusText(board), scrollY]).to.deep.equal(['X wins', 0]);
    await press(board, 'Enter');
    expect([board.moves, focused(board)]).to.deep.equal([[], 'c3']);
  });

  it('keeps the keys that it uses from a slide deck, and lets the others by', async () => {
    const { page, board } = await mountPage('<tic-tac-toe moves="a1 b1 a2 b2"></tic-tac-toe>');
    const heard = [];
    page.addEventListener('keydown', ({ key }) => heard.push(key));
    board.focus();
    await press(board, 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'End', 'Home', 'n');
    await press(board, 'Escape', ' ', 'Escape', 'Tab', 'ArrowRight', 'Enter');
    expect([heard, board.score.x, board.moves]).to.deep.equal([
      ['n', 'Escape', 'Tab', 'ArrowRight'],
      1,
      [],
    ]);
  });

  it('takes focus that is asked for before the first render', async () => {
    const { page } = await mountPage('');
    const board = page.appendChild(document.createElement('tic-tac-toe'));
    board.focus();
    await board.settled;
    expect(focused(board)).to.equal('a3');
  });

  it('keeps focus on Undo when there is nothing left to undo', async () => {
    const board = await mount('moves="b2"');
    board.focus();
    await press(board, 'Tab', 'Tab', 'Enter', 'Enter');
    expect([board.moves, focused(board)]).to.deep.equal([[], 'undo']);
  });

  it('keeps focus in the grid when the board shrinks under it', async () => {
    const board = await mount('size="5"');
    board.focus();
    await press(board, 'Control+End');
    board.size = 3;
    await board.settled;
    expect(focused(board)).to.equal('a3');
  });
});

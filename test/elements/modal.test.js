import { expect, oneEvent } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import {
  cell,
  centreOf,
  clickAll,
  focused,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  press,
  statusText,
  X_WINS,
} from '../support/board.js';

const ALMOST = 'moves="a1 b1 a2 b2"';

describe('the modal', () => {
  it('announces the result, and Close leaves the game in place', async () => {
    const board = await mount(`${ALMOST} x-name="Red"`);
    await clickAll(board, ['a3']);
    expect(modal(board).hasAttribute('open')).to.equal(true);
    expect(modal(board).shadowRoot.textContent).to.include('Red wins');
    await clickAll(board, ['close']);
    expect([modal(board).open, board.game.status, focused(board)]).to.deep.equal([
      false,
      'won',
      'a3',
    ]);
  });

  it('takes focus from the game, and gives it back on Escape', async () => {
    const board = await mount(ALMOST);
    await clickAll(board, ['a3']);
    expect(focused(board)).to.equal('play-again');
    await press(board, 'Escape');
    expect([modal(board).open, focused(board)]).to.deep.equal([false, 'a3']);
  });

  it('leaves focus alone when it is elsewhere', async () => {
    const { page, board } = await mountPage('<input><tic-tac-toe></tic-tac-toe>');
    page.firstChild.focus();
    await playAll(board, X_WINS);
    expect(modal(board).open).to.equal(true);
    board.reset();
    await board.settled;
    expect(document.activeElement).to.equal(page.firstChild);
  });

  for (const [size, width] of [
    ['3', 200],
    ['3', 420],
    ['19x3', 200],
  ]) {
    it(`stays on its own game and off every square: size ${size} at ${width} px`, async () => {
      const board = await mount(
        `size="${size}" lang="de" style="width: ${width}px" x-name="${'Name '.repeat(30)}"`,
      );
      await playAll(board, X_WINS);
      const [card, host, grid] = [modal(board), board, part(board, 'board')].map((element) =>
        element.getBoundingClientRect(),
      );
      expect(card.height).to.be.above(24);
      expect(card.top).to.be.at.least(part(board, 'score').getBoundingClientRect().bottom);
      expect([
        card.left >= host.left,
        card.right <= host.right,
        card.top >= host.top,
        card.bottom <= grid.top,
      ]).to.deep.equal([true, true, true, true]);
    });
  }

  it('blocks neither a second game nor its own Undo', async () => {
    const { boards } = await mountPage('<tic-tac-toe></tic-tac-toe><tic-tac-toe></tic-tac-toe>');
    await playAll(boards[0], X_WINS);
    await clickAll(boards[1], ['b2']);
    expect([boards[1].moves, modal(boards[0]).open]).to.deep.equal([['b2'], true]);
    await clickAll(boards[0], ['undo']);
    expect([boards[0].moves.length, modal(boards[0]).open]).to.deep.equal([4, false]);
  });

  it('survives a double-click on the winning square, and Escape still closes it', async () => {
    const board = await mount(ALMOST);
    const position = centreOf(cell(board, 'a3'));
    await sendMouse({ type: 'click', position });
    await sendMouse({ type: 'click', position });
    await board.settled;
    expect([modal(board).open, board.game.status]).to.deep.equal([true, 'won']);
    await press(board, 'Escape');
    expect(modal(board).open).to.equal(false);
  });

  for (const key of ['Enter', ' ']) {
    it(`survives "${key}" being held down on the winning square`, async () => {
      const board = await mount(ALMOST);
      board.focus();
      await sendKeys({ down: key });
      await board.settled;
      await sendKeys({ down: key });
      await sendKeys({ up: key });
      await board.settled;
      expect([modal(board).open, board.game.status]).to.deep.equal([true, 'won']);
    });
  }

  it('uses up the first Escape inside a dialog, and not the second', async () => {
    const { page, board } = await mountPage(
      `<dialog><tic-tac-toe ${ALMOST}></tic-tac-toe></dialog>`,
    );
    const dialog = page.firstChild;
    dialog.showModal();
    await clickAll(board, ['a3']);
    await press(board, 'Escape');
    expect([modal(board).open, dialog.open]).to.deep.equal([false, true]);
    await Promise.all([oneEvent(dialog, 'close'), press(board, 'Escape')]);
  });

  it('stays shut with no-modal', async () => {
    const board = await mount('no-modal');
    await playAll(board, X_WINS);
    expect([modal(board).open, statusText(board)]).to.deep.equal([false, 'X wins']);
  });

  it('offers only Close while the game is disabled', async () => {
    const board = await mount('disabled');
    await playAll(board, X_WINS);
    await clickAll(board, ['play-again', 'close']);
    expect([modal(board).open, board.game.status]).to.deep.equal([false, 'won']);
  });
});

import { expect } from '@open-wc/testing';
import {
  clickAll,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  press,
  spoken,
  X_WINS,
} from '../support/board.js';

const hiding = async (name, how = 'display: none') =>
  (
    await mountPage(
      `<style>tic-tac-toe::part(${name}) { ${how} }</style><tic-tac-toe></tic-tac-toe>`,
    )
  ).board;

describe('a feature that the page has taken away', () => {
  for (const [how, make] of Object.entries({
    'no-hint': () => mount('no-hint'),
    'a hidden Hint': () => hiding('hint'),
    'an invisible Hint': () => hiding('hint', 'visibility: hidden'),
    'hidden controls': () => hiding('controls'),
  })) {
    it(`${how}: H gives no hint and is not mentioned, but a script gets one`, async () => {
      const board = await make();
      board.focus();
      await press(board, 'h');
      expect(part(board, 'cell-hinted')).to.equal(null);
      expect(part(board, 'board').getAttribute('aria-description')).not.to.match(/hint/);
      expect(await board.hint()).to.match(/^[a-c][1-3]$/);
    });
  }

  for (const [how, make] of Object.entries({
    'no-undo': () => mount('no-undo'),
    'a hidden Undo': () => hiding('undo'),
  })) {
    it(`${how}: a review has no Try again, and New game promises no Undo`, async () => {
      const board = await make();
      await playAll(board, X_WINS);
      await clickAll(board, ['close', 'review']);
      expect([part(board, 'try-again'), Boolean(part(board, 'next'))]).to.deep.equal([null, true]);
      await clickAll(board, ['close-review', 'new-game']);
      expect(spoken(board)).to.equal('New game: X’s turn');
      board.play('b2');
      expect(board.undo()).to.equal(true);
    });
  }

  for (const [how, make] of Object.entries({
    'no-review': () => mount('no-review'),
    'hidden controls': () => hiding('controls'),
  })) {
    it(`${how}: the modal offers no review, but a script gets one`, async () => {
      const board = await make();
      await playAll(board, X_WINS);
      expect(modal(board).shadowRoot.querySelector('[part=review]')).to.equal(null);
      expect(await board.review()).not.to.have.length(0);
    });
  }

  it('has no button, until the flag is cleared', async () => {
    const board = await mount(`no-hint no-undo no-review moves="${X_WINS}"`);
    const buttons = () =>
      [...part(board, 'controls').querySelectorAll(':not([hidden])[part]')].map(
        ({ part }) => part[0],
      );
    expect(buttons()).to.deep.equal(['new-game']);
    await Object.assign(board, { noHint: false, noUndo: false, noReview: false }).settled;
    expect(buttons()).to.deep.equal(['new-game', 'undo', 'redo', 'review']);
  });
});

import { expect } from '@open-wc/testing';
import {
  cell,
  clickAll,
  errorsOf,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  record,
  spoken,
} from '../support/board.js';

/** X to move, and h8 would make two open threes. */
const THREES = 'f8 a1 g8 c1 h6 e1 h7 g1';
const noteOf = (board) => board.shadowRoot.querySelector('.headline p + p').textContent;

describe('rule', () => {
  it('marks a forbidden square, and refuses a person’s press on it with the reason', async () => {
    const board = await mount(`size="15" rule="renju" moves="${THREES}"`);
    const before = board.game;
    const events = record(board);
    expect([part(board, 'cell-forbidden').getAttribute('aria-label'), noteOf(board)]).to.deep.equal(
      ['h8, empty, forbidden: two open threes at once', 'Renju'],
    );
    await clickAll(board, ['h8']);
    expect([board.game, events, spoken(board)]).to.deep.equal([before, [], noteOf(board)]);
    expect(noteOf(board)).to.equal('h8 is forbidden: it makes two open threes at once.');
    await clickAll(board, ['o15']);
    expect([part(board, 'cell-forbidden'), noteOf(board)]).to.deep.equal([null, 'Renju']);
  });

  it('lets a script foul, says why the game was lost, and takes it back', async () => {
    const board = await mount(`size="15" rule="renju" moves="${THREES}"`);
    await playAll(board, ['h8']);
    expect([board.score.o, part(board, 'line')]).to.deep.equal([1, null]);
    expect(modal(board).shadowRoot.textContent).to.include(
      'X lost by making two open threes at once.',
    );
    board.undo();
    await board.settled;
    expect([
      board.score.o,
      board.game.foul,
      cell(board, 'h8').part.contains('cell-forbidden'),
    ]).to.deep.equal([0, undefined, true]);
  });

  for (const [rule, moves, text] of [
    ['exact', 'a1 a3 b1 c3 c1 e3 e1 g3 f1 i3 d1', 'That line is too long: it takes exactly 5.'],
    [
      'caro',
      'b1 a1 c1 g1 d1 a3 e1 c3 f1',
      'That line is blocked at both ends, so it does not win.',
    ],
  ]) {
    it(`says why a line does not win in ${rule}`, async () => {
      const board = await mount(`size="15" rule="${rule}"`);
      await playAll(board, moves.split(' '));
      expect([board.game.status, noteOf(board), spoken(board).endsWith(text)]).to.deep.equal([
        'playing',
        text,
        true,
      ]);
    });
  }

  it('starts a new game and keeps the score, and is refused without five in a row', async () => {
    const { board, events } = await mountPage(
      '<tic-tac-toe rule="caro" moves="a1 b1 a2 b2"></tic-tac-toe>',
    );
    await playAll(board, ['a3']);
    await Object.assign(board, { rule: 'renju', size: 15 }).settled;
    await playAll(board, ['h8']);
    await Object.assign(board, { size: 3 }).settled;
    expect([board.size, board.rule, board.moves, board.score.x]).to.deep.equal([
      15,
      'renju',
      ['h8'],
      1,
    ]);
    expect(
      errorsOf(events).map(({ message }) => /needs five in a row/.test(message)),
    ).to.deep.equal([true, true]);
    await Object.assign(board, { rule: null }).settled;
    expect([board.rule, board.moves, 'rule' in board.game]).to.deep.equal(['free', [], false]);
  });

  it('is saved as version 2, and never mixed with a free game under the same key', async () => {
    localStorage.clear();
    const open = async (rule) => {
      const board = await mount(`size="15" rule="${rule}" storage-key="rule"`);
      const moves = board.moves;
      await playAll(board, moves.length ? [] : [rule === 'free' ? 'a1' : 'h8']);
      board.remove();
      return moves;
    };
    expect([
      await open('renju'),
      await open('free'),
      await open('renju'),
      await open('free'),
    ]).to.deep.equal([[], [], ['h8'], ['a1']]);
    expect(JSON.parse(localStorage.rule)).to.include({ version: 2, rule: 'renju' });
  });
});

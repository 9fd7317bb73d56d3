import { expect } from '@open-wc/testing';
import {
  cell,
  clickAll,
  focused,
  mount,
  part,
  playAll,
  press,
  record,
  spoken,
  typesOf,
  withReplaced,
  X_WINS,
} from '../support/board.js';

describe('New game', () => {
  it('is undone whole: moves, redo list, score and who started', async () => {
    const board = await mount('first="alternate"');
    await playAll(board, X_WINS);
    board.reset();
    await playAll(board, ['b2', 'a1', 'c3']);
    board.undo();
    const { game, score } = board;
    await clickAll(board, ['new-game', 'new-game', 'undo']);
    expect([board.game, board.score, spoken(board)]).to.deep.equal([
      game,
      score,
      'The last game is back. O’s turn',
    ]);
    expect(board.redo() && board.moves).to.deep.equal(['b2', 'a1', 'c3']);
  });

  it('can still be undone after the computer has opened, but not after a person has played', async () => {
    const board = await mount('computer="x" delay="0" seed="1" moves="b2 a1 c3"');
    await clickAll(board, ['new-game', 'undo']);
    expect(board.moves).to.deep.equal(['b2', 'a1', 'c3']);
    board.computer = null;
    await clickAll(board, ['new-game', 'b1', 'undo']);
    expect([board.moves, board.undo()]).to.deep.equal([[], false]);
  });

  it('is final when a script calls reset()', async () => {
    const board = await mount('moves="b2"');
    board.reset();
    expect(board.undo()).to.equal(false);
  });
});

describe('confirm="always"', () => {
  it('previews at the first press, moves the preview, and plays at the second', async () => {
    const board = await mount('size="15" confirm="always"');
    const events = record(board);
    await clickAll(board, ['h8', 'c4']);
    const lit = [...board.shadowRoot.querySelectorAll('[data-lit]')].map(
      ({ textContent }) => textContent,
    );
    expect([part(board, 'cell-preview').square, lit, events]).to.deep.equal(['c4', ['4', 'c'], []]);
    expect(spoken(board)).to.equal('Press c4 again to play there.');
    await clickAll(board, ['c4']);
    expect([board.moves, part(board, 'cell-preview'), typesOf(events)[0]]).to.deep.equal([
      ['c4'],
      null,
      'before-move',
    ]);
  });

  it('drops the preview on Escape, and when the position changes', async () => {
    const board = await mount('confirm="always"');
    await clickAll(board, ['b2']);
    await press(board, 'Escape');
    await clickAll(board, ['b2']);
    await playAll(board, ['a1']);
    await clickAll(board, ['b2']);
    expect(board.moves).to.deep.equal(['a1']);
  });

  it('is not needed by keys or scripts', async () => {
    const board = await mount('confirm="always"');
    cell(board, 'b2').click();
    board.focus();
    await press(board, 'Enter');
    expect(board.moves).to.deep.equal(['b2', focused(board)]);
  });
});

describe('sound', () => {
  async function notesOf(attributes, names) {
    const notes = [];
    const board = await mount(attributes);
    const { prototype } = AudioScheduledSourceNode;
    const real = prototype.start;
    function start(...args) {
      notes.push(Math.round(this.frequency.value));
      real.apply(this, args);
    }
    await withReplaced(prototype, { start }, () => clickAll(board, names));
    return notes;
  }

  it('is a note for each mark and a tune for the result, and nothing for an undo', async () => {
    const notes = await notesOf('sound moves="a1 b1 a2"', ['b2', 'a3', 'undo']);
    expect(notes).to.deep.equal([392, 523, 523, 659, 784, 1047]);
  });

  it('is off unless asked for', async () => {
    expect(await notesOf('', ['b2'])).to.deep.equal([]);
  });
});

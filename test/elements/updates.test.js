import { defineCE, expect, fixture } from '@open-wc/testing';
import { TicTacToe } from 'tic-tac-toe-element';
import { cell, click, mount, part, X_WINS } from '../support/board.js';

describe('an update', () => {
  it('adds no element to the row of buttons while a review steps through the game', async () => {
    const board = await mount(`moves="${X_WINS}"`);
    await board.review();
    await click(board, 'previous');
    await board.settled;

    const added = [];
    const observer = new MutationObserver((records) =>
      added.push(...records.flatMap(({ addedNodes }) => [...addedNodes])),
    );
    observer.observe(part(board, 'controls'), { childList: true });
    const status = part(board, 'status').textContent;
    part(board, 'next').click();
    await board.settled;
    expect(part(board, 'status').textContent).not.to.equal(status);
    expect(added).to.have.length(0);
  });

  it('that a subclass skips does not leave clicks with an old position', async () => {
    class DrawnOnce extends TicTacToe {
      shouldUpdate() {
        return !this.hasUpdated;
      }
    }
    const name = defineCE(DrawnOnce);
    const board = await fixture(`<${name}></${name}>`);
    for (const square of ['a1', 'b2']) {
      cell(board, square).click();
      await board.settled;
    }
    expect(board.moves).to.deep.equal(['a1', 'b2']);
  });

  it('builds the view once', async () => {
    const board = await mount();
    // Building the view is the only thing that asks whether Redo is possible.
    const snapshot = board.actor.getSnapshot();
    const { can } = snapshot;
    const asked = [];
    snapshot.can = (event) => {
      asked.push(event.type);
      return can.call(snapshot, event);
    };
    board.requestUpdate();
    await board.settled;
    expect(asked).to.deep.equal(['undo', 'redo']);
  });
});

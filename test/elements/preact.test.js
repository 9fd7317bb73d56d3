import { expect, fixtureSync } from '@open-wc/testing';
import { h, render } from 'preact';
import { errorsOf, record } from '../support/board.js';

describe('Preact', () => {
  const props = {
    size: 5,
    inARow: 5,
    first: 'o',
    level: 'hard',
    delay: 1,
    seed: 1,
    xName: 'Red',
    disabled: true,
    messages: { tie: '!' },
    moves: 'a1',
  };

  async function rerender(before, after) {
    const container = fixtureSync('<div></div>');
    const events = record(container);
    for (const given of [before, after]) {
      render(h('tic-tac-toe', given), container);
      await container.firstChild.settled;
    }
    expect(errorsOf(events)).to.deep.equal([]);
    return container.firstChild;
  }

  it('restores the default of each prop that it drops', async () => {
    const board = await rerender(props, {});
    const fresh = document.createElement('tic-tac-toe');
    for (const name of Object.keys(props)) expect(board[name], name).to.deep.equal(fresh[name]);
  });

  it('turns the computer off with false', async () => {
    expect((await rerender({ computer: 'o' }, { computer: false })).computer).to.equal(null);
  });
});

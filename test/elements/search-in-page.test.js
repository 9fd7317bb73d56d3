import { expect } from '@open-wc/testing';
import { chooseMove, createGame } from 'tic-tac-toe-element/game';
import { refusal } from '../support/refusal.js';

describe('chooseMove', () => {
  it('lets the page run while it thinks, and stops when the page aborts it', async () => {
    const controller = new AbortController();
    const search = chooseMove(createGame({ size: 19, moves: 'j10 k11' }), {
      signal: controller.signal,
    });
    // A frame needs a turn of the event loop, which a search that never paused would not allow.
    await new Promise(requestAnimationFrame);
    controller.abort();
    expect((await refusal(() => search)).name).to.equal('AbortError');
  });
});

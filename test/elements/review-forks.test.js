import { expect } from '@open-wc/testing';
import { createGame, play } from 'tic-tac-toe-element/game';
import { mount, statusText } from '../support/board.js';
import { randomMove, seeded } from '../support/reference.js';

/** After k7, O makes a single four on l10. X does not block it, so the review's line has three moves and no fork. */
const UNBLOCKED = 'h10 h8 g6 l9 k8 l8 j9 l7 l6 k10 k7 l10 o15 l11';

/** On how many squares the side that has just moved would win. */
function threatsIn({ board, inARow, currentPlayer }) {
  const again = createGame({ position: board, inARow, first: currentPlayer === 'x' ? 'o' : 'x' });
  const squares = board.flatMap((marks, row) =>
    marks.flatMap((mark, col) => (mark ? [] : { row, col })),
  );
  return squares.filter((square) => play(again, square).winner).length;
}

describe('a review’s “two threats at once”', () => {
  it('is said exactly when the reply threatens two wins', async () => {
    const random = seeded(1);
    const games = Array.from({ length: 12 }, () => {
      let game = createGame();
      while (game.currentPlayer) game = play(game, randomMove(game, random));
      return game;
    });
    const said = new Set();
    for (const game of [...games, createGame({ size: 15, moves: UNBLOCKED })]) {
      const board = await mount();
      Object.assign(board, { size: game.columns, moves: game.moves });
      for (const { move, kind, line } of await board.review()) {
        if (kind !== 'allowed-win' || line.length !== 3) continue;
        board.shadowRoot.querySelectorAll('[part=move]')[move].click();
        await board.settled;
        const isFork =
          threatsIn(createGame({ ...game, moves: [...game.moves.slice(0, move + 1), line[0]] })) >
          1;
        expect(statusText(board), game.moves.join(' ')).to.include(
          isFork ? 'two threats at once' : 'force a win',
        );
        said.add(isFork);
      }
    }
    expect(said.size).to.equal(2);
  });
});

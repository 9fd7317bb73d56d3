import { it } from 'node:test';
import { expect } from 'chai';
import { analyse, chooseMove, createGame, findWin, play } from 'tic-tac-toe-element/game';
import { emptySquares } from '../../support/reference.js';

/** Plain minimax through the public rules: whether `side` wins within `moves` of its own. */
function winsWithin(game, side, moves) {
  if (game.status !== 'playing') return game.winner === side;
  const isMine = game.currentPlayer === side;
  if (moves === 0) return false;
  const wins = (square) => winsWithin(play(game, square), side, moves - Number(isMine));
  return isMine ? emptySquares(game).some(wins) : emptySquares(game).every(wins);
}

async function* positionsOf(options, seeds) {
  for (let seed = 1; seed <= seeds; seed++) {
    let game = createGame(options);
    for (; game.status === 'playing' && game.moves.length < 40;) {
      yield game;
      game = play(game, await chooseMove(game, { strength: 2, seed }));
    }
  }
}

for (const [options, seeds] of [
  [{ size: '7x4', inARow: 4 }, 3],
  [{ size: 6, inARow: 4, rule: 'exact' }, 2],
  [{ size: 9, rule: 'caro' }, 1],
  [{ size: 9, rule: 'renju' }, 2],
  [{ size: 15 }, 2],
]) {
  it(`every line is legal, and every outcome is true, in ${JSON.stringify(options)}`, async () => {
    let proofs = 0;
    for await (const game of positionsOf(options, seeds)) {
      for (const { square, outcome, winIn, line } of await analyse(game, { nodes: 5000 })) {
        const where = `${game.moves.join(' ')}: ${square}`;
        const after = play(game, square);
        const end = line.reduce((before, move) => play(before, move), game);
        expect(after.foul, where).to.equal(undefined);
        expect(winIn === null, where).to.equal(outcome === null || outcome === 'tie');
        if (winIn === null) continue;
        proofs++;
        const winner =
          outcome === 'win' ? game.currentPlayer : game.currentPlayer === 'x' ? 'o' : 'x';
        expect(end.winner, where).to.equal(winner);
        expect(end.plays[winner] - game.plays[winner], where).to.be.at.most(winIn);
        const left = winIn - Number(outcome === 'win');
        if (emptySquares(after).length ** (2 * left) < 20_000)
          expect(winsWithin(after, winner, left), where).to.equal(true);
        else if (outcome === 'loss' && winIn <= 4)
          expect((await findWin(after, { winIn })).winIn, where).to.be.within(1, winIn);
      }
    }
    expect(proofs).to.be.above(10);
  });
}

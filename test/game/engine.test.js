import { describe, it } from 'node:test';
import { expect } from 'chai';
import { chooseMove, createGame, play } from 'tic-tac-toe-element/game';
import { emptySquares, winningSquares, winsByFours } from '../support/reference.js';

// The positions come from the engine's own games.
const on15 = (moves) => createGame({ size: 15, moves });
const otherThan = (player) => (player === 'x' ? 'o' : 'x');

describe('hard, on 15x15', () => {
  for (const moves of [
    'd10 d7 g6 f8 g9 f10 f7 e8 g8 g7 f9 h9 i5 h7 e6 g11 d5 c4 e9 h10 h8 i10 d9 c9 e10 d11 f6 d6 i6 h6 i4 i7 h5 j3 i3 i2 k7',
    'j6 i8 j10 g10 h9 g8 g9 j9 f8 h7 k10 f9 e10 e7 i7 h8 e8 k8 j8 l10 i6 l7 i10 m6 n5 l9 l8 n11 m10 g6 f5 g5 k7 m9 k9 i11 l6 g7 g4 m5',
  ]) {
    it(`wins by continuous fours when that takes 19 plies (${moves.slice(0, 9)}…)`, async () => {
      let game = on15(moves);
      const attacker = game.currentPlayer;
      expect([17, 19].map((plies) => winsByFours(game, attacker, plies))).to.deep.equal([
        false,
        true,
      ]);
      while (!(game = play(game, await chooseMove(game, { seed: 1 }))).winner) {
        const threats = winningSquares(game, attacker);
        expect(threats).not.to.have.length(0);
        game = play(game, threats[0]);
      }
      expect(game.winner).to.equal(attacker);
    });
  }

  for (const moves of [
    'f13 b12 b14 f10 e9 f8 f11 h10 g9 f9 e10 e8 g10 f7 f6 g8 h8 d9 g6 e6 h9 d8 c8 e12',
    'j5 g4 e5 e4 g6 d5 i6 f3 g2 f4 d4 f6 f5 i4 h4 i5 j7 h7 j6 j8 k6 h6 h9 i7 g5 l5 g10 i8 k8 k9 l10 l9 j4 j3 k4 k5 h11 c6 b7 f8',
  ]) {
    it(`stops a win by fours that is 19 plies away (${moves.slice(0, 9)}…)`, async () => {
      let game = on15(moves);
      const defender = game.currentPlayer;
      const attacker = otherThan(defender);
      expect([17, 19].map((plies) => winsByFours(game, attacker, plies))).to.deep.equal([
        false,
        true,
      ]);
      // It may make fours of its own first. Once it stops, the danger has to be gone.
      for (;;) {
        game = play(game, await chooseMove(game, { seed: 1 }));
        const [block] = winningSquares(game, defender);
        if (!block || game.winner) break;
        game = play(game, block);
      }
      expect(game.winner === defender || !winsByFours(game, attacker, 19)).to.equal(true);
    });
  }

  it('wins by open threes where fours alone would not do, against its own best defence', async () => {
    let game = on15('f2 h4 f3 h7 f5 f4 g4 h5 h3 i2');
    expect(winsByFours(game, 'x', 19)).to.equal(false);
    while (game.status === 'playing' && game.moves.length < 30) {
      game = play(game, await chooseMove(game, { seed: 1 }));
    }
    expect(game.winner).to.equal('x');
  });

  it('stops two open twos from becoming a double three', async () => {
    const square = await chooseMove(on15('h8 a1 i8 o1 j9 a15 j10'), { seed: 1 });
    expect(square).to.be.oneOf(['j8', 'g8', 'k8', 'j7', 'j11', 'k10', 'i9', 'h7']);
  });

  it('gives one reply for a seed, in every browser', async () => {
    expect(await chooseMove(on15('h8 i9 i7'), { seed: 42 })).to.equal('g9');
  });

  it('does not search when nobody can win', async () => {
    const game = createGame({ size: '19x3', inARow: 19, moves: 'a1 b1 a2 b2 a3 b3' });
    const controller = new AbortController();
    // Searches take turns, so the one begun first can only finish second if it needs more turns.
    const real = chooseMove(on15('h8'), { signal: controller.signal }).then(
      () => 'the real search',
    );
    expect(await Promise.race([real, chooseMove(game)])).to.be.oneOf(emptySquares(game));
    controller.abort();
  });
});

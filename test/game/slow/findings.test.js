import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { chooseMove, createGame, play, review } from 'tic-tac-toe-element/game';
import { assertSoundFindings } from '../../support/findings.js';

describe('a review’s findings', () => {
  it('are sound on any board, in games between any weak players, ended or not', async () => {
    const side = fc.integer({ min: 5, max: 9 });
    const games = fc.record({
      columns: side,
      rows: side,
      inARow: fc.integer({ min: 3, max: 5 }),
      first: fc.constantFrom('x', 'o'),
      strength: fc.integer({ min: 1, max: 3 }),
      seed: fc.nat(),
      length: fc.integer({ min: 4, max: 16 }),
    });
    let found = 0;
    const isSound = async ({ strength, seed, length, ...rules }) => {
      let game = createGame({ ...rules, columns: rules.columns + 1 });
      while (game.currentPlayer && game.moves.length < length)
        game = play(game, await chooseMove(game, { strength, seed }));
      found += assertSoundFindings(game, await review(game));
    };
    await fc.assert(fc.asyncProperty(games, isSound), { seed: 1, numRuns: 16 });
    assert.ok(found > 8, `only ${found} were found`);
  });

  it('never give the move played as the better one, however the game goes on from it', async () => {
    const moves =
      'h7 c6 h1 g6 f5 e6 e5 f7 d5 c5 h5 g5 f6 c7 c8 g7 g8 f8 e7 h6 e9 i5 j4 f4 e3 j6 f9 i6 k6 i7 j8 i8 i9 i4';
    const game = createGame({ size: 15, moves });
    assert.ok(assertSoundFindings(game, await review(game)) > 0);
  });
});

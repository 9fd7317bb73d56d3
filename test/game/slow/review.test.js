import { describe, it } from 'node:test';
import { expect } from 'chai';
import { chooseMove, createGame, play, review } from 'tic-tac-toe-element/game';
import {
  allPositions,
  createSolver,
  emptySquares,
  randomMove,
  seeded,
  winningSquares,
  winsByFours,
} from '../../support/reference.js';
import { refusal } from '../../support/refusal.js';

const before = (game, move) => createGame({ ...game, moves: game.moves.slice(0, move) });

/** Replays a mistake's line, which has to end in a win for the right side. */
function expectLineWins(game, { move, kind, better, line }) {
  const start = before(game, move);
  const end = line.reduce(play, kind === 'missed-win' ? start : play(start, game.moves[move]));
  expect(end.status, `${game.moves} at ${move}`).to.equal('won');
  expect(end.winner === start.currentPlayer).to.equal(kind === 'missed-win');
  expect(better).to.be.oneOf(emptySquares(start)).and.not.equal(game.moves[move]);
  if (kind === 'missed-win') expect(line[0]).to.equal(better);
}

/** Compares the verdicts on the moves from index `from` on. */
async function expectExact(game, solve, from = 0) {
  const mistakes = (await review(game)).filter(({ move }) => move >= from);
  const expected = game.moves.flatMap((square, move) => {
    if (move < from) return [];
    const start = before(game, move);
    const result = (square) => Math.sign(solve(play(start, square)));
    const best = Math.max(...emptySquares(start).map(result));
    if (result(square) === best) return [];
    const better = mistakes.find((mistake) => mistake.move === move)?.better;
    return [
      [move, result(square) < 0 ? 'allowed-win' : 'missed-win', better && result(better) === best],
    ];
  });
  expect(
    mistakes.map(({ move, kind }) => [move, kind, true]),
    `${game.moves}`,
  ).to.deep.equal(expected);
  mistakes.forEach((mistake) => expectLineWins(game, mistake));
}

describe('review, beside an independent solver', () => {
  it('agrees on every move from every 3x3 position', async () => {
    const solve = createSolver(createGame());
    let count = 0;
    for (const position of allPositions(createGame(), play).filter(
      ({ currentPlayer }) => currentPlayer,
    )) {
      for (const square of emptySquares(position)) {
        await expectExact(play(position, square), solve, position.moves.length);
        count++;
      }
    }
    expect(count).to.equal(16_167);
  });

  for (const [size, inARow] of [
    ['4x3', 3],
    ['3x5', 3],
    ['5x3', 4],
    [4, 3],
    [4, 4],
  ]) {
    it(`agrees on 40 random games of size ${size}, ${inARow} in a row`, async () => {
      const solve = createSolver(createGame({ size, inARow }));
      const random = seeded(inARow);
      for (let count = 0; count < 40; count++) {
        let game = createGame({ size, inARow });
        while (game.currentPlayer) game = play(game, randomMove(game, random));
        await expectExact(game, solve);
      }
    });
  }
});

describe('review, on a large board', () => {
  for (const [size, inARow] of [
    [15, 5],
    [20, 5],
    ['7x6', 4],
    [9, 6],
  ]) {
    it(`gives lines that win, on size ${size} with ${inARow} in a row`, async () => {
      let found = 0;
      for (let seed = 0; seed < 3; seed++) {
        let game = createGame({ size, inARow, first: seed ? 'x' : 'o' });
        while (game.currentPlayer)
          game = play(
            game,
            await chooseMove(game, { level: game.moves.length % 3 ? 'medium' : 'easy', seed }),
          );
        for (const mistake of await review(game)) {
          expectLineWins(game, mistake);
          const start = before(game, mistake.move);
          const instead = play(start, mistake.better);
          // Unless it is a threat itself, the better square leaves the other side no quick win.
          if (instead.currentPlayer && !winningSquares(instead, start.currentPlayer).length) {
            expect(winsByFours(instead, instead.currentPlayer, 5)).to.equal(false);
          }
          found++;
        }
      }
      expect(found).to.be.above(0);
    });
  }

  it('blames the move that left an open three, and not the hopeless ones after it', async () => {
    const mistakes = await review(createGame({ size: 15, moves: 'h8 h9 i8 i9 j8 a15 k8 l8 g8' }));
    expect(mistakes.map(({ move, kind }) => [move, kind])).to.deep.equal([[5, 'allowed-win']]);
    expect(mistakes[0].better).to.be.oneOf(['g8', 'k8']);
  });

  it('works for a run that is too long for the lookup tables', async () => {
    const game = createGame({
      size: 12,
      inARow: 7,
      moves: 'a6 a1 b6 c12 c6 e1 d6 g12 e6 i1 f6 k12 g6',
    });
    expect((await review(game)).at(-1)).to.deep.equal({
      move: 11,
      kind: 'allowed-win',
      better: 'g6',
      line: ['g6'],
    });
  });

  it('stops when it is aborted, and refuses what is not a game', async () => {
    expect(await refusal(() => review(createGame(), { signal: AbortSignal.abort('no') }))).to.equal(
      'no',
    );
    expect((await refusal(() => review({}))).code).to.equal('bad-setting');
  });
});

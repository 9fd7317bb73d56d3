import { describe, it } from 'node:test';
import { expect } from 'chai';
import { chooseMove, createGame, play } from 'tic-tac-toe-element/game';
import {
  allPositions,
  bestMoves,
  createSolver,
  emptySquares,
  randomMove,
  seeded,
  winningSquares,
} from '../../support/reference.js';
import { refusal } from '../../support/refusal.js';

const unfinished = allPositions(createGame(), play).filter(({ status }) => status === 'playing');
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

async function playOut(game, players) {
  while (game.status === 'playing') game = play(game, await players[game.currentPlayer](game));
  return game;
}

describe('hard, on a small board', () => {
  it('plays a best and fastest move in all 4,520 unfinished 3x3 positions', async () => {
    const solve = createSolver(createGame());
    expect(unfinished).to.have.length(4_520);
    for (const [seed, game] of unfinished.entries()) {
      expect(await chooseMove(game, { seed }), game.moves.join(' ')).to.be.oneOf(
        bestMoves(game, solve, play),
      );
    }
  });

  for (const [size, inARow] of [
    ['4x3', 3],
    ['4x3', 4],
    ['3x5', 3],
    ['5x3', 4],
    [4, 3],
    [4, 4],
  ]) {
    it(`plays a best and fastest move in 400 positions of size ${size}, ${inARow} in a row`, async () => {
      const start = createGame({ size, inARow });
      const solve = createSolver(start);
      const random = seeded(inARow);
      let game = start;
      for (const seed of seeds(400)) {
        expect(await chooseMove(game, { seed }), game.moves.join(' ')).to.be.oneOf(
          bestMoves(game, solve, play),
        );
        game = play(game, randomMove(game, random));
        if (game.status !== 'playing') game = start;
      }
    });
  }

  it('does not lose 5x5 with four in a row, on either side, to any level', async () => {
    for (const seed of seeds(18)) {
      const [hard, other] = seed % 2 ? ['x', 'o'] : ['o', 'x'];
      const level = ['easy', 'medium', 'hard'][seed % 3];
      const end = await playOut(createGame({ size: 5 }), {
        [hard]: (game) => chooseMove(game, { seed }),
        [other]: (game) => chooseMove(game, { seed, level }),
      });
      expect(end.winner, end.moves.join(' ')).not.to.equal(other);
    }
  });
});

describe('medium', () => {
  it('always takes a win, and otherwise blocks one', async () => {
    let checked = 0;
    for (const [seed, game] of unfinished.entries()) {
      const sides = game.currentPlayer === 'x' ? ['x', 'o'] : ['o', 'x'];
      const urgent = sides.map((side) => winningSquares(game, side)).find(({ length }) => length);
      if (!urgent) continue;
      expect(await chooseMove(game, { level: 'medium', seed })).to.be.oneOf(urgent);
      checked++;
    }
    expect(checked).to.be.above(3_000);
  });

  it('can be forked, but not every time', async () => {
    const game = createGame({ moves: 'a1 b2 c3' });
    const replies = await Promise.all(
      seeds(40).map((seed) => chooseMove(game, { level: 'medium', seed })),
    );
    expect(replies.filter((square) => ['a3', 'c1'].includes(square)).length).to.be.within(1, 39);
  });
});

describe('easy', () => {
  it('loses most games to someone who only takes wins and blocks', async () => {
    const random = seeded(1);
    const child = (game) =>
      winningSquares(game, 'x')[0] ?? winningSquares(game, 'o')[0] ?? randomMove(game, random);
    let wins = 0;
    for (const seed of seeds(100)) {
      const end = await playOut(createGame(), {
        x: child,
        o: (game) => chooseMove(game, { level: 'easy', seed }),
      });
      if (end.winner === 'x') wins++;
    }
    expect(wins).to.be.above(60);
  });
});

for (const level of ['easy', 'medium', 'hard']) {
  describe(`every level: ${level}`, () => {
    it('varies between equal moves without a seed, and repeats with one', async () => {
      const game = createGame({ moves: 'b2' });
      const replies = (options) => Promise.all(seeds(40).map(() => chooseMove(game, options)));
      expect(new Set(await replies({ level })).size).to.be.above(1);
      expect(new Set(await replies({ level, seed: -7 })).size).to.equal(1);
    });

    it('finds a free square on boards of every shape and run length', async () => {
      const random = seeded(2);
      for (const [size, inARow] of [
        ['3x19', 3],
        ['19x3', 19],
        [6, 6],
        ['7x6', 4],
        [19, 10],
        [20, 20],
        [20, 5],
      ]) {
        let game = createGame({ size, inARow, first: 'o' });
        expect(await chooseMove(game, { level, seed: 1 })).to.be.oneOf(emptySquares(game));
        for (let move = 0; move < 3; move++) game = play(game, randomMove(game, random));
        expect(await chooseMove(game, { level, seed: 1 })).to.be.oneOf(emptySquares(game));
      }
    });
  });
}

describe('strength', () => {
  it('10 is hard, and wins over the level', async () => {
    for (const game of [createGame({ moves: 'a1' }), createGame({ size: 15, moves: 'h8 i9 i7' })]) {
      expect(await chooseMove(game, { strength: 10, level: 'easy', seed: 1 })).to.equal(
        await chooseMove(game, { seed: 1 }),
      );
    }
  });

  it('gives up fewer 3x3 games at each step', async () => {
    const solve = createSolver(createGame());
    const errors = [];
    for (let strength = 1; strength <= 10; strength++) {
      let count = 0;
      for (const [seed, game] of unfinished.entries()) {
        const result = (square) => Math.sign(solve(play(game, square)));
        if (game.moves.length > 4) continue;
        count +=
          result(await chooseMove(game, { strength, seed })) <
          Math.max(...emptySquares(game).map(result));
      }
      errors.push(count);
    }
    expect(errors).to.deep.equal([...new Set(errors)].sort((a, b) => b - a));
    expect(errors.at(-1)).to.equal(0);
  });

  it('1 overlooks a four now and then, but then builds its own line', async () => {
    const game = createGame({ size: 15, moves: 'c3 b2 d4 l12 e5 m12 f6' });
    const replies = await Promise.all(
      seeds(40).map((seed) => chooseMove(game, { strength: 1, seed })),
    );
    expect(replies.filter((square) => square === 'g7').length).to.be.within(5, 35);
    expect(replies.filter((square) => /^(g7|[j-o]12)$/.test(square)).length).to.be.above(20);
  });
});

describe('chooseMove', () => {
  it('rejects a finished game, a bad level and a bad seed', async () => {
    const errors = await Promise.all([
      refusal(() => chooseMove(createGame({ moves: 'a1 b1 a2 b2 a3' }))),
      refusal(() => chooseMove(createGame(), { level: 'expert' })),
      refusal(() => chooseMove(createGame(), { seed: 0.5 })),
    ]);
    expect(errors.map(({ code, message }) => `${code}: ${message}`)).to.deep.equal([
      'game-over: There is no move to choose: the game is over, and X has won.',
      'bad-setting: level cannot be "expert": use easy, medium or hard.',
      'bad-setting: seed cannot be 0.5: use an integer of up to 15 digits.',
    ]);
  });

  it('rejects with the reason of a signal that was already aborted', async () => {
    const signal = AbortSignal.abort('no thanks');
    expect(await refusal(() => chooseMove(createGame(), { signal }))).to.equal('no thanks');
  });
});

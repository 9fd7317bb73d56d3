import { describe, it } from 'node:test';
import { expect } from 'chai';
import { analyse, createGame, findWin, play } from 'tic-tac-toe-element/game';
import { allPositions, createSolver, emptySquares } from '../support/reference.js';
import { refusal } from '../support/refusal.js';

const OPENING = createGame({ size: 15, moves: 'h8 i9 i7 g9' });

describe('analyse', () => {
  it('gives every move of every 3x3 position its true outcome, its length and a line to the end', async () => {
    const solve = createSolver(createGame());
    const positions = [...allPositions(createGame(), play)];
    expect(positions).to.have.length(5478);
    for (const game of positions) {
      const moves = await analyse(game, { count: 2 });
      const free = game.status === 'playing' ? emptySquares(game) : [];
      expect(moves.map(({ square }) => square)).to.have.members(free);
      const values = moves.map(({ square }) => solve(play(game, square)));
      expect(values).to.deep.equal([...values].sort((a, b) => b - a));
      for (const [at, { square, outcome, winIn, chance, line }] of moves.entries()) {
        // The reference gives 50 less the number of the last move.
        const plies = 50 - Math.abs(values[at]) - game.moves.length;
        const end = line.reduce((before, move) => play(before, move), game);
        const truth =
          values[at] > 0
            ? ['win', (plies + 1) / 2, 1, plies, 'won']
            : values[at] < 0
              ? ['loss', plies / 2, 0, plies, 'won']
              : ['tie', null, 0.5, free.length, 'tie'];
        expect([line[0], outcome, winIn, chance, line.length, end.status]).to.deep.equal([
          square,
          ...truth,
        ]);
      }
    }
  });

  it('gives the best few on a large board, the same each time, and reports them as they improve', async () => {
    const reports = [];
    const onProgress = (list) => reports.push(list);
    const moves = await analyse(OPENING, { nodes: 40_000, onProgress });
    const chances = moves.map(({ chance }) => chance);
    expect(chances).to.deep.equal([...chances].sort((a, b) => b - a));
    expect(chances.every((chance) => chance > 0 && chance < 1)).to.equal(true);
    expect(reports.map(({ length }) => length)).to.deep.equal([5, 5, 5]);
    expect(reports.at(-1)).to.deep.equal(moves);
    expect(await analyse(OPENING, { nodes: 40_000 })).to.deep.equal(moves);
    for (const count of [1, 40, 300])
      expect(await analyse(OPENING, { count, nodes: 1 })).to.have.length(Math.min(count, 221));
  });

  it('opens in the centre', async () => {
    const [best] = await analyse(createGame({ size: 15 }), { nodes: 20_000 });
    expect(best).to.include({ square: 'h8', outcome: null, winIn: null });
  });

  it('proves a win, and fills the list with losses when one move is forced', async () => {
    const moves = 'h8 a1 h9 a3 h10 a5';
    const [win] = await analyse(createGame({ size: 15, moves }), { nodes: 20_000 });
    expect(win).to.include({ outcome: 'win', winIn: 2, chance: 1 });
    const blocked = createGame({ size: 15, moves: 'h8 h7 h9 a3 h10 a5 h11' });
    const [block, ...others] = await analyse(blocked, { nodes: 20_000 });
    expect(block.square).to.equal('h12');
    expect(others.map(({ outcome, winIn, line }) => [outcome, winIn, line[1]])).to.deep.equal(
      Array(4).fill(['loss', 1, 'h12']),
    );
  });

  it('gives the quickest win, though a slower one would fill the list', async () => {
    const moves = `i10 f12 e13 d11 f11 d10 f13 d12 d13 g13 e11 e12 c12 c10 d9 e10 f10 f8 e9 h12 g12 b9 a8 h11 i11
      g8 h10 g9 i12 i13 h7 g7 g6 i8 h8 h6 j11 c8 c7 d8 e8 e7 f6 h13 k12 l13 j12 k13 j13 j10 j14 j15 l11 m10 f5
      h15 h14 i15 k15 f4 k14 i14 i5 h5 h4 e6 a10 d5 c4 g5 b11 e14 m12 l12 k11 m11 b13 c13 d3 e4 e3 h9 f7 j7 k6`;
    const game = createGame({ size: 15, moves });
    const [{ winIn }] = await analyse(game, { count: 1 });
    expect(winIn).to.equal((await findWin(game, { winIn: 4 })).winIn);
  });

  it('stops when it is aborted, and reports nothing after that', async () => {
    const stop = new AbortController();
    let reports = 0;
    const onProgress = () => stop.abort(`report ${++reports}`);
    const reason = await refusal(() => analyse(OPENING, { signal: stop.signal, onProgress }));
    expect([reason, reports]).to.deep.equal(['report 1', 1]);
  });

  it('refuses a bad option by its name', async () => {
    for (const options of [{ count: 0 }, { count: 1.5 }, { nodes: 'many' }, { onProgress: 1 }]) {
      const { code, message } = await refusal(() => analyse(OPENING, options));
      expect([code, message.split(' ')[0]]).to.deep.equal(['bad-setting', ...Object.keys(options)]);
    }
  });
});

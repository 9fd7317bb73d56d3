import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, play } from 'tic-tac-toe-element/game';
import { fc } from '../support/fast-check.bundle.js';
import { allLines, emptySquares, nameOf, randomMove, seeded } from '../support/reference.js';

describe('the rules', () => {
  it('give 255,168 games and 5,478 positions on 3x3', () => {
    const results = { x: 0, o: 0, tie: 0 };
    const positions = new Set();
    const walk = (game) => {
      positions.add(String(game.board));
      if (game.status !== 'playing') return results[game.winner ?? 'tie']++;
      game.board.forEach((marks, row) =>
        marks.forEach((mark, col) => mark || walk(play(game, { row, col }))),
      );
    };
    walk(createGame());
    expect(results).to.deep.equal({ x: 131_184, o: 77_904, tie: 46_080 });
    expect(positions.size).to.equal(5_478);
  });

  it('agree with a naive line checker after every move, on any board and run length', () => {
    const side = fc.integer({ min: 3, max: 19 });
    const run = fc.oneof(fc.integer({ min: 3, max: 6 }), side);
    fc.assert(
      fc.property(side, side, run, fc.nat(1e6), (columns, rows, length, seed) => {
        const inARow = Math.min(length, Math.max(columns, rows));
        let game = createGame({ size: `${columns}x${rows}`, inARow });
        const lines = allLines(game);
        const random = seeded(seed);
        while (game.status === 'playing') {
          const player = game.currentPlayer;
          game = play(game, randomMove(game, random));
          const board = game.board.flat();
          const won = lines.filter((line) => line.every((index) => board[index] === player));
          const squares = [...new Set(won.flat())].map((index) => nameOf(game, index));
          const status = won.length > 0 ? 'won' : board.includes(null) ? 'playing' : 'tie';
          expect([game.status, game.winner]).to.deep.equal([
            status,
            won.length > 0 ? player : null,
          ]);
          expect(game.line).to.have.members(squares);
        }
      }),
    );
  });

  it('describe a game as plain data', () => {
    expect(createGame({ size: '4x3', first: 'o', moves: 'a1 d3 b1' })).to.deep.equal({
      columns: 4,
      rows: 3,
      inARow: 3,
      first: 'o',
      board: [
        [null, null, null, 'x'],
        [null, null, null, null],
        ['o', 'o', null, null],
      ],
      moves: ['a1', 'd3', 'b1'],
      plays: { x: 1, o: 2 },
      currentPlayer: 'x',
      status: 'playing',
      winner: null,
      line: [],
    });
  });

  it('leave the old game as it was, and let nobody change the new one', () => {
    const before = createGame();
    const after = play(before, 'b2');
    expect(emptySquares(before)).to.have.length(9);
    for (const value of [
      after,
      after.board,
      ...after.board,
      after.moves,
      after.plays,
      after.line,
    ]) {
      expect(Object.isFrozen(value)).to.equal(true);
    }
  });

  it('carry on from a game that has been through JSON', () => {
    const copy = JSON.parse(JSON.stringify(createGame({ moves: 'a1 b1 a2 b2' })));
    expect(play(copy, 'a3').winner).to.equal('x');
  });

  it('do not wrap a line round the edge', () => {
    const game = createGame({ size: 5, inARow: 4, moves: 'd3 a5 e3 b5 a2 d5 b2' });
    expect(game.status).to.equal('playing');
  });

  it('count six in a row as five, and list all six', () => {
    const game = createGame({ size: 15, moves: 'a1 a9 b1 c9 c1 e9 e1 g9 f1 i9 d1' });
    expect(game.line).to.deep.equal(['a1', 'b1', 'c1', 'd1', 'e1', 'f1']);
  });

  it('call a win on the last square a win, and list both of its lines', () => {
    const game = createGame({ moves: 'a1 b1 c1 a2 a3 c2 c3 b3 b2' });
    expect([game.status, game.currentPlayer]).to.deep.equal(['won', null]);
    expect(game.line).to.deep.equal(['a1', 'a3', 'b2', 'c1', 'c3']);
  });

  it('choose the run length by the shorter side', () => {
    const runs = [3, '19x3', 4, 5, '5x9', 6, '7 × 6', 19].map(
      (size) => createGame({ size }).inARow,
    );
    expect(runs).to.deep.equal([3, 3, 4, 4, 4, 5, 5, 5]);
  });
});

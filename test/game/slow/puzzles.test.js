import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createGame, findWin } from 'tic-tac-toe-element/game';

const puzzles = [
  ...readFileSync('demo/puzzles/collection.ts', 'utf8').matchAll(/'(\d[^']+)'/g),
].map(([, line]) => {
  const [size, rule, first, winIn, ...squares] = line.split(' ');
  const [x, o] = squares.map((list) => list.replace(/[a-z]/g, ' $&'));
  return {
    line,
    winIn: Number(winIn),
    game: createGame({ size, rule, first, position: `x:${x} o:${o}` }),
  };
});

describe('the demo’s puzzles', () => {
  it('are at least 500, from a win in 2 on 3x3 to a win in 6 on 15x15', () => {
    assert.ok(puzzles.length >= 500, `there are ${puzzles.length}`);
    assert.deepEqual(
      [puzzles[0], puzzles.at(-1)].map(({ game, winIn }) => [game.columns, winIn]),
      [
        [3, 2],
        [15, 6],
      ],
    );
  });

  it('are all different, however they are turned or mirrored', () => {
    const seen = new Set();
    for (const {
      line,
      game: { board, currentPlayer, rows },
    } of puzzles) {
      const image = (way) =>
        board
          .map((marks, row) =>
            marks.map((_, col) => {
              const [down, across] = way & 4 ? [col, row] : [row, col];
              const mark =
                board[way & 1 ? rows - 1 - down : down][way & 2 ? rows - 1 - across : across];
              return mark && mark === currentPlayer;
            }),
          )
          .join();
      assert.ok(!seen.has(image(0)), line);
      for (let way = 0; way < 8; way++) seen.add(image(way));
    }
  });

  it('each state the shortest win that there is', async () => {
    for (const { line, game, winIn } of puzzles) {
      const win = await findWin(game, { winIn });
      assert.deepEqual([win.winIn, win.isProved], [winIn, true], line);
    }
  });
});

// The puzzle's judge, against a solver that knows nothing but the rules and tries every move.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  chooseMove,
  createGame,
  findDefence,
  findWin,
  forbidden,
  play,
} from 'tic-tac-toe-element/game';
import { emptySquares, randomMove, seeded } from '../../support/reference.js';

function plainSolver(attacker) {
  const known = new Map();
  const movesIn = (game) => {
    const free = emptySquares(game);
    const fouls = forbidden(game);
    const legal = free.filter((square) => !fouls[square]);
    return legal.length > 0 ? legal : free;
  };
  /** Whether the attacker wins with at most `moves` more of its own. */
  return function wins(game, moves) {
    if (!game.currentPlayer) return game.winner === attacker;
    if (moves === 0 && (game.currentPlayer === attacker || game.rule !== 'renju')) return false;
    const key = `${moves} ${game.board
      .flat()
      .map((mark) => mark ?? '.')
      .join('')}`;
    if (!known.has(key)) {
      const isAttacking = game.currentPlayer === attacker;
      const after = (square) => wins(play(game, square), moves - Number(isAttacking));
      known.set(key, isAttacking ? movesIn(game).some(after) : movesIn(game).every(after));
    }
    return known.get(key);
  };
}

/** A game in play with some squares left, in which the side on move has no win at once. */
function randomGame(options, left, random) {
  for (;;) {
    let game = createGame(options);
    for (let tries = 0; tries < 400 && emptySquares(game).length > left; tries++) {
      const next = play(game, randomMove(game, random));
      if (next.currentPlayer) game = next;
    }
    if (emptySquares(game).length === left && !plainSolver(game.currentPlayer)(game, 1))
      return game;
  }
}

async function assertExact(game, most) {
  const wins = plainSolver(game.currentPlayer);
  const shortest = (game, most) =>
    [...Array(most + 1).keys()].find((moves) => wins(game, moves)) ?? null;
  const about = JSON.stringify([game.rule, game.columns, game.moves.join(' ')]);

  const { square, winIn, isProved, line } = await findWin(game, { winIn: most });
  assert.deepEqual([winIn, isProved], [shortest(game, most), true], about);
  if (square) assert.ok(wins(play(game, square), winIn - 1), about);
  assert.deepEqual(
    [line[0] ?? null, Math.ceil(line.length / 2), line.reduce(play, game).winner],
    [square, winIn ?? 0, square && game.currentPlayer],
    about,
  );

  for (const first of new Set([square ?? [], emptySquares(game).slice(0, 2)].flat())) {
    const next = play(game, first);
    if (!next.currentPlayer) continue;
    const reply = await findDefence(next, { winIn: most - 1 });
    assert.equal(reply.holds, !wins(next, most - 1), `${about} ${first}`);
    // The reply holds, or holds out as long as any.
    assert.equal(
      shortest(play(next, reply.square), most - 1),
      shortest(next, most - 1),
      `${about} ${first}`,
    );
  }
  return winIn;
}

describe('findWin and findDefence', () => {
  for (const [options, left, most, count] of [
    [{ size: 3 }, 7, 4, 40],
    [{ size: 4, inARow: 3 }, 11, 4, 30],
    [{ size: 5, inARow: 4 }, 12, 5, 15],
    [{ size: 5, inARow: 4, rule: 'exact' }, 12, 5, 12],
    ...['free', 'renju'].map((rule) => [{ size: 7, rule }, 12, 5, 8]),
    ...['free', 'exact', 'caro', 'renju'].map((rule) => [{ size: 8, rule }, 29, 3, 3]),
  ]) {
    it(`agree with a plain solver on ${JSON.stringify(options)}, with ${left} squares left`, async () => {
      const random = seeded(left);
      const lengths = new Set();
      // Under the stricter rules few positions are won, so it goes on until one is.
      for (let round = 0; round < count || (lengths.size < 2 && round < 20 * count); round++)
        lengths.add(await assertExact(randomGame(options, left, random), most));
      assert.ok(lengths.size > 1, 'every position had the same answer');
    });
  }

  // No plain solver reaches six moves on 15x15, so there each claim is played out against the engine.
  for (const rule of ['free', 'exact', 'caro', 'renju']) {
    it(`find wins on 15x15 that no defence of the engine’s outlasts, in ${rule}`, async () => {
      let checked = 0;
      for (let seed = 1; checked < 3; seed++) {
        let game = createGame({ size: 15, rule });
        while (game.currentPlayer && game.moves.length < 60)
          game = play(game, await chooseMove(game, { strength: 6, seed }));
        if (!game.winner) continue;
        const { winner } = game;
        game = createGame({ ...game, moves: game.moves.slice(0, -9) });
        let { winIn } = await findWin(game, { winIn: 5 });
        if (!winIn) continue;
        for (checked++; game.currentPlayer; winIn--) {
          game = play(game, (await findWin(game, { winIn })).square);
          if (game.currentPlayer) game = play(game, await chooseMove(game, { strength: 8, seed }));
        }
        assert.equal(game.winner, winner);
      }
    });
  }

  for (const rule of ['free', 'exact', 'caro', 'renju']) {
    it(`find a win of more than six moves in ${rule}, and keep it against any reply`, async () => {
      let start;
      let win = {};
      for (let seed = 1; !(win.winIn > 6); seed++) {
        let game = createGame({ size: 15, rule });
        while (game.currentPlayer && game.moves.length < 60)
          game = play(game, await chooseMove(game, { strength: 7, seed }));
        if (!game.winner || game.moves.length < 22) continue;
        start = createGame({ ...game, moves: game.moves.slice(0, -13) });
        win = await findWin(start, { winIn: 225, nodes: 300_000 });
      }
      assert.equal(win.line.reduce(play, start).winner, start.currentPlayer);

      const longest = async (game, winIn) => {
        const { square, holds } = await findDefence(game, { winIn });
        assert.equal(holds, false, game.moves.join(' '));
        return square;
      };
      for (const defend of [longest, (game) => chooseMove(game, { strength: 8, seed: 1 })]) {
        let game = play(start, win.square);
        for (let winIn = win.winIn - 1; game.currentPlayer; winIn--) {
          game = play(game, await defend(game, winIn));
          game = play(game, (await findWin(game, { winIn, nodes: 600_000 })).square);
        }
        assert.equal(game.winner, start.currentPlayer);
      }
    });
  }
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { chooseMove, createGame, forbidden, play, review } from 'tic-tac-toe-element/game';
import { assertSoundFindings } from '../../support/findings.js';
import { emptySquares, randomMove, seeded } from '../../support/reference.js';
import { referee } from '../../support/rules-reference.js';

// Random positions, labelled by program: the engine Rapfi and a second reading of the rules agree.
const POSITIONS = JSON.parse(readFileSync('test/support/renju-forbidden.json', 'utf8'));
const on15 = (rule, moves) => createGame({ size: 15, rule, moves });

describe('the rules', () => {
  it('forbid the squares that a renju engine does', () => {
    for (const position of POSITIONS)
      assert.deepEqual(forbidden(on15('renju', position.moves)), position.forbidden);
  });

  for (const rule of ['exact', 'caro', 'renju']) {
    it(`end random games of ${rule} as a reference does`, () => {
      const random = seeded(1);
      const endings = new Set();
      for (let count = 0; count < 120; count++) {
        let game = createGame({ columns: 7 + random(4), rows: 7 + random(4), rule });
        const { wins, foulOf } = referee(game);
        const board = new Map();
        while (game.currentPlayer) {
          const square = randomMove(game, random);
          const mark = game.currentPlayer;
          const point = [game.rows - square.slice(1), square.charCodeAt(0) - 97];
          const foul = foulOf(board.set(String(point), mark), point);
          game = play(game, square);
          assert.deepEqual(
            [game.winner, game.foul],
            [wins(board, point) ? mark : foul ? 'o' : null, foul],
            `${game.moves}`,
          );
        }
        endings.add(game.foul ?? game.winner);
      }
      assert.ok(endings.size >= (rule === 'renju' ? 5 : 2));
    });
  }

  it('hold whoever moves first to Black’s limits, and leave a free game as it was', () => {
    const moves = 'a1 a3 b1 c3 c1 e3 e1 g3 f1 i3 d1';
    const { winner, foul, line } = createGame({ size: 15, rule: 'renju', first: 'o', moves });
    assert.deepEqual([winner, foul, line], ['x', 'overline', []]);
    assert.deepEqual(on15('free', moves), createGame({ size: 15, moves }));
    assert.ok(!('rule' in on15('free', moves)) && !('foul' in on15('renju', 'a1')));
    assert.throws(() => createGame({ rule: 'caro' }), /rule "caro" needs five in a row, not 3/);
    assert.throws(() => createGame({ rule: 'go' }), /use free, exact, caro or renju/);
  });
});

describe('the computer', () => {
  it('never fouls while it has another move, at any level', async () => {
    const players = [
      { level: 'easy' },
      { level: 'medium' },
      ...[1, 3, 4, 6].map((strength) => ({ strength })),
    ];
    for (const [seed, { moves, forbidden }] of POSITIONS.entries()) {
      for (const player of players)
        assert.ok(
          !((await chooseMove(on15('renju', moves), { ...player, seed })) in forbidden),
          moves,
        );
    }
  });

  it('wins as White by a four whose block is forbidden', async () => {
    // X may not play h8, which would make two threes, and so cannot stop O's diagonal.
    let game = on15('renju', 'f8 g7 g8 i9 h6 j10 h7 a1 l12 o1 f6');
    game = play(game, await chooseMove(game, { seed: 1 }));
    assert.deepEqual([game.moves.at(-1), forbidden(game).h8], ['k11', 'double-three']);
    for (let ply = 0; ply < 2; ply++)
      game = play(game, await chooseMove(game, { strength: 6, seed: 1 }));
    assert.deepEqual([game.winner, game.foul], ['o', undefined]);
  });

  it('neither makes nor blocks a line that would not win', async () => {
    // O has to be stopped at e15, and X's own line would be too long, or blocked at both ends.
    for (const [rule, moves] of [
      ['exact', 'a1 a15 b1 b15 c1 c15 e1 o8 f1 d15'],
      ['caro', 'b1 a1 c1 g1 d1 a15 e1 b15 h8 c15 j9 d15'],
    ]) {
      assert.equal(await chooseMove(on15(rule, moves), { seed: 1 }), 'e15');
    }
  });

  it('is perfect under exact on small boards, and so is its review', async () => {
    for (const size of ['4x3', '5x3']) {
      const known = new Map();
      const valueOf = (game) => {
        if (!game.currentPlayer) return game.winner ? -1 : 0;
        const key = String(game.board);
        if (!known.has(key)) {
          let best = -1;
          for (const square of emptySquares(game))
            if ((best = Math.max(best, 0 - valueOf(play(game, square)))) === 1) break;
          known.set(key, best);
        }
        return known.get(key);
      };
      const random = seeded(2);
      for (let seed = 0; seed < 25; seed++) {
        let game = createGame({ size, rule: 'exact' });
        while (game.currentPlayer) {
          if (game.moves.length >= 4) {
            const after = play(game, await chooseMove(game, { seed }));
            assert.equal(0 - valueOf(after), valueOf(game), `${game.moves}`);
          }
          game = play(game, randomMove(game, random));
        }
        const before = (move) => createGame({ ...game, moves: game.moves.slice(0, move) });
        const late = [...game.moves.keys()].slice(4);
        assert.deepEqual(
          (await review(game)).map(({ move }) => move).filter((move) => move >= 4),
          late.filter((move) => -valueOf(before(move + 1)) < valueOf(before(move))),
        );
      }
    }
  });

  for (const rule of ['exact', 'caro', 'renju']) {
    it(`reviews games of ${rule} with lines that win under it`, async () => {
      let found = 0;
      for (let seed = 0; seed < 2; seed++) {
        const random = seeded(seed);
        let game = createGame({ size: 8, rule });
        while (game.currentPlayer) game = play(game, randomMove(game, random));
        found += assertSoundFindings(game, await review(game));
      }
      assert.ok(found > 3);
    });
  }
});

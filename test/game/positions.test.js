import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  chooseMove,
  createGame,
  forbidden,
  play,
  readRecord,
  review,
  writeRecord,
} from 'tic-tac-toe-element/game';
import { randomMove, seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';

const LINES = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
  [0, 3, 6],
  [1, 4, 7],
  [2, 5, 8],
  [0, 4, 8],
  [2, 4, 6],
];

/** Ways that people type some rows of `x`, `o` and `.`. */
const SPELLINGS = {
  bars: (rows) => rows.join('|'),
  capitals: (rows) => rows.join(' / ').toUpperCase(),
  zeros: (rows) => rows.join('/').replaceAll('o', '0').replaceAll('.', '_'),
  dashes: (rows) => rows.join('\r\n').replaceAll('.', '-'),
  indented: (rows) =>
    `\n${rows.map((row) => `\t  ${[...row].join(' ')}`).join('\n')}\n  `.replaceAll('.', '·'),
  fenced: (rows) => `\`\`\`text\n${rows.join('\n')}\n\`\`\``,
  drawn: (rows) =>
    rows
      .map((row) => ` ${[...row].join(' | ')} `.replaceAll('.', ' '))
      .join(`\n${Array(rows[0].length).fill('---').join('+')}\n`),
  boxed: (rows) =>
    ['', ...rows.map((row) => `\n| ${[...row].join(' | ')} |\n`.replaceAll('.', ' ')), ''].join(
      `+${'---+'.repeat(rows[0].length)}`,
    ),
};

function randomRows(random) {
  const columns = 3 + random(6);
  const rows = 3 + random(6);
  const row = () => Array.from({ length: columns }, () => 'xo...'[random(5)]).join('');
  return Array.from({ length: rows }, row);
}

/** A game in play from a random position, or nothing if that position is over. */
function randomGame(random, options) {
  const rows = randomRows(random);
  const game = createGame({
    position: rows.join('/'),
    inARow: Math.max(rows.length, rows[0].length),
    ...options,
  });
  return game.currentPlayer && game;
}

describe('a position', () => {
  it('has the result that its lines give it, for each of the 19,683 boards', () => {
    for (let number = 0; number < 3 ** 9; number++) {
      const marks = [...number.toString(3).padStart(9, 0)].map((digit) => '.xo'[digit]);
      const position = marks.join('').match(/.../g).join('/');
      const winners = [...'xo'].filter((side) =>
        LINES.some((line) => line.every((at) => marks[at] === side)),
      );
      if (winners.length > 1)
        expect(() => createGame({ position })).to.throw(/X has .*, and O has/);
      else {
        const { status, winner } = createGame({ position });
        const expected = winners[0] ? 'won' : marks.includes('.') ? 'playing' : 'tie';
        if (status !== expected || winner !== (winners[0] ?? null)) expect.fail(position);
      }
    }
  });

  it('is the same game however it is typed, as a setting and as a record', () => {
    const random = seeded(1);
    for (let round = 0; round < 150; round++) {
      const rows = randomRows(random);
      const inARow = Math.max(rows.length, rows[0].length);
      const clean = createGame({ position: rows.join('/'), inARow });
      expect(clean.position).to.equal(/[xo]/.test(rows) ? rows.join('/') : undefined);
      for (const [name, spell] of Object.entries(SPELLINGS)) {
        expect(createGame({ position: spell(rows), inARow }), name).to.deep.equal(clean);
        if (clean.position) expect(readRecord(spell(rows), { inARow }), name).to.deep.equal(clean);
      }
    }
  });

  for (const [options, cause] of [
    [{ position: 'xo./.x/..o' }, 'row 2 has 2 squares, and the others have 3'],
    [{ position: 'xo..\n.x.\n..o' }, 'row 1 has 4 squares'],
    [{ position: 'xo./.x./.qo' }, 'row 3 has "q"'],
    [{ position: 'xo..x...o' }, 'it is 9x1'],
    [{ position: 'xo./.x./..o', size: 4 }, 'size cannot be 4: use 3x3'],
    [{ position: 'x: h8, o: a1' }, '"h8" is off the board'],
    [{ position: 'x: a1, o: a1' }, '"a1" is listed twice'],
  ]) {
    it(`is refused where ${cause}`, async () => {
      const { code, message } = await refusal(() => createGame(options));
      expect([code, message.includes(cause)], message).to.deep.equal(['bad-setting', true]);
    });
  }

  it('is played from by the side with fewer marks, or X, unless first says', () => {
    const movers = [
      { position: 'xx./.../o..' },
      { position: 'oo./.../...' },
      { position: 'xo./.../...' },
      { position: 'xx./.../...', first: 'x' },
    ];
    expect(movers.map((options) => createGame(options).currentPlayer)).to.deep.equal([...'oxxx']);
    expect(createGame({ position: '.../.../...' })).to.deep.equal(createGame());
    expect(createGame({ size: 15, position: 'X: h8 i9, O: h9', moves: 'a1' })).to.deep.include({
      first: 'o',
      moves: ['a1'],
    });
  });

  it('has X for Black in renju, whoever moves first', () => {
    const game = createGame({ size: 15, rule: 'renju', position: 'x: f8 g8 h6 h7' });
    expect([game.first, forbidden(game), forbidden(play(game, 'a1'))]).to.deep.equal([
      'o',
      {},
      { h8: 'double-three' },
    ]);
    expect(play(play(game, 'a1'), 'h8')).to.include({ winner: 'o', foul: 'double-three' });
  });

  it('goes to SGF and back, with its moves and whoever starts', () => {
    const random = seeded(2);
    for (let round = 0; round < 100; round++) {
      let game = randomGame(random, { first: 'xo'[random(2)] });
      for (let moves = random(4); game?.currentPlayer && moves > 0; moves--)
        game = play(game, randomMove(game, random));
      if (game) expect(readRecord(writeRecord(game))).to.deep.equal(game);
    }
    expect(readRecord('(;SZ[3]AB[aa:bb]AE[ba]AW[cc]PL[B])')).to.include({
      position: 'x../xx./..o',
      first: 'x',
    });
  });

  it('is seen by the computer at every strength, and by the review', async () => {
    const random = seeded(3);
    for (let strength = 1; strength <= 10; strength++) {
      const game = randomGame(random) || createGame({ position: 'x../.../...' });
      expect(play(game, await chooseMove(game, { strength, seed: 1 })).moves).to.have.length(1);
    }
    for (const first of 'xo') {
      const game = createGame({
        size: 15,
        rule: 'renju',
        position: 'x: a1 b1 c1 d1, o: a9 b9 c9 d9 o15',
        first,
      });
      expect(await chooseMove(game)).to.equal(first === 'x' ? 'e1' : 'e9');
    }
    expect(await review(createGame({ position: 'xx./.o./...', moves: 'a1 c3' }))).to.deep.equal([
      { move: 0, kind: 'allowed-win', better: 'c3', line: ['c3'] },
    ]);
  });
});

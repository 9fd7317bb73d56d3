// Nothing that a record states is silently dropped or contradicted: its moves, board, rule, result and names.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, GameError, play, readRecord, readRecords } from 'tic-tac-toe-element/game';
import { fc } from '../support/fast-check.bundle.js';
import { randomMove, seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';

const factsOf = ({ error, game, result, names }) =>
  error?.message ?? {
    size: game.columns,
    rule: game.rule ?? 'free',
    moves: game.moves,
    result,
    names,
  };
const headers = (pairs) => pairs.map(([name, value]) => `[${name} "${value}"]\n`).join('');
const numbered = (turns) =>
  turns.map((turn, at) => (at % 2 ? turn : `${at / 2 + 1}. ${turn}`)).join(' ');
const pointsOf = ({ size, moves }) =>
  moves.map((square) => [square.charCodeAt(0) - 96, size + 1 - square.slice(1)]);
const SCORES = { x: '1-0', o: '0-1', tie: '1/2-1/2', null: '*' };
const OTHER = { x: 'o', o: 'x', tie: 'tie', null: null };
const RULES = {
  free: ['Freestyle', '无禁手'],
  exact: ['Standard', '1'],
  caro: ['Caro'],
  renju: ['Renju', 'Yamasyrv-8', 'LianHuan'],
};

/** Each has what it can state, and writes a game. `mix` shuffles a list, and `pick` takes one of it. */
const FORMATS = {
  SGF: [
    {},
    (game, mix, pick) => {
      const result = {
        x: ['B+R', 'B', '黑胜', 'White resigns'],
        o: ['W+', 'W', '白胜', '黑负'],
        tie: ['0', 'Draw', '和棋'],
        null: ['?', 'Void'],
      };
      const properties = [
        `SZ[${game.size}]`,
        `RU[${pick(RULES[game.rule])}]`,
        `RE[${pick(result[game.result])}]`,
        `PB[${game.names.x}]`,
        `PW[${game.names.o}]`,
        pick(['GM[4]', 'GM[5]', '']),
      ];
      const moves = pointsOf(game).map(
        (point, at) =>
          `;${'BW'[at % 2]}[${String.fromCharCode(...point.map((count) => 96 + count))}]`,
      );
      return `(;${mix(properties).join('')}${moves.join('')})\n`;
    },
  ],
  'a list under headers': [
    {},
    (game, mix, pick) =>
      `${headers(
        mix([
          ['Size', game.size],
          ['Rule', pick(RULES[game.rule])],
          ['Result', SCORES[game.result]],
          ['Black', game.names.x],
          ['White', game.names.o],
        ]),
      )}\n${numbered(game.moves)}\n`,
  ],
  'PlayOK’s gomoku': [
    { rule: 'exact' },
    (game, mix, pick) =>
      playOk(game, mix, pick(['white', 'black']), (colour) => [
        ...game.moves.slice(0, 3),
        colour,
        ...(colour === 'white' ? ['--'] : []),
        ...game.moves.slice(3),
      ]),
  ],
  'PlayOK’s renju': [
    { rule: 'renju', size: 15 },
    (game, mix, pick) =>
      playOk(game, mix, pick(['white', 'black']), (colour) => {
        const [a, b, c, d, fifth, ...rest] = game.moves;
        const [one, other] = mix([fifth, 'o15']);
        return [
          a,
          '--',
          b,
          '--',
          c,
          colour,
          ...(colour === 'white' ? ['--'] : []),
          d,
          one,
          '--',
          other,
          fifth,
          '--',
          ...rest,
        ];
      }),
  ],
  Piskvork: [
    { result: null },
    (game) =>
      `Piskvorky ${game.size}x${game.size}, 11:11, 0\n${pointsOf(game)
        .map((point) => `${point},0\n`)
        .join('')}${game.names.x}\n${game.names.o}\n-1\n1,${RULES[game.rule][0]}\n`,
  ],
  'RIF XML': [
    { size: 15 },
    (game, mix) => {
      const rule = game.rule === 'exact' ? 'Gomoku - Swap 2' : RULES[game.rule][0];
      const points = { x: 1, o: 0, tie: 0.5, null: '' }[game.result];
      return `<game ${mix([`rule="${rule}"`, `bresult="${points}"`, `black="${game.names.x}"`, `white="${game.names.o}"`]).join(' ')}><move>${game.moves.join(' ')}</move></game>`;
    },
  ],
};

function playOk(game, mix, colour, turnsFor) {
  const [first, second] = colour === 'black' ? 'ox' : 'xo';
  const score = SCORES[first === 'x' ? game.result : OTHER[game.result]];
  const pairs = [
    ['Site', 'PlayOK'],
    ['GameType', `61,${game.size}`],
    ['Result', score],
    ['Black', game.names[first]],
    ['White', game.names[second]],
  ];
  return `${headers(mix(pairs))}\n${numbered(turnsFor(colour))} ${score}\n\n`;
}

function randomFile([fixed, write], seed) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const mix = (list) =>
    list
      .map((item) => [random(1000), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const games = Array.from({ length: 1 + random(3) }, () => {
    const { size = pick([9, 15, 19]), rule = pick(Object.keys(RULES)) } = fixed;
    let game = createGame({ size, rule });
    for (let left = 6 + random(90); left > 0 && game.currentPlayer; left--) {
      const square = randomMove(game, random);
      if (square !== 'o15') game = play(game, square);
    }
    const result =
      game.winner ??
      (game.currentPlayer ? ('result' in fixed ? null : pick(['x', 'o', 'tie', null])) : 'tie');
    const [x, o] = mix(['Red', 'Jiří Blue', '五目', 'black', 'white h8']);
    return { size, rule, moves: game.moves, result, names: { x, o } };
  });
  return { games, text: games.map((game) => write(game, mix, pick)).join('') };
}

describe('a record', () => {
  for (const [name, format] of Object.entries(FORMATS)) {
    it(`in ${name} is read back whole, with its headers in any order`, () =>
      fc.assert(
        fc.property(fc.nat(1e6), (seed) => {
          const { games, text } = randomFile(format, seed);
          expect(readRecords(text, { size: 4 }).map(factsOf), text).to.deep.equal(games);
        }),
        { numRuns: 60 },
      ));

    it(`in ${name} gives games or GameErrors, whatever is done to its bytes`, () => {
      const edit = fc.tuple(
        fc.nat(600),
        fc.nat(8),
        fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.nat(600)),
      );
      const isSound = (seed, edits) => {
        let bytes = [...new TextEncoder().encode(randomFile(format, seed % 5).text)];
        for (const [at, cut, added] of edits)
          bytes = bytes.toSpliced(
            at % bytes.length,
            cut,
            ...(typeof added === 'number' ? bytes.slice(added, added + 20) : added),
          );
        try {
          return readRecords(Uint8Array.from(bytes)).every(({ game, error }) =>
            game ? createGame(game) : error instanceof GameError,
          );
        } catch (error) {
          if (!(error instanceof GameError)) throw error;
        }
      };
      fc.assert(
        fc.property(
          fc.nat(),
          fc.array(edit, { maxLength: 4 }),
          (seed, edits) => isSound(seed, edits) ?? true,
        ),
        { numRuns: 150 },
      );
    });
  }

  const SWAP = headers([
    ['Black', 'Left'],
    ['White', 'Right'],
    ['Result', '0-1'],
  ]);
  for (const [text, facts, options] of [
    [
      `${SWAP}1. h8 h9 2. i8 black 3. a1 j8 4. a2 k8 5. a3 l8 0-1`,
      { result: 'x', names: { x: 'Right', o: 'Left' } },
    ],
    ['<game rule="7"><move>h8</move></game>', { rule: 'exact' }, { rule: 'exact' }],
    ['[GameType "61,15"]\n1. a1 b2', { size: 15, rule: 'exact' }],
    ['Moves: h8 i9 j10', { moves: ['h8', 'i9', 'j10'] }, { size: 15 }],
    [
      'Rule: renju\nBlack: Red\nWhite: Blue\nResult: White wins\nh8 i9',
      { rule: 'renju', result: 'o', names: { x: 'Red', o: 'Blue' } },
    ],
    ['(;B[hh];W[resign])', { moves: ['h8'], result: 'x' }],
    ['(;GM[5];B[hh])', { size: 15 }],
    ['[Black "Red"]\n1. h8\n[Result "1-0"]', { result: 'x' }],
  ]) {
    it(`keeps what is stated in ${JSON.stringify(text)}`, () => {
      const [record, ...others] = readRecords(text, options).map(factsOf);
      expect([record, others.length]).to.deep.equal([{ ...record, ...facts }, 0]);
    });
  }

  for (const [text, cause] of [
    ['<game><winner>black</winner><board>h8 h9 i8</board></game>', 'not known'],
    ['<game><move x="7" y="7"/></game>', 'not known'],
    ['(;SZ[19]KM[6.5];B[pd];W[dp])', 'a game of Go'],
    ['(;RU[Pente];B[hh])', 'rule, "Pente", is not known'],
    ['(;RE[Red];B[hh])', 'result, "Red", is not known'],
    [
      '(;RE[W+];B[ao];W[am];B[bo];W[cm];B[co];W[em];B[eo];W[gm];B[fo];W[im];B[do])',
      'may be under renju',
    ],
    ['[GameType "70,0"]\n1. a1', 'another kind of game'],
    ['a1 b1 a2 b2 a3 0-1', 'not the one that its moves end in'],
    ['15\n15\n2\n7 7\n7 8\n', 'Yixin (.sav)'],
    ['Red\nBlue\n8,8,1\n9,9,2\n', '(.rec)'],
    ['\xffRenLib\xff\x03', 'RenLib'],
  ]) {
    it(`is refused, with the cause, if it is ${JSON.stringify(text)}`, async () =>
      expect((await refusal(() => readRecord(text))).message).to.include(cause));
  }

  it('has its names as they were written, in a legacy encoding that it does not name', () => {
    for (const [name, bytes] of Object.entries({
      王小明: 'cdf5d0a1c3f7',
      山田太郎: '8e52936391be9859',
      Иванов: 'c8e2e0edeee2',
      José: '4a6f73e9',
    })) {
      const text = `(;PB[${bytes.replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16)))}];B[hh])`;
      expect(readRecords(Uint8Array.from(text, (byte) => byte.charCodeAt(0)))[0].names.x).to.equal(
        name,
      );
    }
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  createGame,
  GameError,
  readRecord,
  readRecords,
  writeRecord,
} from 'tic-tac-toe-element/game';
import { fc } from '../support/fast-check.bundle.js';
import { refusal } from '../support/refusal.js';

const OVERLINE = ';B[ao];W[am];B[bo];W[cm];B[co];W[em];B[eo];W[gm];B[fo];W[im];B[do]';
const RIF = `<?xml version="1.0"?><database><!-- <game> -->
  <rules><rule id="1" name="Soosyrv-8" category="1"/><rule id="7" name="Gomoku - Swap 2"/></rules>
  <players><player id="1" name="Red" surname="&amp; &#x4e94;"/><player id='2' surname='Blue'/></players>
  <games><game id="1" rule="1" black="1" white="2" bresult="0.5"><move>h8 h7</move></game>
  <game id="2" rule="7" black="2" white="9" bresult="0"><move>h8</move><info>a > b</info></game>
  <game id="3" bresult="1"><move>h8 h8</move></game></games></database>`;
const PLAYOK =
  '[Event "?"]\n[Black "red"]\n[White "blue"]\n[Result "0-1"]\n\n1. d11 e13 2. e14 white 3. -- d10 0-1\n\n';
const SGF = '(;RU[Caro]PB[a\\]b]PW[Blue]RE[B+R]5A[x];B[hh])(GM[5]SZ[15]RE[Draw];B[aa];W[bb])';

const summary = (entry) =>
  entry.error?.code ?? [
    entry.game.rule ?? 'free',
    entry.game.moves.join(''),
    entry.result,
    entry.names.x,
    entry.names.o,
  ];

describe('records under the rules', () => {
  it('give a game that Black lost by an overline to White, and save it so', () => {
    const [record] = readRecords(`(;GM[4]SZ[15]RU[Renju]RE[W+F]${OVERLINE})`);
    expect([record.game.winner, record.game.foul, record.result]).to.deep.equal([
      'o',
      'overline',
      'o',
    ]);
    expect(writeRecord(record.game)).to.include('RU[Renju]').and.include('RE[W+F]');
  });

  for (const [rule, names] of Object.entries({
    renju: ['Renju', 'Soosyrv-8', 'Taraguchi-10', 'Yamaguchi', 'RIF', 'basicruleRENJUvcnNOVC', '4'],
    exact: ['Standard', '1', 'Gomoku', 'basicruleSTANDARD'],
    caro: ['Caro', '9'],
    free: ['Freestyle', '0'],
  })) {
    it(`know ${rule} by its names, which win over the option`, () => {
      for (const name of names)
        expect(
          readRecord(`(;GM[1]RU[${name}];B[hh])`, { rule: 'exact' }).rule ?? 'free',
          name,
        ).to.equal(rule);
    });
  }

  it('read all of a caro game that goes on after a blocked five', () => {
    const moves = ['2,1', '1,1', '3,1', '7,1', '4,1', '1,5', '5,1', '3,5', '6,1', '5,5'];
    const [record] = readRecords(
      `Piskvorky 15x15, 11:11, 0\n${moves.join(',0\n')},0\nRed\nBlue\n-1\n1,Caro\n`,
    );
    expect(summary(record)).to.deep.equal([
      'caro',
      'b15a15c15g15d15a11e15c11f15e11',
      null,
      'Red',
      'Blue',
    ]);
  });

  for (const [format, text, games] of [
    [
      'SGF',
      SGF,
      [
        ['caro', 'h8', 'x', 'a]b', 'Blue'],
        ['free', 'a15b14', 'tie', null, null],
      ],
    ],
    [
      'RIF XML',
      RIF,
      [
        ['renju', 'h8h7', 'tie', 'Red & 五', 'Blue'],
        ['exact', 'h8', 'o', 'Blue', null],
        'bad-record',
      ],
    ],
    ['PlayOK text', PLAYOK + PLAYOK, Array(2).fill(['free', 'd11e13e14d10', 'o', 'red', 'blue'])],
  ]) {
    it(`read every game in ${format}, and write each again whole`, () => {
      const records = readRecords(text);
      expect(records.map(summary)).to.deep.equal(games);
      for (const record of records.filter(({ game }) => game))
        expect(readRecords(writeRecord(record.game, record))).to.deep.equal([record]);
    });

    it(`give games or short GameErrors for any damage to ${format}`, () => {
      const piece = fc.oneof(
        fc.constantFrom(...'()[];<>"&\\/\n\0', '<game>', '&#x110000;', '--'),
        fc.string({ unit: 'binary' }),
      );
      const isShort = (error) => error instanceof GameError && error.message.length < 400;
      fc.assert(
        fc.property(
          fc.array(fc.tuple(fc.nat(text.length), fc.nat(9), piece), { maxLength: 4 }),
          (edits) => {
            const damaged = edits.reduce(
              (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
              text,
            );
            try {
              return readRecords(damaged).every(({ game, error }) =>
                game ? createGame(game).status === game.status : isShort(error),
              );
            } catch (error) {
              return isShort(error);
            }
          },
        ),
        { numRuns: 2000 },
      );
    });
  }

  it('load GM[1] on 15x15 and a PlayOK line, and leave Go to Go', async () => {
    expect(readRecord('(;GM[1]SZ[15];B[hh];W[ig])').moves).to.deep.equal(['h8', 'i9']);
    expect(readRecord('1. d11 e13 2. e14 white 3. -- d10').moves).to.have.length(4);
    expect(
      (await refusal(() => readRecord('(;GM[1]SZ[19]RU[Japanese];B[hh])'))).message,
    ).to.include('a game of Go');
  });

  it('say that a format is not known, and which are', async () => {
    const lib = [0xff, ...new TextEncoder().encode('RenLib'), 0xff, 3, 4, 0x78, 0];
    for (const file of [[3, 112, 113, 97], [40, 112, 200, 97], lib]
      .map((bytes) => new Uint8Array(bytes))
      .concat(['<html><p>Hello', '{"game": "five"}', '%PDF-1.7', 'word '.repeat(9000)])) {
      const { code, message } = await refusal(() => readRecord(file));
      expect([code, /not known.*SGF.*RIF/.test(message)], message).to.deep.equal([
        'bad-record',
        true,
      ]);
    }
  });

  it('say that play after six in a row may be under another rule, and load it under that', async () => {
    for (const record of [`(;SZ[15]${OVERLINE};W[hh])`, 'a1 a3 b1 c3 c1 e3 e1 g3 f1 i3 d1 h8']) {
      expect((await refusal(() => readRecord(record, { size: 15 }))).message).to.include(
        'may be under another, such as exact',
      );
      expect(readRecord(record, { size: 15, rule: 'exact' }).moves).to.have.length(12);
    }
  });
});

describe('a list of moves', () => {
  for (const moves of [
    '1 h8 2 i9 3 j10',
    '1 h8 i9 2 j10',
    '(1) h8 (2) i9 (3) j10',
    '#1 h8 #2 i9 #3 j10',
    '1- h8 2- i9 3- j10',
    '1、h8 2、i9 3、j10',
    '①h8 ②i9 ③j10',
    'Move 1: h8\nMove 2: i9\nMove 3: j10',
    '1st h8, 2nd i9, 3rd j10',
    '1. h8 1... i9 2. j10',
    'X h8 O i9 X j10',
    'X-h8 O-i9 X-j10',
    'X=h8, O=i9, X=j10',
    'Xh8 Oi9 Xj10',
    'h8 (X) i9 (O) j10 (X)',
    'B: h8 W: i9 B: j10',
    'Black h8, White i9, Black j10',
    '黑h8 白i9 黑j10',
    '●h8 ○i9 ●j10',
    '(h8, i9) (j10)',
    'h8 > i9 > j10',
    'h8 + i9 & j10',
    '• h8 • i9 · j10',
    'h8:i9:j10',
    'h8 then i9 and j10',
    'h8 {the centre, not a1} i9 j10',
    '| # | X | O |\n|---|---|---|\n| 1 | h8 | i9 |\n| 2 | j10 | |',
    'move,square\n1,h8\n2,i9\n3,j10',
  ]) {
    it(`may be written ${JSON.stringify(moves)}`, () =>
      expect(createGame({ size: 15, moves }).moves).to.deep.equal(['h8', 'i9', 'j10']));
  }

  for (const [moves, cause] of [
    ['h8 2 i9', '"2" is ambiguous'],
    ['1 h8 5 i9', '"5" is ambiguous'],
    ['1 2 3', '"1" is ambiguous'],
    ['White: h8', 'is labelled White, but it is X’s turn'],
    ['h8 (O)', 'is labelled O'],
  ]) {
    it(`is not guessed at in ${JSON.stringify(moves)}`, async () =>
      expect((await refusal(() => createGame({ size: 15, moves }))).message).to.include(cause));
  }
});

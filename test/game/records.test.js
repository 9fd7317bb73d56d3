import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, GameError, play, readRecord, writeRecord } from 'tic-tac-toe-element/game';
import { fc } from '../support/fast-check.bundle.js';
import { randomMove, seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';

const GAME = createGame({ size: 15, moves: 'h8 i9 a15' });
const RECORDS = {
  list: '1. h8 i9\n2. a15\n',
  SGF: '(;GM[4]SZ[15]PB[NAME]\n;B[hh]C[NAME]\n;W[ig]\n;B[aa])\n',
  Piskvork:
    'Piskvorky 15x15, 11:11, 0\n8,8,0\n9,7,1200\n1,1,35\nNAME.zip\nother.zip\n-1\n2,Freestyle15\n',
};
const WON = 'aa ba ab bb ac bc ad bd ae'
  .split(' ')
  .map((at, index) => `;${'BW'[index % 2]}[${at}]`)
  .join('');

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text, isBig) =>
  Uint8Array.from(
    [...text].flatMap((character) => {
      const code = character.charCodeAt(0);
      return isBig ? [code >> 8, code & 255] : [code & 255, code >> 8];
    }),
  );

describe('readRecord', () => {
  for (const [format, record] of Object.entries(RECORDS)) {
    it(`reads ${format} in any encoding, with any line end`, () => {
      for (const end of ['\n', '\r\n', '\r']) {
        const text = record.replaceAll('\n', end);
        const named = text.replaceAll('NAME', 'Jiří 五目');
        for (const form of [
          named,
          `\ufeff${named}`,
          ...[named, `\ufeff${named}`].flatMap((form) => [
            new TextEncoder().encode(form),
            utf16(form),
            utf16(form, true),
          ]),
          // Latin-1; Shift JIS that ends in a backslash's byte; and GBK that has a bracket's.
          ...['Jos\xe9', '\x95\x5c', '\x81\x5d\xce\xe5'].map((name) =>
            bytesOf(text.replaceAll('NAME', name)),
          ),
        ]) {
          expect(readRecord(form, { size: 15 })).to.deep.equal(GAME);
        }
      }
    });
  }

  for (const [name, record] of Object.entries({
    'no GM or SZ': '(;B[hh];W[ig];B[aa])',
    'escaped brackets, and moves inside a comment': '(;C[a \\] (;B[bb\\]) \\\\];B[hh];W[ig];B[aa])',
    variations: '(;B[hh](;W[ig](;B[aa])(;B[bb]))(;W[cc];B[]))',
    'each move nested in its own': '(;GM[4](;B[hh](;W[ig](;B[aa]))))',
    'passes at the end': '(;B[hh];W[ig];B[aa];W[];B[tt])',
    'old names, and words around it':
      'Look: (;GaMe[4]SiZe[15];Black[hh];White[ig];Black[aa]) Nice!',
    'a million levels of nesting': `(;B[hh];W[ig];B[aa]${'(;'.repeat(1e6)}${')'.repeat(1e6)})`,
  })) {
    it(`reads SGF with ${name}`, () => expect(readRecord(record)).to.deep.equal(GAME));
  }

  it('reads a Piskvork move whatever follows its square', () => {
    expect(readRecord(RECORDS.Piskvork.replace(',1200', ',1.2e3,extra'))).to.deep.equal(GAME);
  });

  it('takes from the options only what the record does not state', () => {
    const options = { size: 9, inARow: 4, first: 'o' };
    expect(readRecord('(;SZ[7:6];B[ab])', options)).to.deep.include({
      columns: 7,
      rows: 6,
      inARow: 4,
      first: 'x',
      moves: ['a5'],
    });
    expect(readRecord('(;GM[4])', options)).to.include({ columns: 9, first: 'o' });
    expect(readRecord('(;SZ[20];W[tt])')).to.deep.include({ first: 'o', moves: ['t1'] });
    expect(readRecord(RECORDS.Piskvork, options)).to.deep.equal(GAME);
  });

  const { Piskvork } = RECORDS;
  for (const [record, cause] of [
    ['(;GM[1]SZ[19];B[dd])', 'is a game of Go'],
    ['(;B[dd];AB[aa][bb];W[cc])', 'has set-up stones (AB)'],
    ['(;B[aa];W[];B[bb])', 'Move 2 is a pass'],
    [`(${WON};W[be])`, 'Move 10, W[be], comes after the win: X had 5 in a row at move 9'],
    ['(;B[aa];B[bb])', 'Move 2, B[bb], is by the player who has just moved'],
    ['(;B[aa];W[aa])', 'is on a square that is taken'],
    ['(;SZ[9];B[jj])', 'is off the 9x9 board'],
    ['(;SZ[25])', 'size cannot be "25": use 3 to 20'],
    ['(;B[aa])(;B[bb])', 'holds several games'],
    [Piskvork + Piskvork, 'holds several games'],
    ['(;B[aa];W[b', 'is cut short'],
    ['(;B[aa](;W[bb])', 'is cut short'],
    [Piskvork.slice(0, 12), 'cut short'],
    [Piskvork.slice(0, 35), 'is cut short, in the middle of move 2'],
    [Piskvork.replace('9,7', '9;7'), 'move 2, "9;7,1200", is not column,row,time'],
    [
      'Piskvorky 15x15, 11:11, 0\n8.0,8.0,0.0\n-1\n',
      'move 1, "8.0,8.0,0.0", is not column,row,time',
    ],
    [new Uint8Array(), 'The file is empty'],
    [new Uint8Array([0xff, 0xfe, 13, 0, 10, 0]), 'is empty'],
    [' '.repeat(5_000_001), 'the limit is 5 MB'],
  ]) {
    it(`says of a bad record: ${cause}`, async () => {
      const { code, message } = await refusal(() => readRecord(record));
      expect([code, message.includes(cause) || message]).to.deep.equal(['bad-record', true]);
    });
  }

  for (const format of ['SGF', 'Piskvork']) {
    it(`gives a game or a short GameError for any damage to ${format}`, () => {
      const piece = fc.oneof(
        fc.constantFrom(...'()[];\\,:\n BW0x', 'SZ[', ';W[aa]', '\0'),
        fc.string({ unit: 'binary-ascii' }),
        fc.constant('\x95'),
      );
      const edit = fc.tuple(fc.nat(90), fc.nat(6), piece);
      fc.assert(
        fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
          const text = edits.reduce(
            (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
            RECORDS[format],
          );
          let game;
          try {
            game = readRecord(bytesOf(text));
          } catch (error) {
            return error instanceof GameError && error.message.length < 400;
          }
          expect(readRecord(writeRecord(game))).to.deep.equal(game);
        }),
        { numRuns: 5000 },
      );
    });
  }
});

describe('writeRecord', () => {
  it('writes SGF', () => {
    expect(writeRecord(GAME)).to.equal('(;FF[4]GM[4]CA[UTF-8]SZ[15]\n;B[hh];W[ig];B[aa])\n');
  });

  it('round-trips random games on any board', () => {
    const side = fc.integer({ min: 3, max: 20 });
    fc.assert(
      fc.property(side, side, fc.nat(1e6), (columns, rows, seed) => {
        const random = seeded(seed);
        let game = createGame({
          columns,
          rows,
          inARow: 3 + random(Math.max(columns, rows) - 2),
          first: 'xo'[random(2)],
        });
        for (let left = random(80); left > 0 && game.currentPlayer; left--)
          game = play(game, randomMove(game, random));
        expect(readRecord(writeRecord(game))).to.deep.equal(game);
      }),
      { numRuns: 300 },
    );
  });
});

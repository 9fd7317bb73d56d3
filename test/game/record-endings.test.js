import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, readRecords, writeRecord } from 'tic-tac-toe-element/game';

describe('a record’s ending', () => {
  const game = createGame({ moves: 'a1 b2' });

  for (const [result, ending, property] of [
    ['x', 'resigned', 'RE[B+R]'],
    ['o', 'time', 'RE[W+T]'],
    ['tie', 'agreed', 'RE[0]GC[A draw was agreed.]'],
    ['x', undefined, 'RE[B+]'],
    ['tie', undefined, 'RE[0]\n'],
  ]) {
    it(`is written as ${property.trim()}, and read back`, () => {
      const sgf = writeRecord(game, { result, ending });
      const record = readRecords(sgf)[0];
      expect(sgf).to.include(property);
      expect([record.result, record.ending]).to.deep.equal([result, ending]);
      expect(writeRecord(record.game, record)).to.equal(sgf);
    });
  }

  it('is read in its long forms, and not where the board shows a line', () => {
    const endingOf = (result, moves) => readRecords(`(;GM[4]SZ[3]RE[${result}]${moves})`)[0].ending;
    expect([
      endingOf('W+Resign', ';B[aa]'),
      endingOf('W+Time', ';B[aa]'),
      endingOf('B+R', ';B[aa];W[ba];B[ab];W[bb];B[ac]'),
    ]).to.deep.equal(['resigned', 'time', undefined]);
  });
});

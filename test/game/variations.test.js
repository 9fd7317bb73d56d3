import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, readRecord, readRecords } from 'tic-tac-toe-element/game';
import { toSvg } from 'tic-tac-toe-element/svg';
import { seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';
import { mainLine, randomTree, toList } from '../support/trees.js';

const movesOf = (moves) => createGame({ size: 15, moves }).moves.join(' ');

describe('brackets in a list of moves', () => {
  for (const [text, main] of [
    ['h8 h9 (i9) i8', 'h8 h9 i8'],
    ['1. b2 a1 (1... a2) 2. c3', 'b2 a1 c3'],
    ['1 b2 a1 (1 a2 2 a3) 2 c3', 'b2 a1 c3'],
    ['1) h8 2) h9 (i9 j9) 3) i8', 'h8 h9 i8'],
    ['h8(1) h9(2) (i9) i8(3)', 'h8 h9 i8'],
    ['X: h8, O: h9 (O: i9, X: j9), X: i8', 'h8 h9 i8'],
    ['h8 (x) h9 (o) (i9 (o)) i8 (x)', 'h8 h9 i8'],
    ['h8 h9 (i9 j9 (k9 (l9))) (g9)\ni8 1-0 {resigned}', 'h8 h9 i8'],
    ['h8 h9 （i9） i8', 'h8 h9 i8'],
    ['h8 h9 (better is i9) i8', 'h8 h9 i8'],
    ['(h8 h9 (i9) i8)', 'h8 h9 i8'],
    ['h8 {a smile :) and "i9" (or\nBlack: j9} h9', 'h8 h9'],
    [`h8 ${'(a1 '.repeat(1900)}${')'.repeat(1900)} h9`, 'h8 h9'],
    // Here no bracket follows a bare move.
    ['(h8) (h9)', 'h8 h9'],
    ['(h8, h9), (i8, i9)', 'h8 h9 i8 i9'],
    ['(h8 h9) i8', 'h8 h9 i8'],
    ['1. h8 2. (h9) 3. i8', 'h8 h9 i8'],
    ['[["h8", "h9"], ["i8"]]', 'h8 h9 i8'],
    ['h8 (!) h9 :(', 'h8 h9'],
  ]) {
    it(`${JSON.stringify(text.slice(0, 60))} loads ${main}`, () => {
      expect(movesOf(text)).to.equal(main);
      expect(readRecord(text, { size: 15 }).moves.join(' ')).to.equal(main);
    });
  }

  for (const [text, cause] of [
    ['h8 h9 (i9 i8', 'unclear "("'],
    ['h8 h9 [i9] i8', 'unclear "["'],
    ['h8 (pass) h9', '"pass" is not a square'],
    ['{h8 h9}', 'is not a square'],
  ]) {
    it(`${JSON.stringify(text)} is refused`, async () =>
      expect((await refusal(() => movesOf(text))).message).to.include(cause));
  }

  it('never put a variation or a comment on the board, in any reader', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const tree = randomTree(seeded(seed), { size: 15 });
      const text = toList(tree.root, seed % 2 === 0);
      const moves = mainLine(tree.root);
      expect(createGame({ size: 15, moves: text }).moves, text).to.deep.equal(moves);
      expect(readRecords(text, { size: 15 }), text).to.deep.equal(
        readRecords(moves.join(' '), { size: 15 }),
      );
      if (seed <= 20) expect(toSvg({ size: 15, moves: text })).to.equal(toSvg({ size: 15, moves }));
    }
  });
});

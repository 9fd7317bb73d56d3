import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, readRecord, readTree, writeRecord, writeTree } from 'tic-tac-toe-element/game';
import { seeded } from '../support/reference.js';
import { refusal } from '../support/refusal.js';
import { mainLine, randomTree, toList } from '../support/trees.js';

const BOARDS = [
  {},
  { size: 15, rule: 'renju' },
  { size: '7x4', first: 'o', inARow: 3 },
  { size: 20 },
  { position: 'x.../.o../..../...x' },
];

/** A tree's moves alone, as `a(b c)`, in which b and c may each follow a. */
const outline = ({ square = '', children }) =>
  square + (children.length > 0 ? `(${children.map(outline).join(' ')})` : '');

describe('readTree and writeTree', () => {
  it('give back any tree through SGF, whose main line is what readRecord gives', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const { game, root } = randomTree(seeded(seed), BOARDS[seed % BOARDS.length], true);
      const end = createGame({ ...game, moves: mainLine(root) });
      const stated = [{}, { result: 'o', ending: 'time' }, { result: 'tie', ending: 'agreed' }];
      const tree = {
        game,
        root,
        names: { x: 'Red ]\\', o: null },
        result: end.status === 'tie' ? 'tie' : end.winner,
        ...(end.status === 'playing' && stated[seed % 3]),
      };
      const sgf = writeTree(tree);
      expect(readTree(sgf), sgf).to.deep.equal(tree);
      expect(readTree(new TextEncoder().encode(sgf)), sgf).to.deep.equal(tree);
      expect(readRecord(sgf)).to.deep.equal(end);
    }
  });

  it('read any tree from a list, with its comments as they were typed', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const { game, root } = randomTree(seeded(seed), { size: 15 });
      const text = `${seed % 3 ? '' : '[Event "A match"]\n'}${toList(root, seed % 2 === 0)}`;
      expect(readTree(text, { size: 15 }), text).to.deep.equal({
        game,
        root,
        result: null,
        names: { x: null, o: null },
      });
    }
  });

  it('write a game with no variations as writeRecord does, and read every other format', () => {
    const psq = 'Piskvorky 15x15, 11:11, 0\n8,8,0\n9,7,1200\n';
    for (const text of [psq, '<game><move>h8 i9</move></game>', 'xo./.x./...', 'a1 b1 a2 b2 a3'])
      expect(writeTree(readTree(text))).to.equal(writeRecord(readRecord(text)));
  });

  it('read the comments and the marks of SGF', () => {
    const { root } = readTree(`(;SZ[3]GC[About]B[bb]C[One\\\n line\r\nTwo \\]]
      LB[aa:A][ba:Better]TR[aa][ca]SQ[ab:ac]CR[bb]MA[cc]AR[aa:cc];C[More]
      (;C[First]C[try];W[aa]C[Fine])(;C[No move]))`);
    expect(root).to.deep.equal({
      comment: 'About',
      children: [
        {
          square: 'b2',
          comment: 'One line\nTwo ]\n\nb3: Better\n\nMore\n\nNo move',
          labels: {
            a3: 'A',
            b3: 'Bet',
            c3: 'triangle',
            a2: 'square',
            a1: 'square',
            b2: 'circle',
            c1: 'cross',
          },
          highlights: 'a3>c1',
          children: [{ square: 'a3', comment: 'First\n\ntry\n\nFine', children: [] }],
        },
      ],
    });
  });

  for (const [bad, cause, kept = ''] of [
    [';W[bb]', 'after b2: move 2, b2, is on a square that is taken'],
    [';W[zz](;B[aa])(;B[ab])', 'W[zz], is off the 3x3 board'],
    [';B[ab]', 'is by the player who has just moved'],
    [';W[a]', '"a", is not a square'],
    [';W[];B[ab]', 'move 2 is a pass'],
    [';AB[ab];W[ac]', 'a position of its own'],
    [';W[ab];B[ba];W[ac];B[bc];W[cb]', 'move 6, c2, comes after the win', ' a2(b3(a1(b1)))'],
    [';W[ab]TR[dd]', 'TR[dd] is not on the board', ' a2'],
  ]) {
    it(`cut the branch ${bad}, say so, and keep the rest`, () => {
      const { root, warnings } = readTree(`(;SZ[3];B[bb](;W[aa])(${bad})(;W[cc];B[ca]))`);
      expect(outline(root)).to.equal(`(b2(a3${kept} c1(c3)))`);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }

  it('cut the bad variations of a list, and those that start from another set-up', () => {
    const list = readTree('b2 a1 (b2 c3 (c1)) (z9 (b1)) (X: c2) (2 a2 3 a3) c3');
    expect([outline(list.root), list.warnings.length]).to.deep.equal(['(b2(a1(c3) b1 a2(a3)))', 3]);
    const problems = readTree('(;SZ[3](;AB[aa](;W[bb])(;W[cc]))(;W[ab]))');
    expect([outline(problems.root), problems.warnings.length]).to.deep.equal(['(b2 c1)', 1]);
  });

  it('take any depth of brackets, and sum up a flood of warnings', () => {
    const deep = `(;SZ[3];B[bb]${'(;C[a]'.repeat(50_000)};W[aa]${')'.repeat(50_000)})`;
    expect(outline(readTree(deep).root)).to.equal('(b2(a3))');
    const { warnings } = readTree(`(;SZ[3];B[bb](;W[aa])${'(;W[bb])'.repeat(100)})`);
    expect([warnings.length, warnings.at(-1)]).to.deep.equal([21, '80 more were left out.']);
  });

  it('stop at half a million marks', () => {
    const { warnings } = readTree(`(;SZ[20]${';TR[aa:tt]'.repeat(2000)};B[aa])`);
    expect(warnings).to.deep.equal([
      'The other marks are left out at the start: the limit is 500000.',
    ]);
  });

  it('refuse a bad main line, several games, and a tree that cannot be played', async () => {
    const game = createGame();
    const loop = { square: 'a1', children: [] };
    loop.children.push(loop);
    for (const [action, cause] of [
      [() => readTree('(;SZ[3];B[aa](;W[aa])(;W[bb]))'), 'is taken'],
      [() => readTree('(;B[aa])(;B[bb])'), 'several games'],
      [() => writeTree(), 'game cannot be undefined'],
      [() => writeTree({ game, root: { children: [loop] } }), 'Move 2 of a line, a1'],
      [() => writeTree({ game, root: { children: [null] } }), 'A node cannot be null'],
      [() => writeTree({ game, root: { labels: { a1: 'long' }, children: [] } }), '"long"'],
      [() => writeTree({ game: createGame({ moves: 'a1' }), root: loop }), 'before the first move'],
    ]) {
      const { name, message } = await refusal(action);
      expect(`${name} ${message}`).to.include('GameError').and.include(cause);
    }
  });

  it('read one of several games by its index', async () => {
    const file = '(;SZ[3];B[aa])(;SZ[3](;B[bb])(;B[cc]))';
    expect(outline(readTree(file, { index: 1 }).root)).to.equal('(b2 c1)');
    expect((await refusal(() => readTree(file, { index: 2 }))).message).to.include('from 0 to 1');
  });

  it('take the last of several PL', () => {
    expect(readRecord('(;SZ[3]PL[B];AB[aa]AW[bb]PL[W])').first).to.equal('o');
    expect(readTree('(;SZ[3]PL[W];AB[aa]PL[B])').game.first).to.equal('x');
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { chooseMove, createGame, GameError, play } from 'tic-tac-toe-element/game';
import { fc } from '../support/fast-check.bundle.js';
import { refusal } from '../support/refusal.js';

const fullWidth = (text) =>
  text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));

describe('notation', () => {
  const spellings = [
    'b2 a1 c3',
    'B2,A1,C3',
    'b2a1c3',
    'b2_a1_c3',
    '1. b2 a1 2. c3',
    '1.b2 a1 2.c3',
    '["b2","a1","c3"]',
    '[“b2”, “a1”, “c3”]',
    'b2\na1\nc3\n',
    'b2\r\na1\r\nc3\r\n',
    'b2\ra1\rc3',
    ' b2;\ta1; c3 ',
  ];
  for (const text of spellings) {
    it(`reads ${JSON.stringify(text)}, however it was typed or saved`, () => {
      const forms = [
        text,
        `\ufeff${text}`,
        text.replaceAll(' ', '\u00a0'),
        fullWidth(text),
        `\u200e${text}`,
      ];
      for (const moves of forms)
        expect(createGame({ moves }).moves).to.deep.equal(['b2', 'a1', 'c3']);
    });
  }

  for (const text of [
    '1) h8 i9',
    '1: h8 2: i9',
    'h8-i9',
    'h8 → i9',
    'h8 -> i9',
    'h8/i9',
    'h8 | i9',
    'X: h8, O: i9',
    'h8 i9 1-0',
    'h8 i9 ½-½',
    'h8! i9?',
    'h8 i9.',
  ]) {
    it(`reads ${JSON.stringify(text)}, bare or wrapped`, () => {
      for (const moves of [
        text,
        `Club night, round 2\n${text}`,
        `# 五子棋 2026-03-01\r\n\r\n${text}`,
        `[Event "Table a1"]\n[Result "1-0"]\n\n${text}`,
        `\`\`\`text\n${text}\n\`\`\`\n`,
      ]) {
        expect(createGame({ size: 15, moves }).moves, moves).to.deep.equal(['h8', 'i9']);
      }
    });
  }

  for (const [moves, cause] of [
    ['O: h8, X: i9', 'Move 1 in moves: "h8" is labelled O, but it is X’s turn.'],
    ['X: h8 X: i9', 'Move 2 in moves: "i9" is labelled X, but it is O’s turn.'],
    ['8h\ni9', '"8h" is not a square'],
    ['hh8\ni9', '"hh8" is not a square'],
    ['Opened at h8\ni9', '"opened" is not a square'],
    ['Game h 8\ni9', '"game" is not a square'],
    ['centre\ni9', '"centre" is not a square'],
    ['h8\noops\ni9', 'Move 2 in moves: "oops" is not a square'],
    ['h8 1-0 i9', '"1-0" is not a square'],
    ['h8 o:', '"o:" is not a square'],
    ['My game', '"my" is not a square'],
    ['“h8', 'moves is cut short at "“h8"'],
  ]) {
    it(`guesses nothing in ${JSON.stringify(moves)}`, async () => {
      expect((await refusal(() => createGame({ size: 15, moves }))).message).to.include(cause);
    });
  }

  it('reads names, indexes and points, and always writes names', () => {
    const game = createGame({ size: '19x12', moves: [' S12 ', 0, { row: 11, col: 8 }, 19] });
    expect(game.moves).to.deep.equal(['s12', 'a12', 'i1', 'a11']);
  });

  it('takes a game, or columns and rows, as the options', () => {
    const game = createGame({ size: '7x6', inARow: 4, first: 'o', moves: 'd1 d2' });
    expect(createGame(game)).to.deep.equal(game);
    expect(createGame({ columns: 7, rows: 6 })).to.deep.equal(createGame({ size: '7x6' }));
  });

  it('gives a game or a short GameError for any text, and for any value', () => {
    const nearMiss = fc.string({ unit: fc.constantFrom(...'abcdB01239 .,_[]"\n\ufeffｂ２') });
    const input = fc.oneof(
      nearMiss,
      fc.string({ unit: 'binary' }),
      fc.anything({ withBigInt: true, withNullPrototype: true }),
    );
    fc.assert(
      fc.property(input, (moves) => {
        let game;
        try {
          game = createGame({ moves });
        } catch (error) {
          return error instanceof GameError && error.message.length < 400;
        }
        expect(createGame({ moves: game.moves.join('') })).to.deep.equal(game);
      }),
      { numRuns: 5000 },
    );
  });
});

describe('a refusal', () => {
  const game = createGame({ moves: 'b2' });
  const won = createGame({ moves: 'a1 b1 a2 b2 a3' });
  const form = 'write a column letter and a row number, like b2.';
  const sizes = 'use 3 to 20, or columns by rows like 7x6.';
  const cases = [
    [() => play(game, 'middle'), 'bad-square', `"middle" is not a square: ${form}`],
    [() => play(game, '5'), 'bad-square', `"5" is ambiguous: ${form}`],
    [() => play(game, 1.5), 'bad-square', `1.5 is not a square: ${form}`],
    [() => play(game), 'bad-square', `undefined is not a square: ${form}`],
    [() => play(game, { row: 1 }), 'bad-square', `{"row":1} is not a square: ${form}`],
    [() => play(game, 'd4'), 'off-board', '"d4" is off the board: squares run from a1 to c3.'],
    [() => play(game, 'a0'), 'off-board', '"a0" is off the board: squares run from a1 to c3.'],
    [() => play(game, 9), 'off-board', '9 is off the board: indexes run from 0 to 8.'],
    [() => play(game, -1), 'off-board', '-1 is off the board: indexes run from 0 to 8.'],
    [
      () => play(game, { row: 0, col: 3 }),
      'off-board',
      '{"row":0,"col":3} is off the board: row runs from 0 to 2 and col from 0 to 2.',
    ],
    [() => play(game, 'b2'), 'occupied', '"b2" is already taken by X: choose an empty square.'],
    [() => play(game, 4), 'occupied', '4 (b2) is already taken by X: choose an empty square.'],
    [() => play(won, 'c3'), 'game-over', '"c3" cannot be played: the game is over, and X has won.'],
    [
      () => createGame({ moves: '5 1 9' }),
      'bad-square',
      `Move 1 in moves: "5" is ambiguous: ${form}`,
    ],
    [
      () => createGame({ moves: '1. b2 a1 2. oops' }),
      'bad-square',
      `Move 3 in moves: "oops" is not a square: ${form}`,
    ],
    [
      () => createGame({ moves: 'b2 b2' }),
      'occupied',
      'Move 2 in moves: "b2" is already taken by X: choose an empty square.',
    ],
    [
      () => createGame({ moves: 4 }),
      'bad-setting',
      'moves cannot be 4: use text like "b2 a1 c3" or an array of squares.',
    ],
    [
      () => createGame({ moves: ' '.repeat(10_001) }),
      'too-long',
      'moves is too long: it has 10001 characters, and the limit is 10000.',
    ],
    [() => createGame({ size: '1e9' }), 'bad-setting', `size cannot be "1e9": ${sizes}`],
    [() => createGame({ size: 2 }), 'bad-setting', `size cannot be 2: ${sizes}`],
    [() => createGame({ size: '3x21' }), 'bad-setting', `size cannot be "3x21": ${sizes}`],
    [
      () => createGame({ size: '7x6', inARow: 8 }),
      'bad-setting',
      'in-a-row cannot be 8: use 3 to 7 on a 7x6 board.',
    ],
    [() => createGame({ first: 'z' }), 'bad-setting', 'first cannot be "z": use x or o.'],
    [
      () => play({}, 'a1'),
      'bad-setting',
      'game cannot be {}: use a game from createGame() or play().',
    ],
    [
      () => chooseMove(null),
      'bad-setting',
      'game cannot be null: use a game from createGame() or play().',
    ],
    [
      () => createGame(Promise.resolve()),
      'bad-setting',
      'options cannot be (Promise): use an object.',
    ],
    [
      () => createGame({ columns: 7 }),
      'bad-setting',
      'options cannot be {"columns":7}: use columns and rows together, or size.',
    ],
    [
      () => createGame({ board: [] }),
      'bad-setting',
      'options cannot be {"board":[]}: use moves, since a board does not say who played when.',
    ],
    [() => createGame(4), 'bad-setting', 'options cannot be 4: use an object.'],
  ];
  for (const [action, code, message] of cases) {
    it(`says: ${message}`, async () => {
      const error = await refusal(action);
      expect(error).to.be.instanceOf(GameError);
      expect([error.name, error.code, error.message]).to.deep.equal(['GameError', code, message]);
    });
  }

  it('does not come for text of exactly 10,000 characters', () => {
    expect(createGame({ moves: 'b2'.padEnd(10_000) }).moves).to.deep.equal(['b2']);
  });
});

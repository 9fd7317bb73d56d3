import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame, play, readRecord, readRecords } from 'tic-tac-toe-element/game';
import { randomMove, seeded } from '../support/reference.js';

const pad = (name) => String(name).padStart(2);

/** Each gets the letters, and each row with its number and its squares. */
const STYLES = {
  'letters above': (letters, rows) => [
    `   ${letters.join(' ')}`,
    ...rows.map(([number, row]) => `${pad(number)} ${row.join(' ')}`),
  ],
  'capitals on all sides': (letters, rows) =>
    [
      `   ${letters.join(' ')}`,
      ...rows.map(([number, row]) => `${pad(number)} ${row.join(' ')} ${number}`),
      `   ${letters.join(' ')}`,
    ].map((line) => line.toUpperCase()),
  'numbers alone': (_, rows) => rows.map(([number, row]) => `${pad(number)} ${row.join('')}`),
  'letters alone': (letters, rows) => [...rows.map(([, row]) => row.join(' ')), letters.join(' ')],
  'a margin': (letters, rows) => [
    ...rows.map(([number, row]) => `${pad(number)} | ${row.join(' ')}`),
    `   +${'--'.repeat(letters.length)}`,
    `     ${letters.join(' ')}`,
  ],
  'a frame with star points': (letters, rows) => [
    `   +${'--'.repeat(letters.length)}+`,
    ...rows.map(([number, row]) => `${pad(number)} |${row.join(' ').replace('.', '+')} |`),
    `   +${'--'.repeat(letters.length)}+`,
    `    ${letters.join(' ')}`,
  ],
  'an open grid': (letters, rows) => [
    `    ${letters.join('   ')}`,
    rows
      .map(([number, row]) => `${pad(number)}  ${row.join(' | ').replaceAll('.', ' ')}`)
      .join(`\n   ${letters.map(() => '---').join('+')}\n`),
  ],
  'a bar before each square': (letters, rows) => [
    `     ${letters.join('   ')}`,
    ...rows.map(([number, row]) => `${pad(number)} | ${row.join(' | ')}`),
  ],
  'a drawn grid': (letters, rows) => {
    const rule = `   ┼${letters.map(() => '───').join('┼')}┼`;
    return [
      rule,
      ...rows.flatMap(([number, row]) => [
        `${pad(number)} │ ${row.join(' │ ').replaceAll('.', ' ')} │`,
        rule,
      ]),
      `     ${letters.join('   ')}`,
    ];
  },
  'numbers above and letters down the side': (letters, rows) => [
    `  ${letters.map((_, index) => index + 1).join(' ')}`,
    ...rows.map(([, row], index) => `${letters[index]} ${row.join(' ')}`),
  ],
};

describe('a diagram with its letters and numbers', () => {
  for (const [name, draw] of Object.entries(STYLES)) {
    it(`is read with ${name}`, () => {
      const random = seeded(name.length);
      for (let round = 0; round < 60; round++) {
        const size = [3, 4, 5, 9, 15, 19][round % 6];
        let game = createGame({ size });
        for (let moves = 1 + random(2 * size); moves > 0 && game.currentPlayer; moves--)
          game = play(game, randomMove(game, random));
        const letters = [...'abcdefghijklmnopqrs'].slice(0, size);
        const rows = game.board.map((row, index) => [size - index, row.map((mark) => mark ?? '.')]);
        const text = draw(letters, rows).join('\n');
        expect(readRecords(text)[0].game?.board, text).to.deep.equal(game.board);
      }
    });
  }

  it('is not seen in a list with a move on each numbered line', () => {
    expect(readRecord('1 b2\n2 a1\n3 c3').moves).to.deep.equal(['b2', 'a1', 'c3']);
  });
});

describe('a file that is no text', () => {
  for (const [start, cause] of [
    ['\x89PNG\r\n\x1a\n\0', /it looks like a picture/],
    ['\xff\xd8\xff\xe0\0\x10JFIF\0', /it looks like a picture/],
    ['GIF89a\0', /it looks like a picture/],
    ['\x7fELF\0', /The format is not known|cut short/],
  ]) {
    it(`is refused without a quote of its bytes: ${JSON.stringify(start)}`, () => {
      for (let seed = 0; seed < 30; seed++) {
        const random = seeded(seed);
        const noise = () => String.fromCharCode(...Array.from({ length: 300 }, () => random(256)));
        const file = `${start}${noise()}(;SZ[${noise()}])${noise()}`;
        const bytes = Uint8Array.from(file, (character) => character.charCodeAt(0));
        let errors;
        try {
          errors = readRecords(bytes).map(({ error }) => error);
        } catch (error) {
          errors = [error];
        }
        for (const { message } of errors) {
          expect(message).to.match(cause);
          expect(message).to.match(/^[ -~]+$/);
        }
      }
    });
  }
});

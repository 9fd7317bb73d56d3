import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';

const MOVES = Array.from({ length: 38 }, (_, move) => (move * 47) % 225)
  .map((at, move) => `;${'BW'[move % 2]}[${String.fromCharCode(97 + (at % 15), 97 + at / 15)}]`)
  .join('');

// A start, a piece that is repeated up to 4.9 MB, and an end. Each character is a byte.
for (const [name, start, piece, end, outcome] of [
  [
    'SGF with names in GBK',
    '',
    `(;SZ[15]PB[\xcd\xf5\xd0\xa1\xc3\xf7]PW[\xc0\xee]${MOVES})`,
    '',
    /^\d{5} 王小明/,
  ],
  ['one SGF game', '(', ';B[aa]', ')', /more moves than/],
  ['empty SGF games', '', '(;)', '', /too many games/],
  ['one Piskvork game', 'Piskvorky 15x15, 11:11, 0\n', '1,1,0\n', '', /is taken/],
  ['open XML games', '', '<game>', '', /too many games/],
  ['one XML game', '<game><move>', 'h8 ', '</move></game>', /is taken/],
  ['headers', '', '[Black "a"]\n', '', /too many games/],
  ['blank lines under a header', '[Black "a"]\n', ' ', '', /not known|too long/],
  ['one list', '', 'h8 ', '', /too long/],
]) {
  it(`4.9 MB of ${name} ends in games or a GameError, in a heap of 256 MB`, () => {
    const code = `import { GameError, readRecords } from 'tic-tac-toe-element/game';
      const [start, piece, end] = ${JSON.stringify([start, piece, end])};
      try {
        const all = readRecords(Buffer.from(start + piece.repeat(4.9e6 / piece.length) + end, 'latin1'));
        console.log(all.length, all[0].error?.message ?? all[0].names.x);
      } catch (error) {
        if (error instanceof GameError) console.log(error.message);
      }`;
    const flags = ['--max-old-space-size=256', '--input-type=module', '--eval', code];
    assert.match(
      spawnSync(process.execPath, flags, { encoding: 'utf8', timeout: 120_000 }).stdout,
      outcome,
    );
  });
}

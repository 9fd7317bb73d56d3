import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { env, JSDOM_EXAMPLE } from '../../support/consumer.js';

const run = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    encoding: 'utf8',
    env,
  }).trim();

describe('in Node', () => {
  for (const [entry, names] of Object.entries({
    '': 'BeforeMoveEvent CellClickEvent GameChangeEvent GameError GameErrorEvent ModalEvent PlayerMoveEvent PlayerWinEvent TicTacToe TicTacToeCell TicTacToeModal TieEvent',
    '/game':
      'GameError analyse chooseMove createGame findDefence findWin forbidden play readRecord readRecords readTree review writeRecord writeTree',
    '/machine': 'UseMachine baseMachine ticTacToeMachine',
    '/board': 'CellClickEvent GameErrorEvent TicTacToeBoard',
    '/dist/tic-tac-toe-board.js': '',
    '/replay': 'MoveChangeEvent TicTacToeReplay',
    '/puzzle': 'PuzzleEvent TicTacToePuzzle',
    '/analysis': 'TicTacToeAnalysis TreeChangeEvent',
    '/dist/tic-tac-toe-analysis.js': '',
    '/dist/tic-tac-toe-replay.js': '',
    '/dist/tic-tac-toe-puzzle.js': '',
    '/live': 'RoomChangeEvent TicTacToeLive',
    '/server': 'attachGames',
    '/dist/tic-tac-toe-live.js': '',
    '/dist/tic-tac-toe.js': '',
  })) {
    it(`tic-tac-toe-element${entry} imports, with its exports`, () => {
      assert.equal(
        run(`console.log(Object.keys(await import('tic-tac-toe-element${entry}')).join(' '))`),
        names,
      );
    });
  }

  it('require() and import give one copy', { skip: !process.features.require_module }, () => {
    const code = `import { createRequire } from 'node:module';
      for (const entry of ['', '/game', '/machine'].map((end) => 'tic-tac-toe-element' + end)) {
        const [required, imported] = [createRequire(process.cwd() + '/')(entry), await import(entry)];
        console.log(Object.keys(imported).every((name) => imported[name] === required[name]));
      }`;
    assert.equal(run(code), 'true\ntrue\ntrue');
  });

  it('a search lets the process end', () => {
    const code = `import { chooseMove, createGame } from 'tic-tac-toe-element/game';
      console.log(await chooseMove(createGame({ moves: 'a1' })));`;
    assert.equal(run(code), 'b2');
  });

  it('the manual’s jsdom test passes', () => {
    assert.match(run(JSDOM_EXAMPLE), /pass 1\b/);
  });
});

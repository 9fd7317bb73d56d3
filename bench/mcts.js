// The hard level beside boardgame.io's MCTSBot, at its default 1,000 iterations, on the same positions.
import { createRequire } from 'node:module';
import { chooseMove, createGame, play } from 'tic-tac-toe-element/game';
import {
  allLines,
  allPositions,
  bestMoves,
  createSolver,
  nameOf,
} from '../test/support/reference.js';
import { BOARDGAME_IO } from './boardgame-io.js';

// Its development mode checks every state for serialisability, which would slow it unfairly.
process.env.NODE_ENV = 'production';
const require = createRequire(BOARDGAME_IO);
const { MCTSBot } = require('boardgame.io/ai');
const { InitializeGame, ProcessGameConfig } = require('boardgame.io/internal');

/** Asks the bot for a move. Its player '0' is whoever is on move, and wins are checked cheaply. */
async function botMove(position, seed) {
  const board = position.board.flat();
  const lines = allLines(position);
  const linesThrough = board.map((_, index) => lines.filter((line) => line.includes(index)));
  const cells = board.map((mark) => mark && (mark === position.currentPlayer ? '0' : '1'));
  const game = ProcessGameConfig({
    setup: () => ({ cells, last: null }),
    turn: { minMoves: 1, maxMoves: 1 },
    moves: {
      mark: ({ G, playerID }, index) => ({ cells: G.cells.with(index, playerID), last: index }),
    },
    endIf({ G: { cells, last } }) {
      if (last === null) return undefined;
      const isWon = linesThrough[last].some((line) =>
        line.every((index) => cells[index] === cells[last]),
      );
      if (isWon) return { winner: cells[last] };
      return cells.includes(null) ? undefined : { draw: true };
    },
  });
  const enumerate = ({ cells }) =>
    cells.flatMap((mark, index) => (mark ? [] : { move: 'mark', args: [index] }));
  const bot = new MCTSBot({ game, enumerate, seed });
  const { action } = await bot.play(InitializeGame({ game, numPlayers: 2 }), '0');
  return nameOf(position, action.payload.args[0]);
}

const PLAYERS = { hard: (game, seed) => chooseMove(game, { seed }), MCTSBot: botMove };

/** Both players' moves in one position, with the time each took added to `times`. */
async function askBoth(game, seed, times) {
  const squares = {};
  for (const [name, choose] of Object.entries(PLAYERS)) {
    const start = performance.now();
    squares[name] = await choose(game, seed);
    (times[name] ??= []).push(performance.now() - start);
  }
  return squares;
}

function reportTimes(times) {
  const [ours, theirs] = Object.values(times).map(
    (all) => all.reduce((sum, time) => sum + time) / all.length,
  );
  console.log(
    `  a move: hard ${ours.toFixed(3)} ms, MCTSBot ${theirs.toFixed(0)} ms; ${(theirs / ours).toFixed(1)} times faster`,
  );
}

{
  const solve = createSolver(createGame());
  const positions = allPositions(createGame(), play)
    .filter(({ status }) => status === 'playing')
    .filter((_, index) => index % 10 === 0);
  const mistakes = { hard: 0, MCTSBot: 0 };
  const times = {};
  // An untimed pass first, so that both players are timed as compiled code.
  for (const [seed, game] of positions.entries()) await askBoth(game, seed, {});
  for (const [seed, game] of positions.entries()) {
    const result = (square) => Math.sign(solve(play(game, square)));
    for (const [name, square] of Object.entries(await askBoth(game, seed, times))) {
      if (result(square) < result(bestMoves(game, solve, play)[0])) mistakes[name]++;
    }
  }
  console.log(`3x3, every tenth unfinished position (${positions.length})`);
  console.log(`  wins or draws given up: hard ${mistakes.hard}, MCTSBot ${mistakes.MCTSBot}`);
  reportTimes(times);
}

{
  const wins = { x: 0, o: 0 };
  const times = {};
  const GAMES_A_SIDE = 2;
  for (let seed = 0; seed < 2 * GAMES_A_SIDE; seed++) {
    const side = seed % 2 ? 'x' : 'o';
    let game = createGame({ size: 15 });
    while (game.status === 'playing') {
      const squares = await askBoth(game, seed, times);
      game = play(game, game.currentPlayer === side ? squares.hard : squares.MCTSBot);
    }
    if (game.winner === side) wins[side]++;
  }
  console.log(
    `15x15: hard won ${wins.x} of ${GAMES_A_SIDE} as X and ${wins.o} of ${GAMES_A_SIDE} as O`,
  );
  reportTimes(times);
}

// Makes the demo's puzzles from the engine's own games, and writes demo/puzzles/collection.ts.
// It is seeded, and takes a few minutes. Build first.
import { writeFileSync } from 'node:fs';
import { chooseMove, createGame, findDefence, findWin, play } from '../dist/game/index.js';

/** From easiest to hardest. Each has a board, the length of the win, and how many puzzles. */
const LEVELS = [
  [{ size: 3 }, 2, 16],
  [{ size: 3 }, 3, 4],
  [{ size: 5 }, 2, 70],
  [{ size: 5 }, 3, 60],
  [{ size: 9 }, 3, 70],
  [{ size: 9 }, 4, 70],
  [{ size: 15 }, 3, 60],
  [{ size: 15 }, 4, 70],
  [{ size: 15 }, 5, 60],
  [{ size: 15 }, 6, 50],
];
const RULES_ON_15 = ['free', 'free', 'free', 'exact', 'renju', 'caro'];
const MOST_MARKS = 44;
/** Budgets for the search. A puzzle whose proof takes longer would also keep its solver waiting. */
const QUICK = 15_000;
const PROOF = 400_000;
const MOST_GAMES = 4000;

const nameOf = ({ rows }, row, col) => String.fromCharCode(97 + col) + (rows - row);
const squaresOf = (game, mark) =>
  game.board.flatMap((marks, row) =>
    marks.flatMap((one, col) => (one === mark ? nameOf(game, row, col) : [])),
  );

/** The same for all the turns and mirror images of a position, and for its colours swapped. */
function shapeOf({ board, currentPlayer }) {
  let rows = board.map((row) =>
    row.map((mark) => (!mark ? '.' : mark === currentPlayer ? 'a' : 'b')),
  );
  const images = [];
  for (let turn = 0; turn < 4; turn++) {
    rows = rows.map((_, col) => rows.map((row) => row[col]).reverse());
    images.push(rows.join(), rows.toReversed().join());
  }
  return images.sort()[0];
}

async function gameOf(options, seed) {
  let game = createGame(options);
  // Even players make long fights, and on the small boards it takes a weak one to lose.
  const players =
    options.size > 5
      ? [{ strength: 5 + (seed % 3) }, { strength: 5 }]
      : [{ level: 'medium' }, { level: seed % 2 ? 'easy' : 'medium' }];
  while (game.currentPlayer && game.moves.length < MOST_MARKS + 12) {
    game = play(
      game,
      await chooseMove(game, { ...players[(game.moves.length + (seed >> 1)) % 2], seed }),
    );
  }
  return game;
}

const winsAtOnce = async (game) => (await findWin(game, { winIn: 1 })).square !== null;

/** A puzzle is dull if its first move is forced, or if several first moves will do. */
async function isDull(game, { square, winIn }) {
  const list = (mark) => `${mark}: ${squaresOf(game, mark).join(' ')}`;
  const other = game.currentPlayer === 'x' ? 'o' : 'x';
  const { columns: size, rule } = game;
  const passed = createGame({ size, rule, position: `${list('x')} ${list('o')}`, first: other });
  if (size > 3 && (await winsAtOnce(passed))) return true;

  // On a large board, only moves that make a four are counted: those are what anyone tries first.
  let others = 0;
  for (const first of squaresOf(game, null).filter((one) => one !== square)) {
    const next = play(game, first);
    const again =
      next.currentPlayer &&
      createGame({ ...next, position: next.board, moves: [], first: game.currentPlayer });
    if (!again || (size > 5 && !(await winsAtOnce(again)))) continue;
    const { square: reply } = await findDefence(next, { winIn: size > 5 ? 1 : winIn - 1 });
    const after = play(next, reply);
    if (after.currentPlayer && (await findWin(after, { winIn: winIn - 1, nodes: QUICK })).square)
      others++;
  }
  // The smallest board has few positions, so there it is enough that most moves are wrong.
  return others > (size === 3 ? squaresOf(game, null).length / 2 - 1 : 0);
}

const seen = new Set();
const found = LEVELS.map(() => []);

for (const size of new Set(LEVELS.map(([{ size }]) => size))) {
  const levels = [...LEVELS.keys()].filter((level) => LEVELS[level][0].size === size).reverse();
  const open = () => levels.filter((level) => found[level].length < LEVELS[level][2]);
  for (let seed = 1; open().length > 0 && seed < MOST_GAMES; seed++) {
    const rule = size === 15 ? RULES_ON_15[seed % RULES_ON_15.length] : 'free';
    const whole = await gameOf({ size, rule }, seed);
    if (!whole.winner || whole.foul) continue;
    // A game gives one puzzle, the hardest that is still wanted, so that none gives another away.
    for (const level of open()) {
      const length = whole.moves.length - (2 * LEVELS[level][1] - 1);
      const game =
        length >= 2 &&
        length <= MOST_MARKS &&
        createGame({ ...whole, moves: whole.moves.slice(0, length) });
      if (!game || seen.has(shapeOf(game))) continue;
      // A short search finds most wins, and only then is the long proof worth its time.
      const [, winIn] = LEVELS[level];
      const win = await findWin(game, { winIn, nodes: QUICK });
      if (win.winIn !== winIn || (await isDull(game, win))) continue;
      const proof = await findWin(game, { winIn, nodes: PROOF });
      if (!proof.isProved || proof.winIn !== winIn) continue;
      seen.add(shapeOf(game));
      found[level].push(
        [
          size,
          rule,
          game.currentPlayer,
          win.winIn,
          ...['x', 'o'].map((mark) => squaresOf(game, mark).join('')),
        ].join(' '),
      );
      if (size > 3) break;
    }
  }
  console.log(`${size}x${size}: ${levels.map((level) => found[level].length).reverse()}`);
}

writeFileSync(
  'demo/puzzles/collection.ts',
  `// Written by scripts/puzzles.js. The puzzle of each day depends on this list, so it changes only with a release.

/** By level. Each is a size, a rule, who moves, the length of the shortest win, and X's and O's squares. */
export const LEVELS: readonly (readonly string[])[] = [
${found.map((lines) => `  [\n${lines.map((line) => `    '${line}',\n`).join('')}  ],\n`).join('')}];
`,
);

// Runs an engine from its source, without pauses, so that a benchmark can tune it and count nodes.
import { buildSync } from 'esbuild';
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { minify } from 'terser';

/** The game and the insides of its computer, bundled so that every engine is compiled alike. */
async function load(root) {
  const files = 'position random think tuning weights engine ratings shapes tactics strengths'
    .split(' ')
    .map((name) => `./src/game/computer/${name}.ts`)
    .concat('./src/game/analysis/chance.ts')
    .filter((file) => existsSync(join(root, file)));
  const contents = ['./src/game/index.ts', ...files]
    .map((file) => `export * from '${file}';`)
    .join('');
  const options = {
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
  };
  // Terser writes the constants in, as it does for the one-file build. Without that, all is slower.
  const [bundle] = buildSync(options).outputFiles;
  const { code: text } = await minify(bundle.text, {
    module: true,
    mangle: false,
    compress: { passes: 3 },
  });
  const engine = await import(`data:text/javascript,${encodeURIComponent(text)}`);

  const search = (game, seed, tuning = engine.TUNING, level = 'hard') => {
    const position = new engine.Position(game, tuning.weights ?? engine.WEIGHTS ?? engine.TUNING);
    const random = engine.createRandom(`${seed} ${game.moves.join('')}`);
    const square = finish(engine.think(position, level, random, tuning));
    return { square, nodes: position.nodes - game.moves.length };
  };
  return { ...engine, search };
}

export function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

export const engine = await load(process.cwd());

/** The engine as it was at a commit. */
export async function engineAt(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'tic-tac-toe-'));
  execSync(`git archive ${commit} src/game | tar -x -C "${folder}"`);
  return load(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** Four marks scattered round a point away from the centre, which reduces the first player's advantage. */
export function randomOpening(seed) {
  const random = engine.createRandom(`opening ${seed}`);
  const within = (low, count) => low + Math.floor(random() * count);
  const top = within(0, 9);
  const left = within(0, 9);
  let game = engine.createGame({ size: 15 });
  while (game.moves.length < 4) {
    const row = within(top, 7);
    const col = within(left, 7);
    if (!game.board[row][col]) game = engine.play(game, { row, col });
  }
  return game;
}

/** Games that last this long are nearly all ties, and would take most of a match's time. */
const LONGEST_GAME = 100;

/**
 * Plays each opening with both colours. A player takes a game and a seed, and returns a square. The
 * score is the first player's, with its 95% margin of error. `onScore` is called with the score so far.
 */
export function match(openings, player, opponent, onScore) {
  const count = { won: 0, drawn: 0, lost: 0 };
  const pairs = [];
  for (const [seed, opening] of openings.entries()) {
    let points = 0;
    for (const side of ['x', 'o']) {
      let game = opening;
      while (game.status === 'playing' && game.moves.length < LONGEST_GAME) {
        game = engine.play(game, (game.currentPlayer === side ? player : opponent)(game, seed));
      }
      const result = game.winner === side ? 'won' : game.winner ? 'lost' : 'drawn';
      count[result]++;
      points += { won: 1, drawn: 0.5, lost: 0 }[result];
    }
    pairs.push(points / 2);
    onScore?.(scoreOf(count, pairs));
  }
  return scoreOf(count, pairs);
}

function scoreOf({ won, drawn, lost }, pairs) {
  const mean = pairs.reduce((sum, score) => sum + score) / pairs.length;
  const variance = pairs.reduce((sum, score) => sum + (score - mean) ** 2, 0) / (pairs.length - 1);
  const margin = 1.96 * Math.sqrt(variance / pairs.length);
  return `won ${won}, drew ${drawn}, lost ${lost}: ${(100 * mean).toFixed(1)}% ± ${(100 * margin).toFixed(1)}`;
}

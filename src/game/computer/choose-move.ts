import { assertGame, gameOver } from '../game.js';
import { readOptions } from '../read.js';
import { squareName } from '../squares.js';
import type { Game } from '../types.js';
import { readLevel, readSeed, readStrength, type Level } from './options.js';
import { Position } from './position.js';
import { createRandom } from './random.js';
import { runInSlices, type Pausable } from './slices.js';
import { think } from './think.js';
import { TUNING } from './tuning.js';
import { WEIGHTS } from './weights.js';

export interface ChooseMoveOptions {
  /** `hard` unless given. */
  readonly level?: Level | null;
  /** 1 to 10, where 10 is `hard`. It wins over `level`. */
  readonly strength?: number | null;
  /** An integer. The same seed and the same moves give the same reply on any machine. */
  readonly seed?: number | null;
  /** Stops the search, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | null;
}

/** The computer's move for the side on move. It thinks in short slices, so the page stays live. */
export async function chooseMove(game: Game, options?: ChooseMoveOptions): Promise<string> {
  assertGame(game);
  const { level, strength, seed, signal } = readOptions(options);
  if (game.status !== 'playing') throw gameOver(game, 'There is no move to choose');
  const named = readLevel(level ?? 'hard');
  const work = reply(
    game,
    strength == null ? named : readStrength(strength),
    seed == null ? Math.random() : readSeed(seed),
  );
  return runInSlices(work, signal);
}

function* reply(game: Game, level: Level | number, seed: number): Pausable<string> {
  const position = new Position(game, WEIGHTS);
  yield;
  const random = createRandom(`${seed} ${game.moves.join('')}`);
  const square = yield* think(position, level, random, TUNING);
  return squareName(game, position.geometry.pointOf(square));
}

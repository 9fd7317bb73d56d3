import { Position } from '../computer/position.js';
import type { Pausable } from '../computer/slices.js';
import { isSolvable, Solver } from '../computer/solver.js';
import { WEIGHTS } from '../computer/weights.js';
import type { Game } from '../types.js';
import { rateMoves } from './analyse.js';

/** A graph needs one of these for each move of a game, so each gets a small part of the usual search. */
const NODES = 30_000;

/** X's expected score, given the chance of the side on move. A game that is over needs none. */
export function chanceForX({ currentPlayer, winner }: Game, chance = 0.5): number {
  if (winner) return Number(winner === 'x');
  return currentPlayer === 'o' ? 1 - chance : chance;
}

/** A quick estimate of X's expected score. It is exact where the game is solved. */
export function* estimateForX(game: Game): Pausable<number> {
  if (!game.currentPlayer) return chanceForX(game);
  if (!isSolvable(game)) return chanceForX(game, (yield* rateMoves(game, 1, NODES))[0].chance);
  const score = yield* new Solver(new Position(game, WEIGHTS)).score();
  return chanceForX(game, (1 + Math.sign(score)) / 2);
}

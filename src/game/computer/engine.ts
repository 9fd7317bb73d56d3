import { AlphaBeta, type Choice } from './alpha-beta.js';
import { MINE, THEIRS, type Position } from './position.js';
import { rank, type Random } from './random.js';
import { BEST_SCORE, DRAW } from './scores.js';
import { FOUR } from './shapes.js';
import type { Pausable } from './slices.js';
import { forcedAnswers } from './tactics.js';
import { threatSearches, type ThreatSearch } from './threat-search.js';
import type { Tuning } from './tuning.js';

/**
 * The hard level on boards too large to solve. It plays a forced win if it finds one. Otherwise it
 * rules out the moves that give the opponent one, and lets alpha-beta choose among the rest.
 */
export function* engineMove(position: Position, random: Random, tuning: Tuning): Pausable<Choice> {
  const start = position.nodes;
  const searches = threatSearches(position, tuning);
  for (const search of searches) {
    const win = yield* search.findWin(tuning.nodes * tuning.attackShare);
    if (win) return { square: win[0], score: BEST_SCORE };
  }

  // The fraction only reorders moves of equal promise, which is what varies the play.
  let squares = rank(
    forcedAnswers(position) ?? position.legalSquares(),
    (square) => position.promise(square) + random(),
  );
  for (const search of searches) squares = yield* safeSquares(position, squares, search, tuning);
  // No move stops every fork, so the game is lost. One fork is blocked, in case the opponent misses the
  // other.
  if (squares.length === 0) {
    const block = position.atLeast(THEIRS, FOUR).find((square) => !position.isFoul(MINE, square));
    return { square: block ?? position.legalSquares()[0], score: -BEST_SCORE };
  }
  if (squares.length === 1) return { square: squares[0], score: DRAW };

  const nodesLeft = Math.max(0, tuning.nodes - (position.nodes - start));
  const search = new AlphaBeta(position, tuning, nodesLeft);
  return yield* search.best(squares.slice(0, tuning.rootWidth), nodesLeft);
}

/** The squares after which `search` finds no win for the opponent; all of them if none is safe. */
function* safeSquares(
  position: Position,
  squares: number[],
  search: ThreatSearch,
  { nodes, defenceShare, rootWidth }: Tuning,
): Pausable<number[]> {
  const end = position.nodes + nodes * defenceShare;
  // Most squares are refuted in a few nodes, so the budget is shared as if only half were tried.
  const nodesEach = (nodes * defenceShare) / Math.min(squares.length + 1, rootWidth / 2);

  // If the opponent has no win even with a free move, there is nothing to defend against.
  position.pass();
  const threat = yield* search.findWin(nodesEach);
  position.pass();
  if (!threat) return squares;

  const safe: number[] = [];
  for (const [place, square] of squares.entries()) {
    if (position.nodes >= end) return safe.length > 0 ? safe : squares.slice(place);
    position.place(square);
    if (!(yield* search.findWin(nodesEach))) safe.push(square);
    position.undo();
  }
  return safe.length > 0 ? safe : squares;
}

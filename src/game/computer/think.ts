import { easyMove, mediumMove } from './casual.js';
import { engineMove } from './engine.js';
import { DIRECTION_COUNT } from './geometry.js';
import type { Level } from './options.js';
import { MINE, THEIRS, type Position } from './position.js';
import { pick, type Random } from './random.js';
import { WIN } from './shapes.js';
import type { Pausable } from './slices.js';
import { isSolvable, LARGEST_SOLVED_BOARD, Solver } from './solver.js';
import { directionsSeen, moveWithoutSearch, STRENGTHS } from './strengths.js';
import { answersToWin, canAnyoneWin, legalWins } from './tactics.js';
import { scaled, type Tuning } from './tuning.js';

/** Picks the way of choosing that suits the position, and the level or the strength from 1 to 10. */
export function* think(
  position: Position,
  level: Level | number,
  random: Random,
  tuning: Tuning,
): Pausable<number> {
  const isSmall = position.geometry.squares <= LARGEST_SOLVED_BOARD;
  if (!isSmall && position.moves.length === 0) return pick(centre(position), random);
  if (level === 'easy') return easyMove(position, random);

  const { search, overlooks, overlooksOnSmall } =
    STRENGTHS[typeof level === 'number' ? level - 1 : 9];
  if (search < 1) {
    const lapses = isSmall ? overlooksOnSmall : overlooks;
    const seen = directionsSeen(lapses, random);
    if (seen.length < DIRECTION_COUNT || (!isSmall && search === 0)) {
      // The computer's own lines are overlooked too, though less often.
      return moveWithoutSearch(position, seen, directionsSeen(lapses * lapses, random), random);
    }
  }

  if (position.count(MINE, WIN) > 0) return pick(position.atLeast(MINE, WIN), random);
  const blocks = answersToWin(position);
  // Only a search can choose between two blocks. With none, it blocks what it can.
  if (blocks && (blocks.length < 2 || level === 'medium')) {
    const squares = blocks.length > 0 ? blocks : legalWins(position, THEIRS);
    return pick(squares.length > 0 ? squares : position.legalSquares(), random);
  }
  if (!canAnyoneWin(position)) return pick(position.legalSquares(), random);
  if (level === 'medium') return mediumMove(position, random);
  if (isSolvable(position.geometry)) return (yield* new Solver(position).best(random)).square;
  return (yield* engineMove(position, random, scaled(tuning, position.geometry, search))).square;
}

/** The middle of the board: three squares across on an odd side, and two on an even one. */
function centre(position: Position): number[] {
  const { geometry } = position;
  // Square n and square (last - n) mirror each other through the centre.
  const last = geometry.squares - 1;
  return position.emptySquares().filter((square) => geometry.distance(square, last - square) <= 2);
}

import type { AlphaBeta } from '../computer/alpha-beta.js';
import { MINE, NO_SQUARE, type Position } from '../computer/position.js';
import { FORK, WIN } from '../computer/shapes.js';
import { answersToWin, nextFork } from '../computer/tactics.js';

/** Further on, a line is mostly the guesses of the shallowest searches. */
const LONGEST_LINE = 12;

/** The play that a search expects after a move. Its table has no entry for a move that is forced. */
export function expectedLine(position: Position, search: AlphaBeta, first: number): number[] {
  const line: number[] = [];
  const start = position.moves.length;
  const isLegal = (square: number): boolean =>
    square !== NO_SQUARE && !position.taken[square] && !position.isFoul(MINE, square);
  for (let square = first; isLegal(square) && line.length < LONGEST_LINE;) {
    line.push(square);
    if (position.threat(MINE, square) === WIN) break;
    position.place(square);
    square = forcedMove(position) ?? search.bestSquare();
  }
  while (position.moves.length > start) position.undo();
  return line;
}

function forcedMove(position: Position): number | undefined {
  if (position.count(MINE, WIN) > 0) return position.next(MINE, WIN);
  const blocks = answersToWin(position);
  if (blocks) return blocks[0] ?? NO_SQUARE;
  const fork = position.count(MINE, FORK) > 0 ? nextFork(position, MINE) : NO_SQUARE;
  return fork === NO_SQUARE ? undefined : fork;
}

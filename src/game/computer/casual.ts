import { DIRECTION_COUNT } from './geometry.js';
import { MINE, THEIRS, type Position } from './position.js';
import { pick, rank, type Random } from './random.js';
import { WIN } from './shapes.js';
import { eachWindow, legalWins } from './tactics.js';

/** How often the easy level notices that it can win, and that it has to block. */
const EASY_SEES_WIN = 0.7;
const EASY_SEES_BLOCK = 0.3;
/**
 * Easy plays within this many squares of the last mark, so that on a large board it stays near the
 * play.
 */
const EASY_REACH = 2;

/** The random part of medium's score for a square, as a share of that score. */
const MEDIUM_NOISE = 1;

export function easyMove(position: Position, random: Random): number {
  const wins = position.atLeast(MINE, WIN);
  if (wins.length > 0 && random() < EASY_SEES_WIN) return pick(wins, random);
  const blocks = legalWins(position, THEIRS);
  if (blocks.length > 0 && random() < EASY_SEES_BLOCK) return pick(blocks, random);

  const last = position.moves.at(-1);
  const empty = position.legalSquares();
  const near = empty.filter((at) => position.geometry.distance(at, last ?? at) <= EASY_REACH);
  return pick(near.length > 0 ? near : empty, random);
}

/**
 * Builds and blocks lines without looking ahead. It scores each line separately, so it does not see
 * forks.
 */
export function mediumMove(position: Position, random: Random): number {
  // Each better line is worth double, and making one is worth twice as much as spoiling it.
  const scoreOf = (square: number): number =>
    (2 << bestLine(position, square, position.side)) +
    (1 << bestLine(position, square, position.side ^ 1));
  return rank(position.legalSquares(), (at) => scoreOf(at) * (1 + MEDIUM_NOISE * random()))[0];
}

function bestLine(position: Position, square: number, side: number): number {
  const grades = [0, 1, 2, 3].map((direction) => gradeOf(position, square, direction, side));
  return Math.max(...grades);
}

/**
 * How good one line through a square looks at a glance, from 0 to 7: two grades for each mark that
 * it is nearer to a win, and the higher of the two if it can be filled in more than one place.
 */
export function gradeOf(
  position: Position,
  square: number,
  direction: number,
  side: number,
): number {
  const { inARow } = position.geometry;
  const windows = [0, 0, 0, 0];
  eachWindow(position, square * DIRECTION_COUNT + direction, (window) => {
    const missing = position.missing(window, side);
    // Under the stricter rules, a full window may be no win.
    if (missing === 1 && position.threat(side === position.side ? MINE : THEIRS, square) !== WIN)
      return;
    if (missing > 0 && (missing < inARow || missing <= 4)) windows[Math.max(0, 4 - missing)]++;
  });
  const nearest = windows.map(Boolean).lastIndexOf(true);
  return nearest < 0 ? 0 : Math.min(7, 2 * nearest + Math.min(2, windows[nearest]));
}

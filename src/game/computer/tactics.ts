import { DIRECTION_COUNT } from './geometry.js';
import { MINE, NO_SQUARE, THEIRS, type Position } from './position.js';
import { winOnMove } from './scores.js';
import { FORK, FOUR, LINKED_FOUR, Shape, SHAPE_BITS, SHAPE_MASK, WIN } from './shapes.js';

/** Calls `visit` for each window through a slot, with its first slot and the slot's place in it. */
export function eachWindow(
  { geometry }: Position,
  slot: number,
  visit: (window: number, offset: number) => void,
): void {
  const { inARow, steps, placeOf, lengthOf } = geometry;
  const step = steps[slot % DIRECTION_COUNT] * DIRECTION_COUNT;
  const least = Math.max(0, placeOf[slot] + inARow - lengthOf[slot]);
  const most = Math.min(inARow - 1, placeOf[slot]);
  for (let offset = least; offset <= most; offset++) visit(slot - offset * step, offset);
}

/** The squares on which the side that waits could win next, once it had marked `square`. */
function theirWinsAfter(position: Position, square: number): number[] {
  const { inARow, steps } = position.geometry;
  const pattern = position.pattern(THEIRS, square);
  const wins: number[] = [];
  for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (((pattern >> (direction * SHAPE_BITS)) & SHAPE_MASK) < Shape.four) continue;
    eachWindow(position, square * DIRECTION_COUNT + direction, (window, offset) => {
      if (position.missing(window, position.side ^ 1) !== 2) return;
      const filled = position.marksIn(window, position.side ^ 1) | (1 << offset);
      const gap = 31 - Math.clz32(~filled & ((1 << inARow) - 1));
      const win = square + (gap - offset) * steps[direction];
      if (!wins.includes(win)) wins.push(win);
    });
  }
  return wins;
}

/**
 * If the opponent is about to fork, the only moves that do not lose: a square that stops every
 * fork, or a four of one's own. Otherwise `undefined`.
 */
export function answersToFork(position: Position): number[] | undefined {
  if (position.count(THEIRS, FORK) === 0) return undefined;

  let blocks: number[] | undefined;
  for (const fork of position.atLeast(THEIRS, FORK)) {
    const wins = theirWinsAfter(position, fork);
    const stoppers = wins.length === 2 ? [fork, wins[0], wins[1]] : [fork];
    blocks = blocks?.filter((square) => stoppers.includes(square)) ?? stoppers;
  }
  return blocks
    ?.filter((square) => position.threat(MINE, square) < FOUR)
    .concat(position.atLeast(MINE, FOUR));
}

/** The exact score if a win, two enemy wins or a fork decide the game within three plies. */
export function decidedScore(position: Position): number | undefined {
  const played = position.moves.length;
  if (position.count(MINE, WIN) > 0) return winOnMove(played + 1);
  const theirWins = position.count(THEIRS, WIN);
  if (theirWins > 1) return -winOnMove(played + 2);
  if (theirWins === 0 && position.count(MINE, FORK) > 0) return winOnMove(played + 3);
  return undefined;
}

/** The square that the side on move has to block, if any. */
export function forcedBlock(position: Position): number {
  return position.count(THEIRS, WIN) > 0 ? position.atLeast(THEIRS, WIN)[0] : NO_SQUARE;
}

/**
 * A quick look for a win by at most `fours` fours, each in line with the last. It may miss a win,
 * but never invents one. The side on move must have nothing to block.
 */
export function quickWin(position: Position, fours: number, last = NO_SQUARE): number | undefined {
  if (fours === 0 || position.count(MINE, LINKED_FOUR) === 0) return undefined;
  for (const square of position.atLeast(MINE, LINKED_FOUR)) {
    if (last !== NO_SQUARE && !position.geometry.areAligned(square, last)) continue;
    position.place(square);
    position.place(forcedBlock(position));
    const score =
      position.count(THEIRS, WIN) > 0
        ? undefined
        : (decidedScore(position) ?? quickWin(position, fours - 1, square));
    position.undo();
    position.undo();
    if (score !== undefined) return score;
  }
  return undefined;
}

/** Whether either side still has a window that it could fill. */
export function canAnyoneWin(position: Position): boolean {
  return position.geometry.windows.some(
    (window) => position.missing(window, 0) > 0 || position.missing(window, 1) > 0,
  );
}

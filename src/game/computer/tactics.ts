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

/** The squares that stop one fork of the opponent's: its own, and its wins if it has only two. */
function stoppersOf(position: Position, fork: number): number[] {
  const { inARow, steps, placeOf, lengthOf } = position.geometry;
  const pattern = position.pattern(THEIRS, fork);
  const side = position.side ^ 1;
  const stoppers = [fork];
  for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (((pattern >> (direction * SHAPE_BITS)) & SHAPE_MASK) < Shape.four) continue;
    const slot = fork * DIRECTION_COUNT + direction;
    const here = placeOf[slot];
    const own = position.marksOn(slot, side) | (1 << here);
    const enemy = position.marksOn(slot, side ^ 1);
    const last = Math.min(here, lengthOf[slot] - inARow);
    for (let start = Math.max(0, here - inARow + 1); start <= last; start++) {
      const gap = (((1 << inARow) - 1) << start) & ~own;
      if (gap & enemy || gap & (gap - 1)) continue;
      const win = fork + (31 - Math.clz32(gap) - here) * steps[direction];
      if (!stoppers.includes(win)) stoppers.push(win);
    }
  }
  return stoppers.length === 3 ? stoppers : [fork];
}

/**
 * If the opponent is about to fork, the only moves that do not lose: a square that stops every
 * fork, or a four of one's own. Otherwise `undefined`.
 */
export function answersToFork(position: Position): number[] | undefined {
  if (position.count(THEIRS, FORK) === 0) return undefined;

  let fork = position.next(THEIRS, FORK);
  const blocks = stoppersOf(position, fork);
  let stopsAll = 0b111;
  while ((fork = position.next(THEIRS, FORK, fork + 1)) !== NO_SQUARE) {
    const stoppers = stoppersOf(position, fork);
    for (let at = 0; at < blocks.length; at++)
      if (!stoppers.includes(blocks[at])) stopsAll &= ~(1 << at);
  }
  const answers = position.atLeast(MINE, FOUR);
  for (let at = blocks.length - 1; at >= 0; at--) {
    if ((stopsAll >> at) & 1 && position.threat(MINE, blocks[at]) < FOUR) answers.push(blocks[at]);
  }
  return answers.reverse();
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
  return position.count(THEIRS, WIN) > 0 ? position.next(THEIRS, WIN) : NO_SQUARE;
}

/**
 * A quick look for a win by at most `fours` fours, each in line with the last. It may miss a win,
 * but never invents one. The side on move must have nothing to block.
 */
export function quickWin(position: Position, fours: number, last = NO_SQUARE): number | undefined {
  if (fours === 0 || position.count(MINE, LINKED_FOUR) === 0) return undefined;
  for (let square = -1; (square = position.next(MINE, LINKED_FOUR, square + 1)) !== NO_SQUARE;) {
    if (last !== NO_SQUARE && !position.geometry.areAligned(square, last)) continue;
    if (!canLeadOn(position, square)) continue;
    position.place(square);
    let score: number | undefined;
    // The block can only take threats away, so without one to follow there is no need to play it.
    if (position.count(THEIRS, LINKED_FOUR) + position.count(THEIRS, FORK) > 0) {
      position.place(forcedBlock(position));
      if (position.count(THEIRS, WIN) === 0)
        score = decidedScore(position) ?? quickWin(position, fours - 1, square);
      position.undo();
    }
    position.undo();
    if (score !== undefined) return score;
  }
  return undefined;
}

/** Whether another four could follow this one: across it there is a three, or a square that makes one. */
function canLeadOn(position: Position, square: number): boolean {
  const pattern = position.pattern(MINE, square);
  let threes = 0;
  for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
    const shape = (pattern >> (direction * SHAPE_BITS)) & SHAPE_MASK;
    if (shape >= Shape.three) threes++;
    else if (shape >= Shape.openTwo && hasFourAlong(position, square, direction)) return true;
  }
  return threes > 1;
}

function hasFourAlong(position: Position, square: number, direction: number): boolean {
  const { inARow, steps, placeOf, lengthOf } = position.geometry;
  const slot = square * DIRECTION_COUNT + direction;
  const last = Math.min(inARow - 2, lengthOf[slot] - 1 - placeOf[slot]);
  for (let offset = -Math.min(inARow - 2, placeOf[slot]); offset <= last; offset++) {
    if (offset !== 0 && position.threat(MINE, square + offset * steps[direction]) >= FOUR)
      return true;
  }
  return false;
}

/** Whether either side still has a window that it could fill. */
export function canAnyoneWin(position: Position): boolean {
  return position.geometry.windows.some(
    (window) => position.missing(window, 0) > 0 || position.missing(window, 1) > 0,
  );
}

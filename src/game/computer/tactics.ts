import { countBits } from '../rules/grid.js';
import { DIRECTION_COUNT } from './geometry.js';
import { MINE, NO_SQUARE, THEIRS, type Position, type Whose } from './position.js';
import { winOnMove } from './scores.js';
import {
  endsOf,
  FORK,
  FOUR,
  isFlawed,
  LINKED_FOUR,
  mayBeFoul,
  Shape,
  SHAPE_BITS,
  SHAPE_MASK,
  WIN,
} from './shapes.js';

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

/**
 * Where the opponent's windows through a square can be spoilt, once it is marked: the gaps in those
 * that then lack `missing` marks, and in caro the squares at their ends too.
 */
function blockingSquares(position: Position, square: number, missing: 0 | 1): number[] {
  const { inARow, steps, placeOf, lengthOf } = position.geometry;
  const pattern = position.pattern(THEIRS, square);
  const side = position.side ^ 1;
  const rule = position.lineRules[side];
  const spots = [square];
  for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (((pattern >> (direction * SHAPE_BITS)) & SHAPE_MASK) < Shape.five - 2 * missing) continue;
    const slot = square * DIRECTION_COUNT + direction;
    const here = placeOf[slot];
    const own = position.marksOn(slot, side) | (1 << here);
    const enemy = position.marksOn(slot, side ^ 1);
    const last = Math.min(here, lengthOf[slot] - inARow);
    for (let start = Math.max(0, here - inARow + 1); start <= last; start++) {
      const window = ((1 << inARow) - 1) << start;
      if (
        window & enemy ||
        countBits(window & ~own) !== missing ||
        isFlawed(window, own, enemy, rule)
      )
        continue;
      const reach = rule.isBlockable
        ? (window | endsOf(window)) & ((1 << lengthOf[slot]) - 1)
        : window;
      for (let bits = reach & ~own & ~enemy; bits !== 0; bits &= bits - 1) {
        const spot = square + (31 - Math.clz32(bits & -bits) - here) * steps[direction];
        if (!spots.includes(spot)) spots.push(spot);
      }
    }
  }
  return spots;
}

/** The squares that may stop one fork of the opponent's: its own, and its wins if it has only two. */
function stoppersOf(position: Position, fork: number): number[] {
  const spots = blockingSquares(position, fork, 1);
  return spots.length === 3 || position.lineRules[0].isBlockable ? spots : [fork];
}

/** The first square from `from` on where a side could fork without a foul. */
export function nextFork(position: Position, whose: Whose, from = 0): number {
  let fork = position.next(whose, FORK, from);
  while (fork !== NO_SQUARE && position.isFoul(whose, fork))
    fork = position.next(whose, FORK, fork + 1);
  return fork;
}

/**
 * If the opponent is about to fork, the only moves that may not lose: a square that stops every
 * fork, or a four of one's own. Otherwise `undefined`.
 */
export function answersToFork(position: Position): number[] | undefined {
  let fork = position.count(THEIRS, FORK) === 0 ? NO_SQUARE : nextFork(position, THEIRS);
  if (fork === NO_SQUARE) return undefined;

  const blocks = stoppersOf(position, fork);
  let stopsAll = -1;
  while ((fork = nextFork(position, THEIRS, fork + 1)) !== NO_SQUARE) {
    const stoppers = stoppersOf(position, fork);
    for (let at = 0; at < blocks.length; at++)
      if (!stoppers.includes(blocks[at])) stopsAll &= ~(1 << at);
  }
  const answers = position.atLeast(MINE, FOUR);
  for (let at = blocks.length - 1; at >= 0; at--) {
    if ((stopsAll >> at) & 1 && position.threat(MINE, blocks[at]) < FOUR) answers.push(blocks[at]);
  }
  answers.reverse();
  return position.lineRules[position.side].hasFouls
    ? answers.filter((at) => !position.isFoul(MINE, at))
    : answers;
}

/**
 * If the opponent is about to win, the moves that stop it; otherwise `undefined`. There is none
 * if the block would be a foul, and in caro there may be two: the gap, and the far end.
 */
export function answersToWin(position: Position): number[] | undefined {
  const wins = position.count(THEIRS, WIN);
  if (wins === 0) return undefined;
  const win = position.next(THEIRS, WIN);
  if (!position.lineRules[0].isBlockable)
    return wins > 1 || position.isFoul(MINE, win) ? [] : [win];
  return blockingSquares(position, win, 0).filter((square) => {
    if (square === win && wins === 1) return true;
    position.place(square);
    const isStopped = position.count(MINE, WIN) === 0;
    position.undo();
    return isStopped;
  });
}

/** The only moves that may not lose, if the opponent is about to win or to fork. */
export function forcedAnswers(position: Position): number[] | undefined {
  return answersToWin(position) ?? answersToFork(position);
}

/** The exact score if a win, a win that cannot be stopped, or a fork decides the game within three plies. */
export function decidedScore(position: Position): number | undefined {
  const played = position.moves.length;
  if (position.count(MINE, WIN) > 0) return winOnMove(played + 1);
  if (position.count(THEIRS, WIN) > 0)
    return answersToWin(position)?.length === 0 ? -winOnMove(played + 2) : undefined;
  const canFork = position.count(MINE, FORK) > 0 && nextFork(position, MINE) !== NO_SQUARE;
  return canFork ? winOnMove(played + 3) : undefined;
}

/**
 * A quick search for a win by at most `fours` fours, each in line with the last. It may miss a win, but
 * any that it finds is real. The side on move must have nothing to block.
 */
export function quickWin(position: Position, fours: number, last = NO_SQUARE): number | undefined {
  // Against Black in renju any four may win, if its block is a foul.
  const mayForceFoul = position.lineRules[position.side ^ 1].hasFouls;
  const weakest = mayForceFoul ? FOUR : LINKED_FOUR;
  if (fours === 0 || position.count(MINE, LINKED_FOUR) + position.count(MINE, weakest) === 0)
    return undefined;
  for (let square = -1; (square = position.next(MINE, weakest, square + 1)) !== NO_SQUARE;) {
    if (last !== NO_SQUARE && !position.geometry.areAligned(square, last)) continue;
    if (!canContinueWithFour(position, square) && !(mayForceFoul && isNearFoul(position, square)))
      continue;
    if (position.isFoul(MINE, square)) continue;
    position.place(square);
    const score = afterFour(position, fours - 1, square);
    position.undo();
    if (score !== undefined) return score;
  }
  return undefined;
}

/** The attacker's score, if it wins quickly after every block of the four that it has just made. */
function afterFour(position: Position, fours: number, last: number): number | undefined {
  const blocks = answersToWin(position) ?? [];
  let score: number | undefined = winOnMove(position.moves.length + 2);
  for (const block of blocks) {
    // A block can only take threats away, so without one to follow there is no need to play it.
    if (position.count(THEIRS, LINKED_FOUR) + position.count(THEIRS, FORK) === 0) return undefined;
    position.place(block);
    score =
      position.count(THEIRS, WIN) > 0
        ? undefined
        : (decidedScore(position) ?? quickWin(position, fours, last));
    position.undo();
    if (score === undefined) break;
  }
  return score;
}

/** Whether the block of a four on this square might be a foul. */
function isNearFoul(position: Position, square: number): boolean {
  position.pass();
  const [, block] = blockingSquares(position, square, 1);
  const isNear = block !== undefined && mayBeFoul(position.pattern(MINE, block));
  position.pass();
  return isNear;
}

/** Whether another four could follow this one: across it there is a three, or a square that makes one. */
function canContinueWithFour(position: Position, square: number): boolean {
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

/** The squares on which a side would win, but for those on which the side on move may not play. */
export function legalWins(position: Position, whose: Whose): number[] {
  return position.atLeast(whose, WIN).filter((square) => !position.isFoul(MINE, square));
}

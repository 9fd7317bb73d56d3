import { countBits } from '../rules/grid.js';

/**
 * What a mark on an empty square would make. The names come from five in a row and hold for any
 * run length: a "four" is one mark short of a win, a "three" two short, and a "two" three short.
 *
 * A *window* is a stretch of exactly `inARow` squares, live for a player while it holds no enemy
 * mark. A shape is *open* if it has room to grow with both ends free, so one block may not stop it.
 */
export const Shape = {
  dead: 0,
  one: 1,
  two: 2,
  /** Open in one way. The next two are open in two ways and in three. */
  openTwo: 3,
  three: 6,
  /** The next one is open in two ways. */
  openThree: 7,
  four: 9,
  openFour: 10,
  five: 11,
  /** For Black in renju: an overline, or two fours in this one line. */
  foul: 12,
} as const;
export const SHAPE_BITS = 4;
export const SHAPE_MASK = (1 << SHAPE_BITS) - 1;

/** What a rule asks of one side's lines. */
export interface LineRule {
  readonly inARow: number;
  readonly isExact: boolean;
  readonly isBlockable: boolean;
  readonly hasFouls: boolean;
}

/** The square just outside each end of a window. */
export function endsOf(window: number): number {
  return ((window << 1) | (window >> 1)) & ~window;
}

/** Whether a window would not win if it were filled: it would be too long, or blocked at both ends. */
export function isFlawed(window: number, own: number, enemy: number, rule: LineRule): boolean {
  const ends = endsOf(window);
  return (
    (rule.isExact && (ends & own) !== 0) || (rule.isBlockable && countBits(ends & enemy) === 2)
  );
}

/** The shape of a mark at bit `at` of a line. `wall` has the squares that are off the board. */
export function shapeOf(
  own: number,
  enemy: number,
  wall: number,
  at: number,
  rule: LineRule,
): number {
  const { inARow } = rule;
  own |= 1 << at;
  let fewest = Infinity;
  let ways = 0;
  /** The squares on which one mark of the opponent's would spoil all of the best windows. */
  let stoppers = -1;
  let before = 0;
  for (let start = Math.max(0, at - inARow + 1); start <= at; start++) {
    const window = ((1 << inARow) - 1) << start;
    if (window & (enemy | wall)) continue;
    if (isFlawed(window, own, enemy, rule)) {
      if (rule.hasFouls && (window & ~own) === 0) return Shape.foul;
      continue;
    }
    const gap = window & ~own;
    const missing = countBits(gap);
    if (missing < fewest) {
      fewest = missing;
      ways = 0;
      stoppers = -1;
      before = 0;
    }
    if (missing > fewest) continue;
    // Neighbouring windows that hold the same marks have a free square at each end.
    if (before === window >> 1 && (own & before) === (own & window)) ways++;
    before = window;
    const ends = endsOf(window);
    stoppers &= rule.isBlockable && ends & enemy ? gap | (ends & ~enemy & ~wall) : gap;
  }
  if (fewest === 0) return Shape.five;
  if (fewest === 1 && stoppers !== 0) return Shape.four;
  if (fewest === 1) return rule.hasFouls && ways === 0 ? Shape.foul : Shape.openFour;
  if (fewest === 2) return Shape.three + ways;
  if (fewest === 3) return Shape.two + ways;
  if (fewest === Infinity) return Shape.dead;
  // With a long run length, any other mark in the window counts as a two.
  return fewest < inARow - 1 ? Shape.two : Shape.one;
}

/** A *pattern* packs a square's shapes in all four directions. */
export const PATTERN_BITS = 4 * SHAPE_BITS;
export const PATTERN_MASK = (1 << PATTERN_BITS) - 1;

/** Whether any shape in both sides' patterns is an open two or better. Adding 5 takes those to 8. */
export function hasOpenTwo(patterns: number): boolean {
  return ((((patterns & 0x77777777) + 0x55555555) | patterns) & 0x88888888) !== 0;
}

/** Whether a pattern of Black's in renju may be a foul: it has that shape, or two from an open three up. */
export function mayBeFoul(pattern: number): boolean {
  const strong = (((pattern & 0x7777) + 0x1111) | pattern) & 0x8888;
  return (strong & (strong - 1)) !== 0 || (pattern & (pattern << 1) & 0x8888) !== 0;
}

/** A pattern's shapes, best first. */
export function shapesIn(pattern: number): number[] {
  return [0, 1, 2, 3]
    .map((way) => (pattern >> (way * SHAPE_BITS)) & SHAPE_MASK)
    .sort((a, b) => b - a);
}

/** What a pattern threatens, from least to most urgent. */
export const QUIET = 0;
export const OPEN_THREE = 1;
export const DOUBLE_THREE = 2;
export const FOUR = 3;
/** A four that also builds something across it, so the attack may go on after the block. */
export const LINKED_FOUR = 4;
/** An open four or two fours: two ways to win, and the opponent can block only one. */
export const FORK = 5;
export const WIN = 6;

export function threatOf(best: number, second: number): number {
  if (best === Shape.five) return WIN;
  if (best === Shape.openFour || second === Shape.four) return FORK;
  if (best === Shape.four) return second >= Shape.openTwo ? LINKED_FOUR : FOUR;
  if (best >= Shape.openThree) return second >= Shape.openThree ? DOUBLE_THREE : OPEN_THREE;
  return QUIET;
}

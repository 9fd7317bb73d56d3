import { ruleSet } from '../rules/rules.js';
import type { Rules } from '../types.js';
import { PATTERN_BITS, SHAPE_BITS, SHAPE_MASK, shapeOf, type LineRule } from './shapes.js';

/** A table that sees five squares each way takes 4 MB, and one that saw six would take 64. */
const LONGEST_TABLED_SIGHT = 5;

type Run = Pick<Rules, 'inARow' | 'rule'>;

const tables = new Map<string, Uint8Array>();

/** How far along a line a mark matters. The stricter rules also look just beyond each end of a run. */
export function sightOf({ inARow, rule }: Run): number {
  return rule ? inARow : inARow - 1;
}

export function isTabled(run: Run): boolean {
  return sightOf(run) <= LONGEST_TABLED_SIGHT;
}

/** What the rule asks of side 0, which is Black, and of side 1. */
export function lineRulesOf({ inARow, rule }: Run): LineRule[] {
  const { wins, foul } = ruleSet(rule);
  return [true, false].map((isBlack) => ({
    inARow,
    isExact: !wins({ length: inARow + 1, isBlack, isBlocked: false }, { inARow }),
    isBlockable: !wins({ length: inARow, isBlack, isBlocked: true }, { inARow }),
    hasFouls: isBlack && foul !== undefined,
  }));
}

/**
 * Both sides' shapes for a square, by the bits of the line within sight of it for each side, with
 * squares off the board set for both. An entry is 0 until it is first needed.
 */
export function shapeTable(run: Run): Uint8Array | undefined {
  if (!isTabled(run)) return undefined;
  const key = `${run.inARow} ${run.rule}`;
  if (!tables.has(key)) tables.set(key, new Uint8Array(1 << (2 * (2 * sightOf(run) + 1))));
  return tables.get(key);
}

/** A table's entry: one more than the two shapes, side 0 low and side 1 high. */
export function entryFor(first: number, second: number, at: number, rules: LineRule[]): number {
  const wall = first & second;
  const low = shapeOf(first ^ wall, second ^ wall, wall, at, rules[0]);
  const high = shapeOf(second ^ wall, first ^ wall, wall, at, rules[1]);
  return 1 + low + (high << SHAPE_BITS);
}

/** An entry's shapes, each where it belongs in its side's pattern for the first direction. */
export function spread(entry: number): number {
  return ((entry - 1) & SHAPE_MASK) | (((entry - 1) >> SHAPE_BITS) << PATTERN_BITS);
}

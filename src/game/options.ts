import { readDiagram } from './diagram.js';
import { sideToMoveIn, positionOf } from './set-up.js';
import { GameError, quote } from './error.js';
import { ruleSet, RULES } from './rules/rules.js';
import { badSetting, numberOf, readKeyword } from './read.js';
import { readSize, SHORTEST_SIDE, sizeName } from './size.js';
import type { GameOptions, Rule, Rules, Size } from './types.js';

const SHORTEST_RUN = 3;

export function readInARow(value: unknown, size: Size): number {
  const run = numberOf(value);
  const longest = Math.max(size.columns, size.rows);
  if (Number.isInteger(run) && run >= SHORTEST_RUN && run <= longest) return run;
  const range = longest > SHORTEST_RUN ? `${SHORTEST_RUN} to ${longest}` : SHORTEST_RUN;
  throw badSetting('in-a-row', value, `${range} on a ${sizeName(size)} board`);
}

/** Three in a row is a first-player win from 4x4 up, and four is from 6x6 up. */
export function defaultInARow({ columns, rows }: Size): number {
  const shorter = Math.min(columns, rows);
  return shorter === 3 ? 3 : shorter <= 5 ? 4 : 5;
}

export function readRule(value: unknown): Rule {
  return readKeyword('rule', value, RULES);
}

/** The refusal of a rule that cannot be played with this run length, if it cannot. */
export function ruleMismatch(rule: Rule, inARow: number): GameError | undefined {
  if (!ruleSet(rule).needsFive || inARow === 5) return undefined;
  const cure = 'set in-a-row to 5, or choose a board such as 15';
  return new GameError(
    'bad-setting',
    `rule ${quote(rule)} needs five in a row, not ${inARow}: ${cure}.`,
  );
}

export function readRules(options: GameOptions): Rules {
  const { columns, rows } = options;
  if (options.size == null && (columns == null) !== (rows == null)) {
    throw badSetting('options', options, 'columns and rows together, or size');
  }
  const stated = options.size ?? (columns == null ? undefined : `${columns}x${rows}`);
  // A live room will do as options, and its `position` is a count of its changes.
  const isDrawn =
    options.position && !(typeof options.position === 'number' && 'version' in options);
  const marks = isDrawn ? readDiagram(options.position, stated) : undefined;
  const size = readSize(marks ? `${marks[0].length}x${marks.length}` : (stated ?? SHORTEST_SIDE));
  const position = marks && positionOf(marks);
  const inARow = readInARow(options.inARow ?? defaultInARow(size), size);
  const first = readKeyword('first', options.first ?? sideToMoveIn(position), ['x', 'o']);
  const rule = readRule(options.rule ?? 'free');
  const refusal = ruleMismatch(rule, inARow);
  if (refusal) throw refusal;
  return rulesOf({ ...size, inARow, first, rule, position });
}

/** The rules alone, as a `Game` has them. */
export function rulesOf({ columns, rows, inARow, first, rule, position }: Rules): Rules {
  return {
    columns,
    rows,
    inARow,
    first,
    ...(rule && rule !== 'free' && { rule }),
    ...(position && { position }),
  };
}

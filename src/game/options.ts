import { GameError, isRecord, quote } from './error.js';
import { needsFive, RULES } from './rules.js';
import { textOf } from './text.js';
import type { GameOptions, Rule, Rules, Size } from './types.js';

const SHORTEST_SIDE = 3;
export const LONGEST_SIDE = 20;
const SHORTEST_RUN = 3;

export function badSetting(name: string, value: unknown, allowed: string): GameError {
  return new GameError('bad-setting', `${name} cannot be ${quote(value)}: use ${allowed}.`);
}

export function readKeyword<T extends string>(
  name: string,
  value: unknown,
  keywords: readonly T[],
): T {
  const text = textOf(value);
  const keyword = keywords.find((candidate) => candidate === text);
  if (keyword) return keyword;
  throw badSetting(name, value, `${keywords.slice(0, -1).join(', ')} or ${keywords.at(-1)}`);
}

/** The number a value spells in plain decimal digits, or `NaN`. */
export function numberOf(value: unknown): number {
  const text = textOf(value) ?? '';
  return /^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
}

export function readSize(value: unknown): Size {
  const [, across, down = across] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/.exec(textOf(value) ?? '') ?? [];
  const [columns, rows] = [Number(across), Number(down)];
  if ([columns, rows].every((side) => side >= SHORTEST_SIDE && side <= LONGEST_SIDE)) {
    return { columns, rows };
  }
  const allowed = `${SHORTEST_SIDE} to ${LONGEST_SIDE}, or columns by rows like 7x6`;
  throw badSetting('size', value, allowed);
}

export function sizeName({ columns, rows }: Size): string {
  return `${columns}x${rows}`;
}

/** A size as the setting reads back: a number if the board is square. */
export function sizeValue(size: Size): number | string {
  return size.columns === size.rows ? size.columns : sizeName(size);
}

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
export function misfit(rule: Rule, inARow: number): GameError | undefined {
  if (!needsFive(rule) || inARow === 5) return undefined;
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
  const size = readSize(options.size ?? (columns == null ? SHORTEST_SIDE : `${columns}x${rows}`));
  const inARow = readInARow(options.inARow ?? defaultInARow(size), size);
  const first = readKeyword('first', options.first ?? 'x', ['x', 'o']);
  const rule = readRule(options.rule ?? 'free');
  const refusal = misfit(rule, inARow);
  if (refusal) throw refusal;
  return rulesOf({ ...size, inARow, first, rule });
}

/** The rules alone, as a `Game` has them. */
export function rulesOf({ columns, rows, inARow, first, rule }: Rules): Rules {
  return { columns, rows, inARow, first, ...(rule && rule !== 'free' && { rule }) };
}

/** Catches `createGame(4)` and `chooseMove(game, 'easy')`, which would otherwise be ignored. */
export function readOptions<T extends object>(
  options: T | null | undefined,
  name = 'options',
): Partial<T> {
  const given = options ?? {};
  if (isRecord(given)) return given as Partial<T>;
  throw badSetting(name, options, 'an object');
}

// Readers that take any value, and refuse a bad one with its cause.
import { GameError, isRecord, quote } from './error.js';
import { textOf } from './text.js';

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

/** Catches `createGame(4)` and `chooseMove(game, 'easy')`, which would otherwise be ignored. */
export function readOptions<T extends object>(
  options: T | null | undefined,
  name = 'options',
): Partial<T> {
  const given = options ?? {};
  if (isRecord(given)) return given as Partial<T>;
  throw badSetting(name, options, 'an object');
}

/** The value that `read` gives, or its refusal. A getter or a proxy may throw anything at all. */
export function check<T>(name: string, value: unknown, read: () => T): T | GameError {
  try {
    return read();
  } catch (error) {
    return error instanceof GameError ? error : badSetting(name, value, 'plain data');
  }
}

import { badSetting, numberOf, readKeyword } from '../read.js';

export type Level = 'easy' | 'medium' | 'hard';

export function readLevel(value: unknown): Level {
  return readKeyword('level', value, ['easy', 'medium', 'hard']);
}

export function readSeed(value: unknown): number {
  const seed = numberOf(value);
  if (Number.isSafeInteger(seed)) return seed;
  throw badSetting('seed', value, 'an integer of up to 15 digits');
}

export function readStrength(value: unknown): number {
  const strength = numberOf(value);
  if (Number.isInteger(strength) && strength >= 1 && strength <= 10) return strength;
  throw badSetting('strength', value, 'a whole number from 1 to 10');
}

// How far the visitor has come with the puzzles. Every later release has to open this.
import { keyOf, readStored, store } from './storage.js';

const KEY = keyOf('puzzles');

export interface Progress {
  /** How many of the graded puzzles they have solved, and how many they have solved or passed over. */
  readonly solved: number;
  readonly seen: number;
  /** The last date whose puzzle of the day they solved. */
  readonly daily?: string;
}

export function recallProgress(): Progress {
  try {
    const { solved, seen, daily } = JSON.parse(readStored(KEY) ?? '') as Progress;
    if ([solved, seen].every((count) => Number.isSafeInteger(count) && count >= 0))
      return { solved, seen, daily };
  } catch {
    // Nothing readable is stored yet.
  }
  return { solved: 0, seen: 0 };
}

/** It starts from what is stored, so that two tabs add up. */
export function advance(change: (progress: Progress) => Partial<Progress>): void {
  const progress = recallProgress();
  store(KEY, JSON.stringify({ version: 1, ...progress, ...change(progress) }));
}

export const today = (): string => new Date().toDateString();

import { badSetting } from '../game/read.js';

/** In milliseconds. */
export interface TimeControl {
  readonly start: number;
  readonly increment: number;
}

const SHORTEST = 3000;
const LONGEST = 3 * 3_600_000;

/** A clock in its one spelling: minutes, and then any seconds that a move adds. */
export function readClock(value: unknown): string {
  const text =
    typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 40).trim() : '';
  const [, minutes, seconds = 0] = /^(\d*\.?\d+)(?:\s*\+\s*(\d*\.?\d+))?$/.exec(text) ?? [];
  const normalise = (number: unknown, places: number): number =>
    Number(Number(number).toFixed(places));
  const clock = `${normalise(minutes, 5)}${normalise(seconds, 3) ? `+${normalise(seconds, 3)}` : ''}`;
  const { start, increment } = timeControlOf(clock);
  if (start >= SHORTEST && start <= LONGEST && increment <= LONGEST) return clock;
  throw badSetting(
    'clock',
    value,
    'minutes from 0.05 to 180, with any seconds for each move, like 3+2',
  );
}

export function timeControlOf(clock: string): TimeControl {
  const [minutes, seconds = 0] = clock.split('+').map(Number);
  return { start: Math.round(minutes * 60_000), increment: Math.round(seconds * 1000) };
}

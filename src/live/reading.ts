// The clocks as the server last gave them, and as they must be by now.
import type { Player } from '../game/types.js';
import type { RoomView, TimeLeft } from './protocol.js';

export interface Reading {
  readonly left: TimeLeft;
  readonly running: Player | null;
  /** By `performance.now()`, which no change of the device's time disturbs. */
  readonly at: number;
  /** What `Date.now()` was ahead of that. The gap grows while a device sleeps. */
  readonly gap: number;
}

/** The network's own unevenness, which is not worth making a clock stutter for. */
const JITTER = 100;

export function leftNow({ left, running, at }: Reading): TimeLeft {
  if (!running) return left;
  return { ...left, [running]: Math.max(0, Math.round(left[running] - (performance.now() - at))) };
}

/** `before` is the last reading of the same position, if there is one. */
export function readingOf(
  { clock }: RoomView,
  left: TimeLeft,
  roundTrip: number,
  before: Reading | null,
): Reading {
  const now = performance.now();
  const reading = {
    left,
    running: clock?.running ?? null,
    at: now - roundTrip / 2,
    gap: Date.now() - now,
  };
  const { running } = reading;
  const isSame =
    running &&
    before?.running === running &&
    Math.abs(leftNow(before)[running] - leftNow(reading)[running]) < JITTER;
  return isSame ? { ...before, gap: reading.gap } : reading;
}

/** A guess for the moment until the server answers. */
export function afterSleep(reading: Reading): Reading {
  const slept = Date.now() - performance.now() - reading.gap;
  return slept > 1000 ? { ...reading, at: reading.at - slept, gap: reading.gap + slept } : reading;
}

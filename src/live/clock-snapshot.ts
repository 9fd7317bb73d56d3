// The clocks as the server last sent them, and their values now.
import type { Player } from '../game/types.js';
import type { RoomView, TimeLeft } from './protocol.js';

export interface ClockSnapshot {
  readonly left: TimeLeft;
  readonly running: Player | null;
  /**
   * When the server read the clocks, by `performance.now()`, which does not jump when the device's time
   * is set. It may stop while the device sleeps, so the server is asked again when the page wakes.
   */
  readonly at: number;
}

/**
 * A smaller difference than this, in milliseconds, is network jitter. It is ignored, so that the digits
 * do not jump.
 */
const JITTER = 100;

export function timeLeftNow({ left, running, at }: ClockSnapshot): TimeLeft {
  if (!running) return left;
  return { ...left, [running]: Math.max(0, Math.round(left[running] - (performance.now() - at))) };
}

/** `before` is the last snapshot of the same position, if there is one. */
export function clockSnapshotOf(
  { clock }: RoomView,
  left: TimeLeft,
  roundTrip: number,
  before: ClockSnapshot | null,
): ClockSnapshot {
  const now = performance.now();
  const clockSnapshot = {
    left,
    running: clock?.running ?? null,
    at: now - roundTrip / 2,
  };
  const { running } = clockSnapshot;
  const isSame =
    running &&
    before?.running === running &&
    Math.abs(timeLeftNow(before)[running] - timeLeftNow(clockSnapshot)[running]) < JITTER;
  return isSame ? before : clockSnapshot;
}

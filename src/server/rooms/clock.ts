// A room's clock. It is pure: the time is given to it.
import { playerOfMove } from '../../game/game.js';
import type { Game, Player } from '../../game/types.js';
import type { TimeLeft } from '../../live/protocol.js';
import { timeControlOf } from '../../live/time-control.js';
import type { Room } from './room.js';

export type Clock = NonNullable<Room['clock']>;

export interface Time {
  readonly now: number;
  /**
   * The total length of all outages, in which no server could take a move. Only differences between
   * values are used.
   */
  readonly down: number;
}

/** The most network delay that is refunded to a move, in milliseconds. */
export const LONGEST_LAG = 500;
/** A take-back does not leave a player less than this, unless they had less already. */
const LEAST_AFTER_UNDO = 1000;

export function newClock(setting?: string | null): Clock | undefined {
  if (!setting) return undefined;
  const { start } = timeControlOf(setting);
  return { setting, left: { x: start, o: start }, running: null, timedFrom: null };
}

/** What the side on move has left, with `lag` given back. It is below zero once that has run out. */
export function remaining({ left, running }: Clock, { now, down }: Time, lag = 0): number {
  if (!running) return Infinity;
  const spent = now - running.since - Math.max(0, down - running.down) - lag;
  return left[running.side] - Math.max(0, Math.round(spent));
}

export function timeLeft(clock: Clock, time: Time, lag = 0): TimeLeft {
  const { left, running } = clock;
  return running ? { ...left, [running.side]: Math.max(0, remaining(clock, time, lag)) } : left;
}

/** The clock after the position has gone from `before` to `after`, in the same game. */
export function afterChange(
  clock: Clock,
  before: Game,
  after: Game,
  time: Time,
  lag: number,
): Clock {
  const { increment } = timeControlOf(clock.setting);
  const had = before.moves.length;
  const has = after.moves.length;
  const left = { ...timeLeft(clock, time, has > had ? lag : 0) };
  if (has > had && clock.running) left[clock.running.side] += increment;
  // A move that is taken back loses what it added, and the time that it took stays spent.
  for (let move = Math.max(has, clock.timedFrom ?? had); move < had; move++) {
    const side = playerOfMove(before, move);
    left[side] = Math.max(left[side] - increment, Math.min(left[side], LEAST_AFTER_UNDO));
  }
  // The clocks start once each side has moved, and no take-back stops them again.
  const timedFrom =
    clock.timedFrom === null ? (has >= 2 ? has : null) : Math.min(clock.timedFrom, has);
  const side = timedFrom === null ? null : after.currentPlayer;
  return { ...clock, left, timedFrom, running: side && { side, since: time.now, down: time.down } };
}

export function stopped(clock: Clock, time: Time): Clock {
  return { ...clock, left: timeLeft(clock, time), running: null };
}

/** The side that is out of time, if one is. The opponent's move may still be on its way. */
export function sideOutOfTime(
  { clock }: Room,
  time: Time,
  actor?: Player | null,
  lag = 0,
): Player | null {
  if (!clock?.running) return null;
  const { side } = clock.running;
  return remaining(clock, time, actor === side ? lag : LONGEST_LAG) < 0 ? side : null;
}

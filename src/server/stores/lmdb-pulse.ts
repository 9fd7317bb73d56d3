// The embedded store's time and heartbeats. One process has the folder, so the latest pulse is in memory.
import { steadyTime } from './steady-time.js';
import type { Heartbeat, Pulse, TimeSource } from './store.js';

/** A pulse as it is stored. */
export type PulseEntry = [last: number, down: number, until: number];

export function lmdbTimeSource(
  stored: PulseEntry | undefined,
  save: (entry: PulseEntry) => Promise<unknown>,
): TimeSource {
  const now = steadyTime(stored?.[0] ?? 0);
  const [last, down, until] = stored ?? [now(), 0, 0];
  let pulse: Pulse = { last, down, until };
  const savePulse = (next: Pulse): Promise<unknown> => save([next.last, next.down, next.until]);

  return {
    now,
    async pulse(beat) {
      if (!beat) return pulse;
      const written = afterBeat(pulse, beat, now());
      await savePulse(written);
      // A beat counts from when it was stored. One that waited for the disk would otherwise hide part of the wait.
      pulse = afterBeat(pulse, beat, now());
      const current = pulse;
      if (current.down !== written.down) await savePulse(current);
      return current;
    },
  };
}

function afterBeat(pulse: Pulse, beat: Heartbeat, now: number): Pulse {
  const gap = now - pulse.last;
  const down = pulse.down + (gap >= beat.outage ? gap : 0);
  const until = Math.max(pulse.until, beat.until);
  return { last: now, down, until: until + down > now ? until : 0 };
}

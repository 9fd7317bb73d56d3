// Redis's own clock is the time for every process, so theirs need not agree.
import type { Redis } from 'ioredis';
import { PREFIX } from './redis-client.js';
import type { Heartbeat, Pulse, TimeSource } from './store.js';

/**
 * Redis stamps a beat as it runs it, so one that was held up cannot hide a gap. The time is Redis's plus
 * `shift`. That grows if Redis's clock has been set back: by its own last reading, or by the caller's
 * estimate, which is never ahead otherwise. Such a gap cannot be measured, so it counts as an outage
 * however short it seems, from the `earlier` pulse if one is given. Where TIME is forbidden, the caller's time of day is used.
 */
const PULSE = `
  local date, estimate, wanted, outage = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4])
  local stored = redis.call('HMGET', KEYS[1], 'last', 'down', 'until', 'time', 'shift')
  local down, ends, shift = tonumber(stored[2]) or 0, tonumber(stored[3]) or 0, tonumber(stored[5]) or 0
  local clock, now, time, back = redis.pcall('TIME'), date, 0, 0
  if clock[1] then
    time = clock[1] * 1000 + math.floor(clock[2] / 1000)
    back = math.max(0, (tonumber(stored[4]) or 0) - time, estimate - time - shift)
    shift = shift + back
    now = time + shift
  end
  local last = tonumber(stored[1]) or now
  if wanted or back > 0 then
    if back > 0 or now - last >= outage then down = down + math.max(0, now - last) end
    local earlier, earlierDown = tonumber(ARGV[5]), tonumber(ARGV[6])
    if back > 0 and earlier then down = math.max(down, earlierDown + now - earlier) end
    last = math.max(last, now)
    ends = math.max(ends, wanted or 0)
    if ends + down <= now then ends = 0 end
    redis.call('HSET', KEYS[1], 'last', last, 'down', down, 'until', ends, 'time', time, 'shift', shift)
  end
  return { last, down, ends, now, time }`;

/** More than two machines' clocks drift apart between pulses, in milliseconds. */
const DRIFT = 10;

/** A beat that takes this many milliseconds has met a stall. */
const SLOW = 1000;

const NO_TIME =
  'Redis refuses the TIME command, so clocks go by each process’s own time of day, and a stall may be charged to a player. Allow that command.';

export function redisTimeSource(redis: Redis, warn?: (line: string) => void): TimeSource {
  /** Redis's time less `performance.now()`. It is unknown before the first pulse, and without TIME. */
  let offset: number | undefined;
  let latest: Pulse | undefined;
  /** The last pulse before one that is on its way, or has timed out. */
  let unconfirmedSince: Pulse | undefined;
  let hasWarned = false;

  async function send(beat?: Heartbeat, earlier?: Pulse): Promise<Pulse> {
    const sentAt = performance.now();
    const estimate = offset === undefined ? 0 : Math.floor(sentAt + offset - DRIFT);
    const given = [Date.now(), estimate];
    if (beat) given.push(beat.until, beat.outage, ...(earlier ? [earlier.last, earlier.down] : []));
    const answer = await redis.eval(PULSE, 1, `${PREFIX}pulse`, ...given);
    const [last, down, until, now, time] = answer as number[];
    // Redis read its clock between the question and the answer. The offset moves only as far as that proves.
    const least = now - performance.now();
    const most = now - sentAt;
    offset = time ? Math.min(Math.max(offset ?? least, least), most) : undefined;
    if (!time && !hasWarned) warn?.(NO_TIME);
    hasWarned ||= !time;
    return { last, down, until };
  }

  return {
    now: () => (offset === undefined ? Date.now() : Math.round(performance.now() + offset)),
    async pulse(beat): Promise<Pulse> {
      const [earlier, sentAt] = [unconfirmedSince, performance.now()];
      unconfirmedSince ??= latest;
      latest = await send(beat, earlier);
      // If Redis's clock was set back during the stall, the stall looked shorter. Only a fresh estimate shows that.
      const hasMetStall = earlier !== undefined || performance.now() - sentAt >= SLOW;
      if (beat && hasMetStall) latest = await send(beat, unconfirmedSince);
      unconfirmedSince = undefined;
      return latest;
    },
  };
}

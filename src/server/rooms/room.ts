import { createHash } from 'node:crypto';
import { z } from 'zod';
import { RULES } from '../../game/rules/rules.js';
import type { Player } from '../../game/types.js';
import type { AnyOffer, Result } from '../../live/protocol.js';

const count = z.int().min(0);
export const player = z.enum(['x', 'o']);
export const board = z.object({ size: z.string().max(8), inARow: count, rule: z.enum(RULES) });
export const clockSetting = z.string().max(24).nullable().optional();
export const offer = z.object({
  type: z.enum(['undo', 'reset']),
  by: player,
  board: board.optional(),
  clock: clockSetting,
});
export const clock = z.object({
  setting: z.string(),
  /** In milliseconds, as of `running.since`. */
  left: z.object({ x: count, o: count }),
  /** Whose clock runs, since when, and the total of the service's outages then. */
  running: z.object({ side: player, since: count, down: count }).nullable(),
  /** The first move that was made with the clocks running. */
  timedFrom: count.nullable(),
});
const seat = z.object({
  /** A hash of the holder's secret. */
  key: z.string(),
  name: z.string().nullable(),
  /** The ids of the holder's last few acts, so that one sent twice is carried out once. */
  acts: z.array(z.string()),
});

/** The fields that a room has both in memory and in the store. */
export const sharedFields = z.object({
  created: count,
  /** When it was last written. */
  active: count,
  version: count,
  position: count,
  round: count,
  size: z.string(),
  inARow: count,
  rule: z.enum(RULES).optional(),
  first: player,
  moves: z.array(z.string()),
  score: z.object({ x: count, o: count, tie: count }),
  /** Who aborted the last game, until the position next changes. */
  aborted: player.optional(),
  request: z
    .object({ id: z.string(), side: player, name: z.string().nullable(), key: z.string() })
    .optional(),
  /** The watchers who asked while another's request was open, in the order in which they will be heard. */
  queue: z
    .array(z.object({ key: z.string(), name: z.string().nullable(), side: player.optional() }))
    .optional(),
  /** The last watcher to ask for a seat, and when their request lapses. */
  asker: z.object({ key: z.string(), until: count }).optional(),
  /** Who may take a seat back unasked: during that `round`, or with none at any time. */
  claims: z.array(z.object({ key: z.string(), side: player, round: count.optional() })).optional(),
  /** The last few who have held a seat. They are not seated again just for coming back. */
  former: z.array(z.object({ key: z.string(), isReplaced: z.boolean() })).optional(),
  declined: player.nullable(),
  seats: z.object({ x: seat.nullable(), o: seat.nullable() }),
});

export interface Room extends z.infer<typeof sharedFields> {
  result: Result | null;
  clock?: z.infer<typeof clock>;
  offer: AnyOffer | null;
}

/** Who sends an act, and what their page knows. */
export interface Actor {
  readonly key: string;
  readonly protocol: number;
}

/** The format in which a room is stored. It is also the first protocol in which the room can be played. */
export const formatOf = ({ rule, clock }: Room): 1 | 2 | 3 => (clock ? 3 : rule ? 2 : 1);

/** A secret is too long to guess, so a fast hash is enough. The room's name keeps its seats unlinked. */
export function keyOf(room: string, secret: string): string {
  return createHash('sha256').update(`${room} ${secret}`).digest('base64url');
}

export function sideOf({ seats }: Room, key: string): Player | null {
  return seats.x?.key === key ? 'x' : seats.o?.key === key ? 'o' : null;
}

/** The seats that somebody may take back, whoever is in them. */
export function claimsOf({ claims = [], round }: Room, key: string): Player[] {
  return claims.flatMap((claim) =>
    claim.key === key && (claim.round ?? round) === round ? claim.side : [],
  );
}

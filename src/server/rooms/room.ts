import { createHash } from 'node:crypto';
import { z } from 'zod';
import { GameError } from '../../game/error.js';
import { RULES } from '../../game/rules/rules.js';
import type { Player } from '../../game/types.js';
import type { Reply, RoomView } from '../../live/protocol.js';

const count = z.int().min(0);
const player = z.enum(['x', 'o']);
export const board = z.object({ size: z.string().max(8), inARow: count, rule: z.enum(RULES) });
export const clockSetting = z.string().max(24).nullable().optional();
export const offer = z.object({
  type: z.enum(['undo', 'reset']),
  by: player,
  board: board.optional(),
  clock: clockSetting,
});
const clock = z.object({
  setting: z.string(),
  /** In milliseconds, as of `running.since`. */
  left: z.object({ x: count, o: count }),
  /** Whose clock runs, since when, and the total of the service's outages then. */
  running: z.object({ side: player, since: count, down: count }).nullable(),
  /** The first move that was made with the clocks running. */
  timedFrom: count.nullable(),
  isOut: z.boolean(),
});
const seat = z.object({
  /** A hash of the holder's secret. */
  key: z.string(),
  name: z.string().nullable(),
  /** The ids of the holder's last few acts, so that one sent twice is carried out once. */
  acts: z.array(z.string()),
});

/** What is stored, as JSON. Every later release has to go on opening this; see docs/hosting.md. */
const stored = z.object({
  /** With a `rule` it is 2, and with a `clock` 3, so that a release that knows neither leaves the room alone. */
  format: z.literal([1, 2, 3]),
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
  resigned: player.nullable(),
  clock: clock.optional(),
  offer: offer.nullable(),
  request: z
    .object({ id: z.string(), side: player, name: z.string().nullable(), key: z.string() })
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

export type Room = Omit<z.infer<typeof stored>, 'format'>;

/** It is also the first protocol in which the room can be played. */
export const formatOf = ({ rule, clock }: Room): number => (clock ? 3 : rule ? 2 : 1);

export function encodeRoom(room: Room): string {
  return JSON.stringify({ ...room, format: formatOf(room) });
}

/** A room that cannot be read is refused, and so is never written over. */
export function decodeRoom(text: string): Room {
  try {
    const room = stored.parse(JSON.parse(text));
    if (room.format !== formatOf(room)) throw new Error('Its format and its fields disagree.');
    return room;
  } catch (cause) {
    const message = 'This room is damaged, or is from a newer release, so it is left as it is.';
    throw new GameError('storage', message, { cause });
  }
}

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

/** The room as one visitor sees it. */
export function replyFor(room: Room, key: string): Reply {
  const side = sideOf(room, key);
  const isReplaced = !side && room.former?.some((one) => one.key === key && one.isReplaced);
  const standing = room.request?.key === key ? 'asking' : isReplaced ? 'replaced' : undefined;
  const [claim] = side ? [] : claimsOf(room, key);
  return { room: viewOf(room), side, ...(standing && { standing }), ...(claim && { claim }) };
}

/** Each field is named, so that nothing private can be sent by being added to the room. */
function viewOf(room: Room): RoomView {
  const { created, version, position, round, size, inARow, first, moves, score } = room;
  const { rule, resigned, clock, offer, request, declined, seats } = room;
  return {
    created,
    version,
    position,
    round,
    size,
    inARow,
    ...(rule && { rule }),
    first,
    moves,
    score,
    resigned,
    ...(clock && {
      clock: { setting: clock.setting, running: clock.running?.side ?? null, isOut: clock.isOut },
    }),
    offer,
    ...(request && { request: { id: request.id, side: request.side, name: request.name } }),
    declined,
    seats: { x: seats.x && { name: seats.x.name }, o: seats.o && { name: seats.o.name } },
  };
}

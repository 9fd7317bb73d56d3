import { createHash } from 'node:crypto';
import { z } from 'zod';
import { GameError } from '../game/error.js';
import type { Player } from '../game/types.js';
import type { RoomView } from '../live/protocol.js';

const FORMAT = 1;

const count = z.int().min(0);
const player = z.enum(['x', 'o']);
const seat = z.object({
  /** A hash of the holder's secret. */
  key: z.string(),
  name: z.string().nullable(),
  /** The ids of the holder's last few acts, so that one sent twice is carried out once. */
  acts: z.array(z.string()),
});

/** What is stored, as JSON. Every later release has to go on opening this; see docs/live.md. */
const stored = z.object({
  format: z.literal(FORMAT),
  created: count,
  /** When it was last written. */
  active: count,
  version: count,
  position: count,
  round: count,
  size: z.string(),
  inARow: count,
  first: player,
  moves: z.array(z.string()),
  score: z.object({ x: count, o: count, tie: count }),
  resigned: player.nullable(),
  offer: z.object({ type: z.enum(['undo', 'reset']), by: player }).nullable(),
  declined: player.nullable(),
  seats: z.object({ x: seat.nullable(), o: seat.nullable() }),
});

export type Room = Omit<z.infer<typeof stored>, 'format'>;

export function encodeRoom(room: Room): string {
  return JSON.stringify({ format: FORMAT, ...room });
}

/** A room that cannot be read is refused, and so is never written over. */
export function decodeRoom(text: string): Room {
  try {
    return stored.parse(JSON.parse(text));
  } catch (cause) {
    const message = 'This room is damaged, or is from a newer release, so it is left as it is.';
    throw new GameError('storage', message, { cause });
  }
}

/** A secret has 256 random bits, so a fast hash is enough. The room's name keeps its seats unlinked. */
export function keyOf(room: string, secret: string): string {
  return createHash('sha256').update(`${room} ${secret}`).digest('base64url');
}

export function sideOf({ seats }: Room, key: string): Player | null {
  return seats.x?.key === key ? 'x' : seats.o?.key === key ? 'o' : null;
}

/** Each field is named, so that nothing private can be sent by being added to the room. */
export function viewOf(room: Room): RoomView {
  const { created, version, position, round, size, inARow, first, moves, score } = room;
  const { resigned, offer, declined, seats } = room;
  return {
    created,
    version,
    position,
    round,
    size,
    inARow,
    first,
    moves,
    score,
    resigned,
    offer,
    declined,
    seats: { x: seats.x && { name: seats.x.name }, o: seats.o && { name: seats.o.name } },
  };
}

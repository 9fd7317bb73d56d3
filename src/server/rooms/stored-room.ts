// What is stored, as JSON. Every later release has to go on opening this; see docs/hosting.md.
import { z } from 'zod';
import { GameError } from '../../game/error.js';
import { opponentOf } from '../../game/game.js';
import type { Offer } from '../../live/protocol.js';
import { fromEarlierFields, toEarlierFields } from '../../live/result.js';
import { withoutDraw } from './earlier-releases.js';
import { clock, formatOf, offer, player, sharedFields, type Room } from './room.js';

const stored = sharedFields.extend({
  /** With a `rule` it is 2, and with a `clock` 3, so that a release that knows neither leaves the room alone. */
  format: z.literal([1, 2, 3]),
  /** Who has resigned, or run out of time if the clock `isOut`. */
  resigned: player.nullable(),
  clock: clock.extend({ isOut: z.boolean() }).optional(),
  offer: offer.nullable(),
  drawOffer: player.optional(),
  /** A game that has been drawn by agreement. The other fields are then those of `withoutDraw`. */
  drawn: z.object({ moves: z.array(z.string()), clock: clock.optional() }).optional(),
});

export type StoredRoom = z.infer<typeof stored>;

export function toStored(room: Room): StoredRoom {
  const { result, clock, offer, ...shared } = withoutDraw(room);
  const { resigned, isOut } = toEarlierFields(result);
  const isDrawn = room.result?.ending === 'agreed';
  return {
    ...shared,
    format: formatOf(room),
    resigned,
    clock: clock && { ...clock, isOut },
    offer: offer as Offer | null,
    drawOffer: room.offer?.type === 'draw' ? room.offer.by : undefined,
    drawn: isDrawn ? { moves: room.moves, clock: room.clock } : undefined,
  };
}

export function fromStored(fields: StoredRoom): Room {
  const { drawOffer, drawn, ...rest } = fields;
  const offer = drawOffer ? { type: 'draw' as const, by: drawOffer } : rest.offer;
  const room: Room = { ...rest, offer, result: fromEarlierFields(fields) };
  if (!drawn) return room;
  return {
    ...room,
    ...drawn,
    result: { ending: 'agreed', winner: null },
    round: room.round - 1,
    first: opponentOf(room.first),
  };
}

export function encodeRoom(room: Room): string {
  return JSON.stringify(toStored(room));
}

/** A room that cannot be read is refused, and so is never written over. */
export function decodeRoom(text: string): Room {
  try {
    const fields = stored.parse(JSON.parse(text));
    const room = fromStored(fields);
    if (fields.format !== formatOf(room)) throw new Error('Its format and its fields disagree.');
    return room;
  } catch (cause) {
    const message = 'This room is damaged, or is from a newer release, so it is left as it is.';
    throw new GameError('storage', message, { cause });
  }
}

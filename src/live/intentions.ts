// What the tag's methods send, given what is known of the room.
import { GameError, isRecord } from '../game/error.js';
import { createGame, isSameBoard, opponentOf } from '../game/game.js';
import { readSize, sizeName } from '../game/size.js';
import { readKeyword } from '../game/read.js';
import type { GameOptions } from '../game/types.js';
import type { LiveContext } from './context.js';
import type { Intention } from './protocol.js';
import { readClock } from './time-control.js';

export interface NextBoard extends Pick<GameOptions, 'size' | 'inARow' | 'rule'> {
  /** `null` is none, and one that is left out stays. */
  readonly clock?: number | string | null;
}

/**
 * Returns `intention`, or throws if the server's protocol is too old for it. That server would only
 * call it malformed.
 */
function requireProtocol(
  { protocol, room }: LiveContext,
  what: string,
  intention: Intention,
  since = 2,
): Intention {
  if (protocol >= since || !room) return intention;
  throw new GameError('failed', `The server is too old for ${what}: update it.`);
}

/** `next` may be an event, if the method is used as a listener. */
export function toReset(context: LiveContext, next?: NextBoard): Intention {
  const { game } = context;
  const given: NextBoard = isRecord(next) ? next : {};
  const size = given.size == null ? sizeName(game) : sizeName(readSize(given.size));
  const inARow = given.inARow ?? (size === sizeName(game) ? game.inARow : null);
  const wanted = createGame({ size, inARow, rule: given.rule ?? game.rule });
  const board = { size, inARow: wanted.inARow, rule: wanted.rule ?? 'free' };
  const reset: Intention = isSameBoard(wanted, game)
    ? { type: 'reset' }
    : requireProtocol(context, 'a change of board', { type: 'reset', board });
  const clock = given.clock == null ? given.clock : readClock(given.clock);
  if (clock === undefined || clock === (context.room?.clock?.setting ?? null)) return reset;
  return requireProtocol(context, 'a clock', { ...reset, type: 'reset', clock }, 3);
}

/** `wanted` may be an event too, a browser's or a framework's. */
export function toSit(context: LiveContext, wanted: unknown): Intention {
  const isAny = wanted == null || 'preventDefault' in Object(wanted);
  const side = isAny ? undefined : readKeyword('side', wanted, ['x', 'o']);
  return requireProtocol(context, 'a change of seats', {
    type: 'sit',
    side,
    name: context.target?.name,
  });
}

export function toStand(context: LiveContext): Intention {
  return requireProtocol(context, 'a change of seats', { type: 'stand' });
}

export function toOfferDraw(context: LiveContext): Intention {
  return requireProtocol(context, 'a draw', { type: 'draw' }, 4);
}

export function toAbort(context: LiveContext): Intention {
  return requireProtocol(context, 'an abort', { type: 'abort' }, 4);
}

/** The id of the request for a seat that this visitor can answer, if there is one. */
export function requestToAnswer({ room, side }: LiveContext): string | undefined {
  return side && room?.request?.side === opponentOf(side) ? room.request.id : undefined;
}

export function toAccept(context: LiveContext): Intention {
  const { room, side, protocol } = context;
  const request = requestToAnswer(context);
  if (request) return { type: 'accept', request };
  const offer = room?.offer;
  if (room && (!offer || offer.by === side))
    throw new GameError('not-your-turn', 'There is nothing to accept.');
  return protocol > 1 || !offer
    ? { type: 'accept', offer: offer ?? undefined }
    : { type: offer.type };
}

export function toDecline(context: LiveContext): Intention {
  const { room, protocol, standing } = context;
  const isOwn = standing === 'asking' || standing === 'queued';
  const request = isOwn ? room?.request?.id : requestToAnswer(context);
  if (request) return { type: 'decline', request };
  return protocol > 1 && room?.offer ? { type: 'decline', offer: room.offer } : { type: 'decline' };
}

// Pure functions that give, request and vacate seats.
import { opponentOf } from '../../game/game.js';
import type { Player } from '../../game/types.js';
import type { Act, Join, Refusal } from '../../live/protocol.js';
import { RefusalError } from './refusals.js';
import { claimsOf, keyOf, sideOf, type Room } from './room.js';

export interface SeatContext {
  /** The keys of those who are connected. */
  readonly here: readonly string[];
  readonly now: number;
}

interface Asker {
  readonly key: string;
  readonly name: string | null;
}

const SIDES = ['x', 'o'] as const;
const FORMER_REMEMBERED = 8;
const LASTING_CLAIMS = 8;
/** How long a request stands. If others are watching, its asker then has to leave them a turn. */
const REQUEST_DURATION = 45_000;
const REQUEST_COOLDOWN = 15_000;

/** Gives a newcomer the first free seat. It returns the same room if there is nothing to change. */
export function arrive(room: Room, key: string, { name, watch, away }: Join): Room {
  if (away) return room;
  const side = sideOf(room, key);
  const held = side && room.seats[side];
  if (!side || !held) {
    const free = SIDES.find((side) => !room.seats[side]);
    const staysWatching = watch || room.former?.some((one) => one.key === key);
    return free && !staysWatching ? seat(room, free, key, name) : room;
  }
  // This is written before the holder is answered, so an `accept` that races with it cannot win too.
  const kept = room.request?.side === side ? { ...room, request: undefined } : room;
  if (name === null || name === held.name) return kept;
  return { ...kept, seats: { ...room.seats, [side]: { ...held, name } } };
}

/** Ends a request that has lapsed, and opens the next one in the queue. */
export function expireRequest(room: Room, seatContext: SeatContext): Room {
  return withNextRequest(withoutLapsedRequest(room, seatContext), seatContext);
}

/** A request lapses once the holder is back, the asker has gone, or its time is up. */
function withoutLapsedRequest(room: Room, { here, now }: SeatContext): Room {
  const { request, asker } = room;
  if (!request) return room;
  const holder = room.seats[request.side];
  // A request that an earlier release stored has no time of its own.
  const until = asker?.key === request.key ? asker.until : room.active + REQUEST_DURATION;
  const stands = holder && !here.includes(holder.key) && here.includes(request.key) && now < until;
  return stands ? room : { ...room, request: undefined };
}

/** A watcher leaves the queue by going, by getting a seat, or when no seat that they want has an absent holder. */
function withNextRequest(room: Room, seatContext: SeatContext): Room {
  if (!room.queue) return room;
  const { here } = seatContext;
  const seatFor = (wanted?: Player): Player | undefined =>
    (wanted ? [wanted] : SIDES).find((side) => {
      const holder = room.seats[side];
      return holder && !here.includes(holder.key);
    });
  const queue = room.queue.filter(
    ({ key, side }) => here.includes(key) && !sideOf(room, key) && seatFor(side),
  );
  const next = room.request ? undefined : queue.shift();
  if (queue.length > 0 && queue.length === room.queue.length) return room;
  const shorter = { ...room, queue: queue.length > 0 ? queue : undefined };
  return next ? ask(shorter, seatFor(next.side) as Player, next, seatContext) : shorter;
}

export function isQueued({ queue }: Room, key: string): boolean {
  return Boolean(queue?.some((one) => one.key === key));
}

/** Whether an act is about seats, and so for `judgeSeats`. */
export function isAboutSeats({ intention }: Act): boolean {
  return intention.type === 'sit' || intention.type === 'stand' || 'request' in intention;
}

/** Carries out an act about seats, or throws a `GameError`. */
export function judgeSeats(room: Room, key: string, act: Act, seatContext: SeatContext): Room {
  return withNextRequest(afterAct(room, key, act, seatContext), seatContext);
}

function afterAct(
  stored: Room,
  key: string,
  { id, intention }: Act,
  seatContext: SeatContext,
): Room {
  const room = expireRequest(stored, seatContext);
  const side = sideOf(stored, key);
  if (intention.type === 'sit') {
    if (!side) return sit(room, { key, name: intention.name ?? null }, intention.side, seatContext);
    if (side === (intention.side ?? side)) return room;
    throw refusal('You have a seat already: give it up first.');
  }
  if (intention.type === 'stand') return side ? vacate(room, side, false) : room;

  const { request } = room;
  const own = side && room.seats[side];
  if (own?.acts.includes(id)) return room;
  if (intention.type === 'decline' && isQueued(room, key))
    return { ...room, queue: room.queue?.filter((one) => one.key !== key) };
  if (!request || !('request' in intention) || intention.request !== request.id)
    throw refusal('That request is no longer open.');
  if (intention.type === 'decline' && request.key === key) return { ...room, request: undefined };
  if (!own || side !== opponentOf(request.side))
    throw refusal('Only the player in the other seat can answer that.');

  const seats = { ...room.seats, [side]: { ...own, acts: [...own.acts.slice(-3), id] } };
  const answered = { ...room, seats, request: undefined };
  if (intention.type === 'decline') return answered;
  return takeOver(answered, request.side, request);
}

function sit(room: Room, asker: Asker, wanted: Player | undefined, seatContext: SeatContext): Room {
  const sides = wanted ? [wanted] : SIDES;
  const free = sides.find((side) => !room.seats[side]);
  const own = sides.find((side) => claimsOf(room, asker.key).includes(side));
  const wasReplaced = room.former?.some(({ key, isReplaced }) => key === asker.key && isReplaced);
  if (own && (wasReplaced || !free)) return takeOver(room, own, asker);
  if (free) return seat(room, free, asker.key, asker.name);

  const isAway = (side: Player): boolean => !seatContext.here.includes(room.seats[side]?.key ?? '');
  const side = sides.find(isAway);
  if (!side) {
    const cause = wanted
      ? 'That seat’s holder is here.'
      : 'Both seats are taken, and their holders are here.';
    throw refusal(cause, 'seat-held');
  }
  const { request } = room;
  if (!request || request.key === asker.key)
    return request?.side === side ? room : ask(room, side, asker, seatContext);

  const other = opponentOf(request.side);
  if (!sides.includes(other) || !isAway(other)) return enqueue(room, asker, wanted);
  // With both holders away, nobody could agree. Two watchers may carry on, and the holders keep a claim for good.
  return takeOver(takeOver(withLastingClaims(room), request.side, request), other, asker);
}

/** Without a queue, whoever asked fastest would always be heard, and a new secret makes a new watcher. */
function enqueue(room: Room, asker: Asker, side: Player | undefined): Room {
  if (isQueued(room, asker.key)) return room;
  return { ...room, queue: [...(room.queue ?? []), { ...asker, side }] };
}

function ask(room: Room, side: Player, { key, name }: Asker, { here, now }: SeatContext): Room {
  // To withdraw a request and make it again gains no time.
  const until = room.asker?.key === key ? room.asker.until : 0;
  const areOthersWatching = here.some((other) => other !== key && !sideOf(room, other));
  if (now >= until && now < until + REQUEST_COOLDOWN && areOthersWatching)
    throw refusal(
      'Your request has lapsed, and others may ask first: try again soon.',
      'seat-rest',
    );
  // The id is the server's, so that no other request can ever have it.
  const request = { id: keyOf(`${room.created} ${room.version}`, key), key, name, side };
  return { ...room, request, asker: { key, until: now < until ? until : now + REQUEST_DURATION } };
}

function takeOver(room: Room, side: Player, { key, name }: Asker): Room {
  return seat(room.seats[side] ? vacate(room, side, true) : room, side, key, name);
}

function seat(room: Room, side: Player, key: string, name: string | null): Room {
  return {
    ...room,
    seats: { ...room.seats, [side]: { key, name, acts: [] } },
    request: room.request?.key === key ? undefined : room.request,
    former: room.former?.filter((one) => one.key !== key),
  };
}

/** The game and the score stay. Any offer or request is cleared, since it involved the player who left. */
function vacate(room: Room, side: Player, isReplaced: boolean): Room {
  const key = room.seats[side]?.key ?? '';
  const { round } = room;
  const claims = room.claims?.filter((claim) => (claim.round ?? round) === round) ?? [];
  const isFirstHolder = !claims.some((claim) => claim.side === side && claim.round === round);
  return {
    ...room,
    seats: { ...room.seats, [side]: null },
    former: [...(room.former ?? []), { key, isReplaced }].slice(-FORMER_REMEMBERED),
    claims: isFirstHolder ? [...claims, { key, side, round }] : claims,
    offer: null,
    declined: null,
    request: undefined,
  };
}

/** The oldest are kept, so that nobody can push them out by taking over again and again. */
function withLastingClaims(room: Room): Room {
  const { claims = [], seats } = room;
  if (claims.filter(({ round }) => round === undefined).length >= LASTING_CLAIMS) return room;
  return {
    ...room,
    claims: [...claims, ...SIDES.map((side) => ({ key: seats[side]?.key ?? '', side }))],
  };
}

function refusal(message: string, reason?: Refusal['reason']): RefusalError {
  return new RefusalError('not-your-turn', reason, message);
}

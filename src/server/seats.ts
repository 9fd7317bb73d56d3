// Who sits where. It is pure. `isHere` says whether the holder of a key is connected.
import { GameError } from '../game/error.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import type { Act, Join } from '../live/protocol.js';
import { sideOf, type Room } from './room.js';

export type IsHere = (key: string) => boolean;

const SIDES = ['x', 'o'] as const;
const FORMER_REMEMBERED = 8;

/** Gives a newcomer the first free seat. It returns the same room if there is nothing to change. */
export function arrive(room: Room, key: string, { name, watch }: Join): Room {
  const side = sideOf(room, key);
  const held = side && room.seats[side];
  if (!side || !held) {
    const free = SIDES.find((side) => !room.seats[side]);
    const staysUp = watch || room.former?.some((one) => one.key === key);
    return free && !staysUp ? seat(room, free, key, name) : room;
  }
  // This is written before the holder is answered, so an `accept` that races with it cannot win too.
  const kept = room.request?.side === side ? { ...room, request: undefined } : room;
  if (name === null || name === held.name) return kept;
  return { ...kept, seats: { ...room.seats, [side]: { ...held, name } } };
}

/** A request lapses once the holder is back, or the asker has gone. */
export function lapse(room: Room, isHere: IsHere): Room {
  const { request } = room;
  const holder = request && room.seats[request.side];
  const stands = !request || (holder && !isHere(holder.key) && isHere(request.key));
  return stands ? room : { ...room, request: undefined };
}

/** Whether an act is about seats, and so for `judgeSeats`. */
export function isAboutSeats({ intention }: Act): boolean {
  return intention.type === 'sit' || intention.type === 'stand' || 'request' in intention;
}

/** Carries out an act about seats, or throws a `GameError`. */
export function judgeSeats(
  stored: Room,
  key: string,
  { id, intention }: Act,
  isHere: IsHere,
): Room {
  const [room, side] = [lapse(stored, isHere), sideOf(stored, key)];
  if (intention.type === 'sit') {
    if (!side) return sit(room, { id, key, name: intention.name ?? null }, intention.side, isHere);
    if (side === (intention.side ?? side)) return room;
    throw refusal('You have a seat already: give it up first.');
  }
  if (intention.type === 'stand') return side ? vacate(room, side, false) : room;

  const [{ request }, own] = [room, side && room.seats[side]];
  if (own?.acts.includes(id)) return room;
  if (!request || !('request' in intention) || intention.request !== request.id)
    throw refusal('That request is no longer open.');
  if (intention.type === 'decline' && request.key === key) return { ...room, request: undefined };
  if (!own || side !== opponentOf(request.side))
    throw refusal('Only the player in the other seat can answer that.');

  const seats = { ...room.seats, [side]: { ...own, acts: [...own.acts.slice(-3), id] } };
  const answered = { ...room, seats, request: undefined };
  if (intention.type === 'decline') return answered;
  return seat(vacate(answered, request.side, true), request.side, request.key, request.name);
}

function sit(
  room: Room,
  asker: { id: string; key: string; name: string | null },
  wanted: Player | undefined,
  isHere: IsHere,
): Room {
  const sides = wanted ? [wanted] : SIDES;
  const free = sides.find((side) => !room.seats[side]);
  if (free) return seat(room, free, asker.key, asker.name);

  const side = sides.find((side) => !isHere(room.seats[side]?.key ?? ''));
  if (!side)
    throw refusal(
      wanted ? 'That seat’s holder is here.' : 'Both seats are taken, and their holders are here.',
    );
  if (!room.request) return { ...room, request: { ...asker, side } };
  if (room.request.key !== asker.key) throw refusal('Somebody else is asking for a seat.');
  return room.request.side === side ? room : { ...room, request: { ...asker, side } };
}

function seat(room: Room, side: Player, key: string, name: string | null): Room {
  return {
    ...room,
    seats: { ...room.seats, [side]: { key, name, acts: [] } },
    request: room.request?.key === key ? undefined : room.request,
    former: room.former?.filter((one) => one.key !== key),
  };
}

/** The game and the score stay. What was being agreed was between other people, and goes. */
function vacate(room: Room, side: Player, isReplaced: boolean): Room {
  const key = room.seats[side]?.key ?? '';
  return {
    ...room,
    seats: { ...room.seats, [side]: null },
    former: [...(room.former ?? []), { key, isReplaced }].slice(-FORMER_REMEMBERED),
    ...{ offer: null, declined: null, request: undefined },
  };
}

function refusal(message: string): GameError {
  return new GameError('not-your-turn', message);
}

import type { Reply, RoomView } from '../../live/protocol.js';
import { toEarlierFields } from '../../live/result.js';
import { timeLeft, type Time } from './clock.js';
import { withoutDraw } from './earlier-releases.js';
import { claimsOf, sideOf, type Actor, type Room } from './room.js';
import { isQueued } from './seats.js';

/** The room as one visitor sees it. */
export function replyFor(whole: Room, { key, protocol }: Actor, time: Time): Reply {
  const room = protocol < 4 ? withoutDraw(whole) : whole;
  const side = sideOf(room, key);
  const standing = side ? undefined : standingOf(room, key);
  const [claim] = side ? [] : claimsOf(room, key);
  return {
    room: viewOf(room),
    side,
    ...(standing && { standing }),
    ...(claim && { claim }),
    ...(room.clock && { timeLeft: timeLeft(room.clock, time) }),
  };
}

function standingOf(room: Room, key: string): Reply['standing'] {
  if (room.request?.key === key) return 'asking';
  if (isQueued(room, key)) return 'queued';
  return room.former?.some((one) => one.key === key && one.isReplaced) ? 'replaced' : undefined;
}

/** Each field is named, so that nothing private can be sent by being added to the room. */
function viewOf(room: Room): RoomView {
  const { created, version, position, round, size, inARow, first, moves, score } = room;
  const { rule, result, aborted, clock, offer, request, declined, seats } = room;
  const { resigned, isOut } = toEarlierFields(result);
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
    ...(result && { result }),
    ...(aborted && { aborted }),
    resigned,
    ...(clock && {
      clock: { setting: clock.setting, running: clock.running?.side ?? null, isOut },
    }),
    offer,
    ...(request && { request: { id: request.id, side: request.side, name: request.name } }),
    declined,
    seats: { x: seats.x && { name: seats.x.name }, o: seats.o && { name: seats.o.name } },
  };
}

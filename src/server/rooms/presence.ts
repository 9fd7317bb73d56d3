// A store lists a room's visitors as text: `side tab socket key protocol`. An earlier server that shares
// the store leaves out the last. One of ec5eb7d has only the first three, and for it a side never changes.
import type { Player } from '../../game/types.js';
import type { Presence } from '../../live/protocol.js';
import { sideOf, type Actor, type Room } from './room.js';

/** How often the server pings a connection, in milliseconds. */
export const PING = 5000;

export function visitorOf(
  room: Room | undefined,
  { key, protocol }: Actor,
  tab: string,
  socket: string,
): string {
  return `${(room && sideOf(room, key)) ?? 'watchers'} ${tab} ${socket} ${key} ${protocol}`;
}

function tabsIn(room: Room, visitors: string[]): (Actor & { tab: string })[] {
  return visitors.map((visitor) => {
    const [side, tab, , key = room.seats[side as 'x' | 'o']?.key ?? '', protocol = 1] =
      visitor.split(' ');
    return { tab, key, protocol: Number(protocol) };
  });
}

/** The key of each connection. */
export function keysIn(room: Room, visitors: string[]): string[] {
  return tabsIn(room, visitors).map(({ key }) => key);
}

/** A tab that has reconnected is listed twice for a while, and counts once. */
export function presenceIn(room: Room, visitors: string[]): Presence {
  const presence = { x: 0, o: 0, watchers: 0 };
  const keys = new Map(tabsIn(room, visitors).map(({ tab, key }) => [`${tab} ${key}`, key]));
  for (const key of keys.values()) presence[sideOf(room, key) ?? 'watchers']++;
  return presence;
}

/** The players who are here, and only on pages that know no draws. */
export function oldPagesIn(room: Room, visitors: string[]): Player[] {
  const tabs = tabsIn(room, visitors);
  return (['x', 'o'] as const).filter((side) => {
    const own = tabs.filter(({ key }) => sideOf(room, key) === side);
    return own.length > 0 && own.every(({ protocol }) => protocol < 4);
  });
}

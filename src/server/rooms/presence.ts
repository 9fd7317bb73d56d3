// A store lists a room's visitors as text: `side tab socket key`. A server of ec5eb7d that shares the
// store writes and reads only the first three, and for it a visitor's side never changes.
import type { Presence } from '../../live/protocol.js';
import { sideOf, type Room } from './room.js';

/** How often the server pings a connection, in milliseconds. */
export const PING = 5000;

export function visitorOf(
  room: Room | undefined,
  key: string,
  tab: string,
  socket: string,
): string {
  return `${(room && sideOf(room, key)) ?? 'watchers'} ${tab} ${socket} ${key}`;
}

function tabsIn(room: Room, visitors: string[]): { tab: string; key: string }[] {
  return visitors.map((visitor) => {
    const [side, tab, , key = room.seats[side as 'x' | 'o']?.key ?? ''] = visitor.split(' ');
    return { tab, key };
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

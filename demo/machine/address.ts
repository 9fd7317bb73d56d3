import { msg } from '@lit/localize';
import type { PageEvent } from './context.js';
import { recallRooms } from '../model/rooms.js';
import { isOnlineOffered } from '../model/server.js';
import { readLink } from '../model/link.js';

const plainAddress = (): string => location.href.split('#')[0];

/** What the page's address asks for. */
export function eventForAddress(): PageEvent {
  const [isPast, date] = /^#past(?:-(\d+))?$/.exec(location.hash) ?? [];
  if (isPast) return { type: 'openPast', date: date ? Number(date) : null };
  try {
    const link = readLink(location.hash);
    if (!link) return { type: 'openOwn' };
    if ('game' in link) return { type: 'openGuest', guest: link };
    if ('winIn' in link) return { type: 'openPuzzle', puzzleRequest: link };
    if (!isOnlineOffered)
      throw new Error(msg('It is an invite, and this site has no game server.'));
    // Whoever set a table up may open its invite to try it, and should not take a pupil's seat.
    const isHost = recallRooms().some(({ room, isHost }) => isHost && room === link.room);
    return { type: 'openRoom', visit: isHost ? { ...link, role: 'host' } : link };
  } catch (error) {
    return { type: 'badLink', error: error as Error };
  }
}

export function showAddress(address: string | null): void {
  tryTo(() => history.replaceState(null, '', address ?? plainAddress()));
}

/** Adds a history entry, so that Back returns to the current game. */
export function addHistoryEntry(state: string | null = null, address = plainAddress()): void {
  tryTo(() => history.pushState(state, '', address));
}

function tryTo(change: () => void): void {
  try {
    change();
  } catch {
    // Safari refuses many changes of address in a short time. The next change writes the current
    // address.
  }
}

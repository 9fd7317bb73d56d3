import { msg } from '@lit/localize';
import { currentEntry } from '../browser/history.js';
import { guestAt, type GuestEntry } from '../links/guest.js';
import { readLink } from '../links/link.js';
import { recallRooms } from '../online/rooms.js';
import { isOnlineOffered } from '../online/server.js';
import type { AddressEvent } from './context.js';

/** What the page's address asks for. */
export function eventForAddress(): AddressEvent {
  const [isPast, date] = /^#past(?:-(\d+))?$/.exec(location.hash) ?? [];
  if (isPast) return { type: 'openPast', date: date ? Number(date) : null };
  const [isAnalysis, id] = /^#analysis(?:-([\w-]+))?$/.exec(location.hash) ?? [];
  if (isAnalysis) return { type: 'openAnalysis', id: id ?? null };
  try {
    const link = readLink(location.hash);
    if (!link) return { type: 'openOwn' };
    if ('game' in link)
      return { type: 'openGuest', guest: guestAt(link, currentEntry().guest as GuestEntry) };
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

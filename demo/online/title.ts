import { msg } from '@lit/localize';
import { isAsked, isWaiting, type Online } from './online.js';
import { mostUrgent, waitingText } from './room-messages.js';
import type { KnownRoom } from './rooms.js';

/** The tab's title, which is all that is seen of a room while its player is in a chat. */
export function titleOf(online: Online | null, otherRooms: readonly KnownRoom[]): string {
  // While the page is in view, its header speaks for the other rooms.
  const other = document.hidden && mostUrgent(otherRooms);
  const status = (online && titleStatus(online)) ?? (other && waitingText(other));
  return status ? `${status} · ${msg('Tic-tac-toe')}` : msg('Tic-tac-toe');
}

function titleStatus(online: Online): string | undefined {
  const { room, game } = online.report ?? {};
  if (online.stage !== 'joined' || room?.connection !== 'online' || !room.side) return undefined;
  if (isWaiting(online)) return msg('Waiting for your friend');
  if (isAsked(room)) return msg('Waiting for your answer');
  return game?.currentPlayer === room.side ? msg('Your turn') : undefined;
}

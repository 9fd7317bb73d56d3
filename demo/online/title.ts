import { msg } from '@lit/localize';
import type { PageSnapshot } from '../machine/page.js';
import { isWaiting } from './invite-view.js';

/** The tab's title, which is all that is seen of a room while its player is in a chat. */
export function titleOf(snapshot: PageSnapshot): string {
  const status = titleStatus(snapshot);
  return status ? `${status} · ${msg('Tic-tac-toe')}` : msg('Tic-tac-toe');
}

function titleStatus(snapshot: PageSnapshot): string | undefined {
  const { room, game } = snapshot.context;
  if (!snapshot.matches({ room: 'joined' }) || room?.connection !== 'online' || !room.side)
    return undefined;
  if (isWaiting(snapshot)) return msg('Waiting for your friend');
  if (room.request || (room.offer && room.offer.by !== room.side))
    return msg('Waiting for your answer');
  return game?.currentPlayer === room.side ? msg('Your turn') : undefined;
}

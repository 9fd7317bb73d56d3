import { msg } from '@lit/localize';
import { isWaiting, type Online } from './online.js';

/** The tab's title, which is all that is seen of a room while its player is in a chat. */
export function titleOf(online: Online | null): string {
  const status = online && titleStatus(online);
  return status ? `${status} · ${msg('Tic-tac-toe')}` : msg('Tic-tac-toe');
}

function titleStatus(online: Online): string | undefined {
  const { room, game } = online.report ?? {};
  if (online.stage !== 'joined' || room?.connection !== 'online' || !room.side) return undefined;
  if (isWaiting(online)) return msg('Waiting for your friend');
  if (room.request || (room.offer && room.offer.by !== room.side))
    return msg('Waiting for your answer');
  return game?.currentPlayer === room.side ? msg('Your turn') : undefined;
}

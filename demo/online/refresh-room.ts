import { reportOf } from './online.js';
import { forgetRoom, listRoomGame, recallRooms, updateRoom, type KnownRoom } from './rooms.js';
import { loadLiveTag, SERVER } from './server.js';

/**
 * Updates a listed room, by watching it for a moment with a hidden tag. The tag uses a new secret, so
 * that the friend is not told that this player is back. Resolves to whether the server answered.
 */
export async function refreshRoom(known: KnownRoom): Promise<boolean> {
  try {
    await loadLiveTag();
  } catch {
    return false;
  }
  const tag = Object.assign(document.createElement('tic-tac-toe-live'), {
    hidden: true,
    server: SERVER,
    room: known.room,
    secret: crypto.getRandomValues(new Uint8Array(32)).join(''),
    watch: true,
    noCreate: true,
  });
  let hasAnswered = false;
  tag.addEventListener('room-change', ({ detail }) => {
    const latest = recallRooms().find(({ room }) => room === known.room);
    if (detail.connection !== 'online') return;
    hasAnswered = true;
    if (!latest) return;
    listRoomGame(reportOf(tag, detail), latest.side);
    updateRoom(latest, detail, tag.game);
  });
  tag.addEventListener('game-error', ({ detail }) => {
    hasAnswered = true;
    if (detail.error.reason === 'no-room') forgetRoom(known.room);
  });
  document.body.append(tag);
  await tag.settled;
  tag.remove();
  return hasAnswered;
}

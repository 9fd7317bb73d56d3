import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import { renderSVG } from 'uqr';
import { find } from './dom.js';
import { inviteTo } from './link.js';
import { showNotice } from './notice.js';
import { lay } from './preferences.js';
import { readStored, store } from './storage.js';

/** The game server marks the page that it serves. As static files, the demo has no Online. */
export const isOnlineOffered = document.documentElement.hasAttribute('data-live');

const TITLE = document.title;
const [NAME_KEY, ROOM_KEY] = ['name', 'room'].map((name) => `tic-tac-toe-demo:${name}`);
const nameField = find<HTMLInputElement>('#name');
let hasScript = false;

export function invitePromise(): string {
  return /^(localhost|127\.|\[::1\])/.test(location.hostname)
    ? 'This address works only on this computer. For other devices, run tic-tac-toe-server with --host.'
    : 'Send it to a friend. Whoever opens it first plays you, and others watch.';
}

/** The room that the visitor was last in on this board, so that trying something else loses nothing. */
export function lastRoom(size: string): string | null {
  return readStored(`${ROOM_KEY}:${size}`);
}

/** Puts a live game on the table. With no room, the tag makes one. */
export function goOnline(
  room: string | null,
  size: string,
  onChange: (board: TicTacToeLive) => void,
): TicTacToeLive {
  if (!hasScript) {
    // Only those who play online fetch its script.
    const script = Object.assign(document.createElement('script'), { src: 'tic-tac-toe-live.js' });
    script.onerror = (): void => {
      hasScript = false;
      showNotice('Online play could not be loaded. Check your connection, and choose it again.');
    };
    hasScript = Boolean(document.head.appendChild(script));
  }

  const board = document.createElement('tic-tac-toe-live');
  Object.assign(board, { room, size, name: nameField.value || null });
  const update = (): void => {
    if (!board.isConnected || !board.room) return;
    const isMyTurn =
      board.connection === 'online' &&
      board.side !== null &&
      board.game.currentPlayer === board.side;
    document.title = isMyTurn ? `Your turn · ${TITLE}` : TITLE;
    if (board.side) store(`${ROOM_KEY}:${board.size}`, board.room);
    history.replaceState(null, '', inviteTo(board.room));
    find<HTMLImageElement>('#qr img').src =
      `data:image/svg+xml,${encodeURIComponent(renderSVG(location.href, { border: 2 }))}`;
    onChange(board);
  };
  board.addEventListener('room-change', update);
  board.addEventListener('game-change', update);
  lay(board);
  return board;
}

export function leaveOnline(): void {
  document.title = TITLE;
}

find('#online-choice').hidden = !isOnlineOffered;
find('#share').hidden = !('share' in navigator);
find('#share').addEventListener('click', () => {
  // It rejects when the sheet is closed, which is no fault.
  navigator
    .share({ title: TITLE, text: 'Play me at tic-tac-toe.', url: location.href })
    .catch(() => undefined);
});
nameField.value = readStored(NAME_KEY) ?? '';
nameField.addEventListener('change', () => {
  store(NAME_KEY, nameField.value);
  const board = document.querySelector('tic-tac-toe-live');
  if (board) board.name = nameField.value;
});

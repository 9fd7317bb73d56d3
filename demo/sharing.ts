import type { Game } from 'tic-tac-toe-element/game';
import type { Choices } from './choices.js';
import { copy, find } from './dom.js';

/** What the person who opens a link to this game will find. */
export function promiseOf({ opponent }: Choices, game: Game): string {
  if (game.status !== 'playing')
    return 'A friend who opens it sees how this game ended, and can review it.';
  if (opponent !== 'friend')
    return 'A friend who opens it plays on from here, in your place, against the computer.';
  return `A friend who opens it plays ${game.currentPlayer?.toUpperCase()}’s next move, and sends a link back.`;
}

export function showPromise(text: string): void {
  find('#link-status').textContent = text;
  find('#link').hidden = true;
}

export async function copyLink(address: string, promise: string): Promise<void> {
  const field = find<HTMLInputElement>('#link');
  field.value = address;
  field.hidden = await copy(address);
  find('#link-status').textContent =
    `${field.hidden ? 'Link copied.' : 'Copy the link from here.'} ${promise}`;
  if (!field.hidden) field.select();
}

import { find } from './dom.js';
import { readStored, store } from './storage.js';

const FLAGS = ['sound', 'numbers'];
const keyOf = (flag: string): string => `tic-tac-toe-demo:${flag}`;

/** Puts a game on the table, with the settings that have nothing to do with whom it is against. */
export function lay(board: HTMLElement): void {
  board.setAttribute('confirm', 'small');
  for (const flag of FLAGS) board.toggleAttribute(flag, find<HTMLInputElement>(`#${flag}`).checked);
  find('#table').replaceChildren(board);
}

for (const flag of FLAGS) {
  const box = find<HTMLInputElement>(`#${flag}`);
  box.checked = readStored(keyOf(flag)) === 'on';
  box.addEventListener('change', () => {
    store(keyOf(flag), box.checked ? 'on' : 'off');
    find('#table > *').toggleAttribute(flag, box.checked);
  });
}

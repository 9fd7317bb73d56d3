import { find } from './dom.js';

let action: (() => void) | undefined;

/** Shows a line above the game, with one button. */
export function showNotice(text: string, label = 'OK', onPress?: () => void): void {
  find('#notice').hidden = false;
  find('#notice p').textContent = text;
  find('#leave').textContent = label;
  action = onPress;
}

export function hideNotice(): void {
  find('#notice').hidden = true;
}

find('#leave').addEventListener('click', () => {
  hideNotice();
  action?.();
  find('#table > *').focus();
});

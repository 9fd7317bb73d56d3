import { locate } from '../../game/squares.js';
import { squareOf, type BoardKeys } from '../board/board-keys.js';
import { scoreText } from '../panel/sentences.js';
import type { View } from '../panel/view.js';
import type { SpeechController } from './speech-controller.js';

/** Escape closes the modal, S says the score, and L finds the last move. Returns whether the key was one of those. */
export function handleShortcut(
  event: KeyboardEvent,
  view: View,
  boardKeys: BoardKeys,
  speech: SpeechController,
): boolean {
  const letter = letterOf(event);
  const last = view.game.moves.at(-1);
  if (event.key === 'Escape' && view.isModalOpen) view.closeModal();
  else if (letter === 's') speech.say(`${scoreText(view)} ${view.status}`);
  else if (letter !== 'l') return false;
  else if (!last) speech.say(view.messages.noMoves);
  // A square's name is read as focus arrives, so it needs saying only if focus is there already.
  else if (last !== squareOf(event)) boardKeys.focus(locate(view.game, last));
  else speech.say((event.target as Element).getAttribute('aria-label') ?? last);
  return true;
}

/** The Latin letter of a key. An Arabic or Japanese layout has none, so there it goes by position. */
export function letterOf({ key, code, ctrlKey }: KeyboardEvent): string | undefined {
  if (ctrlKey) return undefined;
  return (/^[ -~]$/.test(key) ? key : /^Key(.)$/.exec(code)?.[1])?.toLowerCase();
}

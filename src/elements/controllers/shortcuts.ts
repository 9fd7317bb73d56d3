import { locate, squareName } from '../../game/squares.js';
import { destination, squareOf } from '../board/board-keys.js';
import { isPress } from '../events/is-press.js';
import type { Feature, FeatureTable } from '../table/feature.js';
import { scoreText } from '../panel/sentences.js';

/** A key that the game uses stops here, so that it does not also turn a slide or close a dialog. */
export function onKeyDown(
  event: KeyboardEvent,
  table: FeatureTable,
  features: readonly Feature[],
): void {
  if (isPress(event)) return event.stopPropagation();
  // Alt and Command with an arrow belong to the browser's history.
  if (event.altKey || event.metaKey || !handle(event, table, features)) return;
  event.preventDefault();
  event.stopPropagation();
}

function handle(event: KeyboardEvent, table: FeatureTable, features: readonly Feature[]): boolean {
  const { view, focus, speech } = table;
  const { game } = view;
  const here = squareOf(event);
  const point = here && destination(event, focus.tabStop, game);
  if (point) {
    if (squareName(game, point) !== here) focus.focusSquare(point);
    return true;
  }
  if (features.some((feature) => feature.key?.(event, view))) return true;

  const [letter, last] = [letterOf(event), game.moves.at(-1)];
  if (event.key === 'Escape' && view.isModalOpen) table.source.dismiss();
  else if (letter === 's') speech.say(`${scoreText(view)} ${view.status}`);
  else if (letter !== 'l') return false;
  else if (!last) speech.say(view.messages.noMoves);
  // A square's name is read as focus arrives, so it needs saying only if focus is there already.
  else if (last === here) speech.say((event.target as Element).getAttribute('aria-label') ?? last);
  else focus.focusSquare(locate(game, last));
  return true;
}

/** The Latin letter of a key. An Arabic or Japanese layout has none, so there it goes by position. */
export function letterOf({ key, code, ctrlKey }: KeyboardEvent): string | undefined {
  if (ctrlKey) return undefined;
  return (/^[ -~]$/.test(key) ? key : /^Key(.)$/.exec(code)?.[1])?.toLowerCase();
}

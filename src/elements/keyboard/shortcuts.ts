import { locate, squareName } from '../../game/squares.js';
import { isPress } from '../events/is-press.js';
import type { View } from '../view/view.js';
import { hintText, scoreText } from '../announcements/sentences.js';
import type { FocusController } from './focus-controller.js';
import { destination, letterOf, squareOf, stepTo } from './navigation.js';

export interface KeyActions {
  readonly focus: FocusController;
  say(text: string): void;
  offersHint(): boolean;
  /** Closes whatever is uppermost, and says whether there was anything. */
  escape(): boolean;
}

/** A key that the game uses stops here, so that it does not also turn a slide or close a dialog. */
export function onKeyDown(event: KeyboardEvent, view: View, actions: KeyActions): void {
  if (isPress(event)) return event.stopPropagation();
  // Alt and Command with an arrow belong to the browser's history.
  if (event.altKey || event.metaKey || !handle(event, view, actions)) return;
  event.preventDefault();
  event.stopPropagation();
}

function handle(event: KeyboardEvent, view: View, actions: KeyActions): boolean {
  const { game, review, hint, messages, tabStop } = view;
  const here = squareOf(event);
  if (event.key === 'Escape') return actions.escape();

  const point = here && destination(event, tabStop, game);
  if (point) {
    if (squareName(game, point) !== here) actions.focus.focusSquare(point);
    return true;
  }
  const move = review && stepTo(event, review.current, review.moves.length);
  if (move !== undefined) {
    review?.go(move);
    return true;
  }

  // A square's name is read as focus arrives, so it needs saying only if focus is there already.
  const visit = (square: string): void => {
    if (square === here)
      actions.say((event.target as Element).getAttribute('aria-label') ?? square);
    else actions.focus.focusSquare(locate(game, square));
  };
  const [letter, last] = [letterOf(event), game.moves.at(-1)];
  const hintButton = view.controls.find(({ part, isEnabled }) => part === 'hint' && isEnabled);
  if (letter === 'l' && last) visit(last);
  else if (letter === 'l') actions.say(messages.noMoves);
  else if (letter === 's') actions.say(`${scoreText(view, messages)} ${view.status}`);
  else if (letter === 'h' && !actions.offersHint()) return false;
  else if (letter === 'h' && hint === here && hint) actions.say(hintText(hint, messages));
  else if (letter === 'h' && hint) visit(hint);
  else if (letter === 'h' && hintButton) hintButton.press();
  else return false;
  return true;
}

import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import type { Change } from '../../machine/types.js';
import { format } from '../language/format.js';
import type { AllMessages } from '../language/messages.js';
import type { Names, GameView } from '../view/view.js';

export function statusText(
  game: Game,
  isThinking: boolean,
  names: Names,
  messages: AllMessages,
): string {
  if (game.winner) return format(messages.win, { name: names[game.winner] });
  if (!game.currentPlayer) return messages.tie;
  return format(isThinking ? messages.thinking : messages.turn, {
    name: names[game.currentPlayer],
  });
}

/** What has just happened and how things stand, for people who cannot see the board. */
export function changeText(
  { cause, squares }: Change,
  view: GameView,
  messages: AllMessages,
  canUndo: boolean,
): string {
  const { game, names, status, isOver } = view;
  const last = game.moves.length - 1;
  const listed = squares.join(', ');
  const texts = {
    load: status,
    resign: status,
    play: `${format(messages.played, { name: names[playerOfMove(game, last)], square: game.moves[last] })} ${status}`,
    undo: `${messages.undo}: ${listed}. ${status}`,
    redo: `${messages.redo}: ${listed}. ${status}`,
    reset: `${messages.newGame}: ${status}${canUndo ? `. ${messages.canRestore}` : ''}`,
    restore: `${messages.restored} ${status}`,
  };
  return isOver && cause !== 'load'
    ? `${texts[cause]}. ${scoreText(view, messages)}`
    : texts[cause];
}

export function scoreText({ cards, score }: GameView, messages: AllMessages): string {
  return `${messages.score}: ${cards.x} ${score.x}, ${cards.o} ${score.o}, ${messages.ties} ${score.tie}.`;
}

export function hintText(square: string, messages: AllMessages): string {
  return `${messages.hint}: ${square}`;
}

import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import type { Change } from '../../machine/types.js';
import { format } from '../locales/format.js';
import type { AllMessages } from '../locales/messages.js';
import type { Names, View } from './view.js';

export function statusText(game: Game, names: Names, messages: AllMessages): string {
  if (game.winner) return format(messages.win, { name: names[game.winner] });
  return game.currentPlayer
    ? format(messages.turn, { name: names[game.currentPlayer] })
    : messages.tie;
}

/** What has just happened and how things stand, for people who cannot see the board. */
export function changeText({ cause, squares }: Change, view: View, canUndo: boolean): string {
  const { game, names, status, isOver, messages } = view;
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
  return isOver && cause !== 'load' ? `${texts[cause]}. ${scoreText(view)}` : texts[cause];
}

export function scoreText({ cards, score, messages }: View): string {
  return `${messages.score}: ${cards.x} ${score.x}, ${cards.o} ${score.o}, ${messages.ties} ${score.tie}.`;
}

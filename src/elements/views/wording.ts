import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import type { Change } from '../../machine/types.js';
import { format, type Messages } from '../language/messages.js';
import type { Names, Scene } from './view.js';

export function statusText(
  game: Game,
  isThinking: boolean,
  names: Names,
  messages: Messages,
): string {
  if (game.winner) return format(messages.win, { name: names[game.winner] });
  if (!game.currentPlayer) return messages.tie;
  return format(isThinking ? messages.thinking : messages.turn, {
    name: names[game.currentPlayer],
  });
}

/** What has just happened and how things stand, for people who cannot see the board. */
export function changeText({ cause }: Change, scene: Scene, messages: Messages): string {
  const { game, names, status } = scene;
  if (cause === 'load') return status;
  if (cause !== 'play') return `${messages[cause === 'reset' ? 'newGame' : cause]}: ${status}`;
  const last = game.moves.length - 1;
  const name = names[playerOfMove(game, last)];
  return `${format(messages.played, { name, square: game.moves[last] })} ${status}`;
}

import { playerOfMove } from '../../game/game.js';
import type { Game, Player } from '../../game/types.js';
import { playsFor, type Computer } from '../../machine/match.js';
import type { Change } from '../../machine/types.js';
import { format } from '../locales/format.js';
import type { AllMessages } from '../locales/messages.js';
import { sideNames } from '../picture/look.js';
import type { View } from './view.js';

/** What the players of a local game are called. The page's names win over "Computer" and "You". */
export function playerNames(
  given: Readonly<Record<Player, string | null>>,
  computer: Computer,
  black: Player | null,
  messages: AllMessages,
): Pick<View, 'names' | 'cardNames'> {
  const nameOf = (player: Player): string => {
    const mark = sideNames(black, messages)[player];
    if (computer === 'both') return `${messages.computer} ${mark}`;
    return computer === player ? messages.computer : mark;
  };
  const cardNameOf = (player: Player): string => {
    if (!computer) return unnamedPlayer(player, black, messages);
    return playsFor(computer, player) ? nameOf(player) : messages.you;
  };
  return {
    names: { x: given.x ?? nameOf('x'), o: given.o ?? nameOf('o') },
    cardNames: { x: given.x ?? cardNameOf('x'), o: given.o ?? cardNameOf('o') },
  };
}

/** The score card of a player who has no name: "Player X", or "Black". */
export function unnamedPlayer(player: Player, black: Player | null, messages: AllMessages): string {
  const mark = sideNames(black, messages)[player];
  return black ? mark : format(messages.player, { mark });
}

export function winText(
  winner: Player,
  { names, cardNames }: Pick<View, 'names' | 'cardNames'>,
  messages: AllMessages,
): string {
  const isYou = cardNames[winner] === messages.you;
  return format(isYou ? messages.youWin : messages.win, { name: names[winner] });
}

export function statusText(
  game: Game,
  players: Pick<View, 'names' | 'cardNames'>,
  messages: AllMessages,
  isThinking = false,
): string {
  if (game.winner) return winText(game.winner, players, messages);
  if (!game.currentPlayer) return messages.tie;
  return format(isThinking ? messages.thinking : messages.turn, {
    name: players.names[game.currentPlayer],
  });
}

/** Why a press placed no mark: it is not the person's turn, or else `square` is taken. */
export function refusedPressText(
  { isPlayable, isOver, status, messages }: View,
  square = '',
): string {
  if (isPlayable) return format(messages.taken, { square });
  return isOver ? `${messages.gameOver}. ${status}` : `${messages.wait} ${status}`;
}

/** What has just happened and how things stand, for people who cannot see the board. */
export function changeText({ cause, squares }: Change, view: View, canRestore: boolean): string {
  const { game, names, status, isOver, messages } = view;
  const last = game.moves.length - 1;
  const listed = squares.join(', ');
  const sentences = {
    load: status,
    resign: status,
    play: `${format(messages.played, { name: names[playerOfMove(game, last)], square: game.moves[last] })} ${status}`,
    undo: `${messages.undo}: ${listed}. ${status}`,
    redo: `${messages.redo}: ${listed}. ${status}`,
    reset: `${messages.newGame}: ${status}${canRestore ? `. ${messages.canRestore}` : ''}`,
    restore: `${messages.restored} ${status}`,
  };
  return isOver && cause !== 'load' ? `${sentences[cause]}. ${scoreText(view)}` : sentences[cause];
}

export function scoreText({ cardNames, score, messages }: View): string {
  return `${messages.score}: ${cardNames.x} ${score.x}, ${cardNames.o} ${score.o}, ${messages.ties} ${score.tie}.`;
}

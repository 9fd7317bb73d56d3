import * as en from '../elements/locales/en.js';
import { format } from '../elements/locales/format.js';
import { foulText, GOALS, goalText } from '../elements/locales/rule-messages.js';
import type { Names } from '../elements/panel/view.js';
import { forbidden } from '../game/forbidden.js';
import { isFree } from '../game/game.js';
import type { Game } from '../game/types.js';
import { movesIn, movesLeft, type PuzzleSnapshot } from './puzzle-machine.js';

export const PUZZLE_ENGLISH = { ...en.puzzle, ...GOALS };

type AllMessages = Readonly<typeof PUZZLE_ENGLISH>;

export type PuzzleMessages = Omit<AllMessages, 'black' | 'white'> & Partial<AllMessages>;

export function taskOf(
  { context: { start, winIn } }: PuzzleSnapshot,
  sides: Names,
  messages: PuzzleMessages,
): string {
  return format(messages.task, {
    name: start.currentPlayer ? sides[start.currentPlayer] : '',
    count: winIn ?? '…',
  });
}

/** How things stand: what the other side has just played, and what that means. */
export function statusOf(snapshot: PuzzleSnapshot, sides: Names, messages: PuzzleMessages): string {
  const { context } = snapshot;
  const { start, game } = context;
  const moves = movesIn(context);
  const isReplied = moves.length > 0 && moves.length % 2 === 0;
  const name = isReplied === (start.currentPlayer === 'x') ? sides.o : sides.x;
  const played =
    moves.length > 0 ? format(messages.played, { name, square: moves[moves.length - 1] }) : '';

  if (snapshot.matches('solved')) return messages.solved;
  if (snapshot.matches('revealed')) return `${played} ${messages.revealed}`;
  if (snapshot.matches('revealing')) return played || messages.revealing;
  if (snapshot.matches({ solving: 'replying' })) return messages.checking;
  if (snapshot.matches('failed')) {
    const square = moves[moves.length - (isReplied ? 2 : 1)];
    const cause = movesLeft(context) > 0 ? format(messages.wrong, { square }) : messages.outOfMoves;
    return isReplied ? `${cause} ${played}` : cause;
  }
  return isReplied
    ? `${played} ${format(messages.keepGoing, { count: movesLeft(context) })}`
    : goalText(game, messages);
}

/** Why a person may not play on a square, if they may not. */
export function refusalOf(
  game: Game,
  square: string,
  messages: PuzzleMessages,
): string | undefined {
  if (!isFree(game, square)) return format(messages.taken, { square });
  const foul = forbidden(game)[square];
  return foul && format(messages.forbidden, { square, foul: foulText(foul, messages) });
}

import * as en from '../elements/locales/en.js';
import { format } from '../elements/locales/format.js';
import { foulText, GOALS, goalText } from '../elements/locales/rule-messages.js';
import type { Names } from '../elements/panel/view.js';
import { avoidableFoul } from '../game/forbidden.js';
import { isFree } from '../game/game.js';
import type { Game } from '../game/types.js';
import { movesIn, movesLeft } from './context.js';
import { outcomeOf, type PuzzleSnapshot } from './puzzle-machine.js';

export const PUZZLE_ENGLISH = { ...en.puzzle, ...GOALS };

export type AllPuzzleMessages = Readonly<typeof PUZZLE_ENGLISH>;

/** The keys that a page's own set of messages need not have. Every new one is listed here. */
type OptionalKey =
  | 'black'
  | 'white'
  | 'hint'
  | 'hintedSquare'
  | 'forbiddenSquare'
  | 'confirm'
  | 'unproved'
  | 'noSolutionFound';

export type PuzzleMessages = Omit<AllPuzzleMessages, OptionalKey> & Partial<AllPuzzleMessages>;

export function taskOf(
  { context: { start, winIn } }: PuzzleSnapshot,
  names: Names,
  messages: AllPuzzleMessages,
): string {
  return format(messages.task, {
    name: start.currentPlayer ? names[start.currentPlayer] : '',
    count: winIn ?? '…',
  });
}

/** How things stand: what the other side has just played, and what that means. */
export function statusOf(
  snapshot: PuzzleSnapshot,
  names: Names,
  messages: AllPuzzleMessages,
): string {
  const { context } = snapshot;
  const { start, game, remark } = context;
  const moves = movesIn(context);
  const isReplied = moves.length > 0 && moves.length % 2 === 0;
  const name = isReplied === (start.currentPlayer === 'x') ? names.o : names.x;
  const played =
    moves.length > 0 ? format(messages.played, { name, square: moves[moves.length - 1] }) : '';

  const outcome = outcomeOf(snapshot);
  if (outcome === 'solved') return messages.solved;
  if (outcome === 'revealed') return `${played} ${messages.revealed}`;
  if (snapshot.matches({ loaded: { play: { revealing: 'showing' } } }))
    return played || messages.revealing;
  if (snapshot.hasTag('awaited')) return messages.checking;
  if (outcome === 'failed') {
    const square = moves[moves.length - (isReplied ? 2 : 1)];
    const cause = movesLeft(context) > 0 ? format(messages.wrong, { square }) : messages.outOfMoves;
    return isReplied ? `${cause} ${played}` : cause;
  }
  if (remark?.kind === 'hint') return `${messages.hint}: ${remark.square}`;
  if (remark?.kind === 'noSolutionFound') return messages.noSolutionFound;
  if (!isReplied) return goalText(game, messages);
  const next = remark ? messages.unproved : messages.keepGoing;
  return `${played} ${format(next, { count: movesLeft(context) })}`;
}

/** Why a person may not play on a square, if they may not. */
export function refusalOf(
  game: Game,
  square: string,
  messages: AllPuzzleMessages,
): string | undefined {
  if (!isFree(game, square)) return format(messages.taken, { square });
  const foul = avoidableFoul(game, square);
  return foul && format(messages.forbidden, { square, foul: foulText(foul, messages) });
}

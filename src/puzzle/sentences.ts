import { forbidden, type Game } from 'tic-tac-toe-element/game';
import { format } from 'tic-tac-toe-element/kit';
import { movesIn, movesLeft, type PuzzleSnapshot } from './puzzle-machine.js';
import type { PuzzleMessages } from './texts.js';

export function taskOf(
  { context: { start, winIn } }: PuzzleSnapshot,
  texts: PuzzleMessages,
): string {
  return format(texts.task, {
    name: start.currentPlayer?.toUpperCase() ?? '',
    count: winIn ?? '…',
  });
}

/** How things stand: what the other side has just played, and what that means. */
export function statusOf(snapshot: PuzzleSnapshot, texts: PuzzleMessages): string {
  const { context } = snapshot;
  const { start, game } = context;
  const moves = movesIn(context);
  const isReplied = moves.length > 0 && moves.length % 2 === 0;
  const name = isReplied === (start.currentPlayer === 'x') ? 'O' : 'X';
  const played =
    moves.length > 0 ? format(texts.played, { name, square: moves[moves.length - 1] }) : '';

  if (snapshot.matches('solved')) return texts.solved;
  if (snapshot.matches('revealed')) return `${played} ${texts.revealed}`;
  if (snapshot.matches('revealing')) return played || texts.revealing;
  if (snapshot.matches({ solving: 'replying' })) return texts.checking;
  if (snapshot.matches('failed')) {
    const square = moves[moves.length - (isReplied ? 2 : 1)];
    const cause = movesLeft(context) > 0 ? format(texts.wrong, { square }) : texts.outOfMoves;
    return isReplied ? `${cause} ${played}` : cause;
  }
  return isReplied
    ? `${played} ${format(texts.keepGoing, { count: movesLeft(context) })}`
    : goalOf(game, texts);
}

function goalOf({ rule, inARow }: Game, texts: PuzzleMessages): string {
  const goals: Record<string, string | undefined> = {
    exact: texts.goalExact,
    caro: texts.goalCaro,
    renju: texts.goalRenju,
  };
  return format(goals[rule ?? 'free'] ?? texts.goal, { count: inARow });
}

/** Why a person may not play on a square, if they may not. */
export function refusalOf(game: Game, square: string, texts: PuzzleMessages): string | undefined {
  const mark =
    game.board[game.rows - Number(square.slice(1))][square.charCodeAt(0) - 'a'.charCodeAt(0)];
  if (mark) return format(texts.taken, { square });
  const foul = forbidden(game)[square];
  const fouls = {
    overline: texts.overline,
    'double-four': texts.doubleFour,
    'double-three': texts.doubleThree,
  };
  return foul && format(texts.forbidden, { square, foul: fouls[foul] });
}

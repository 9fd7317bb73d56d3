// A position that is being set up.
import { attempt, type GameError } from '../game/error.js';
import { opponentOf, playerOfMove } from '../game/game.js';
import { createGame, type Game } from '../game/index.js';
import { blackOf } from '../game/set-up.js';
import { locate } from '../game/squares.js';
import type { Marks } from '../game/types.js';
import type { Draft } from './context.js';

/** In a position, Black is always X. So where O has been Black, the sides change letters and keep their colours. */
export function draftOf(game: Game, hasStones: boolean): Draft {
  const first = playerOfMove(game, game.moves.length);
  const isSwapped = blackOf(game) === 'o' && (hasStones || game.rule === 'renju');
  if (!isSwapped) return { marks: game.board, first, brush: 'x' };
  const marks = game.board.map((row) => row.map((mark) => mark && opponentOf(mark)));
  return { marks, first: opponentOf(first), brush: 'x' };
}

/** The marks after a press. A press on the brush's own mark takes it away. */
export function painted({ marks, brush }: Draft, square: string): Marks {
  const { row, col } = locate({ columns: marks[0].length, rows: marks.length }, square);
  const mark = marks[row][col] === brush ? null : brush;
  return marks.map((marks, at) =>
    at === row ? marks.map((old, at) => (at === col ? mark : old)) : marks,
  );
}

/** The game that starts from a draft under the same rules. It is refused if both sides have a line. */
export function gameFrom({ marks, first }: Draft, { inARow, rule }: Game): Game | GameError {
  return attempt(() => createGame({ position: marks, first, inARow, rule }));
}

export function isUnchanged({ marks, first }: Draft, game: Game): boolean {
  return first === playerOfMove(game, game.moves.length) && marks.join() === game.board.join();
}

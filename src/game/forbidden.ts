import { GameError, quote } from './error.js';
import { assertGame } from './game.js';
import { foulOn } from './lines.js';
import { ruleSet } from './rules/rules.js';
import { blackOf } from './set-up.js';
import { locate, squareName } from './squares.js';
import type { Foul, Game, Square } from './types.js';

/** The squares on which a move would be a foul. There are none unless Black is on move in renju. */
export function forbidden(game: Game): Record<string, Foul> {
  assertGame(game);
  const fouls: Record<string, Foul> = {};
  if (!ruleSet(game.rule).foul || game.currentPlayer !== blackOf(game)) return fouls;
  for (const [row, marks] of game.board.entries()) {
    for (const [col, mark] of marks.entries()) {
      const foul = !mark && foulOn(game, { row, col });
      if (foul) fouls[squareName(game, { row, col })] = foul;
    }
  }
  return fouls;
}

/**
 * The foul on a square, unless every free square is a foul. Then it is allowed, so that the game can
 * end.
 */
export function avoidableFoul(game: Game, square: Square): Foul | undefined {
  const point = locate(game, square);
  const isFree = game.currentPlayer === blackOf(game) && !game.board[point.row][point.col];
  const foul = isFree ? foulOn(game, point) : undefined;
  const left = (): number => game.board.flat().filter((mark) => !mark).length;
  return foul && Object.keys(forbidden(game)).length < left() ? foul : undefined;
}

/** Throws a `GameError` for a foul that could be avoided. */
export function refuseFoul(game: Game, square: Square): void {
  const foul = ruleSet(game.rule).foul && game.currentPlayer && avoidableFoul(game, square);
  if (foul)
    throw new GameError(
      'bad-square',
      `${quote(square)} is forbidden in ${game.rule} (${foul}): choose another square.`,
    );
}

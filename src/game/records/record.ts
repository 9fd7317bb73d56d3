import { attempt, GameError } from '../error.js';
import { createGame, play, playerOfMove } from '../game.js';
import type { Game, GameOptions, Player, Point } from '../types.js';

export type RecordOptions = Pick<GameOptions, 'size' | 'inARow' | 'first'>;

export interface RecordedMove {
  readonly point: Point;
  readonly player?: Player;
  /** As the record wrote it, for an error message. */
  readonly text: string;
}

export function badRecord(message: string): GameError {
  return new GameError('bad-record', message);
}

/** Plays a record's moves. Whatever the rules refuse is a fault of the record. */
export function gameFrom(rules: RecordOptions, moves: readonly RecordedMove[]): Game {
  const start = attempt(() => createGame(rules));
  if (start instanceof GameError)
    throw badRecord(`The record’s board cannot be used: ${start.message}`);

  return moves.reduce((game, { point, player, text }, index) => {
    const refuse = (cause: string): GameError => badRecord(`Move ${index + 1}, ${text}, ${cause}.`);
    if (game.winner)
      throw refuse(
        `comes after the win: ${game.winner.toUpperCase()} had ${game.inARow} in a row at move ${index}`,
      );
    if (player && player !== playerOfMove(game, index))
      throw refuse('is by the player who has just moved');
    const next = attempt(() => play(game, point));
    if (!(next instanceof GameError)) return next;
    throw refuse(
      next.code === 'off-board'
        ? `is off the ${game.columns}x${game.rows} board`
        : 'is on a square that is taken',
    );
  }, start);
}

import { createGame, GameError, type GameOptions } from '../game/index.js';
import { check } from '../game/read.js';
import type { Found } from '../game/records/read-file.js';
import { recordOf } from '../game/records/record.js';

/** A position or an empty board as a record with no moves, or why the settings make none. */
export function startingPosition(options: GameOptions): Found {
  const game = check('position', options.position, () => createGame(options));
  return game instanceof GameError ? { error: game } : { record: recordOf(game) };
}

import { attempt } from '../../game/error.js';
import { blackOf } from '../../game/set-up.js';
import type { Game, Player } from '../../game/types.js';
import { readLook } from '../picture/look.js';

/** The side that has the black stones in a replay or a puzzle, if any has. Its board reports a bad `look`. */
export function blackIn(game: Game | null | undefined, look: unknown): Player | null {
  return game && attempt(() => readLook(look)) === 'stones' ? blackOf(game) : null;
}

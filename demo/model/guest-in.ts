import { boardOf } from './choices.js';
import type { Guest } from './link.js';
import type { GameFile } from './read-file.js';

/** The game that is picked in a file, unless that one cannot be read. */
export function guestIn({ games, index }: GameFile): Guest | null {
  const record = games[index];
  if ('error' in record) return null;
  const { game } = record;
  return {
    game,
    record,
    choices: { opponent: 'friend', strength: null, first: game.first, ...boardOf(game) },
  };
}

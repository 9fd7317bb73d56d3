import type { GameRecord } from 'tic-tac-toe-element/game';
import { boardOf } from './choices.js';
import type { Guest } from './link.js';
import type { GameFile } from './read-file.js';

/** The game that is picked in a file, unless that one cannot be read. */
export function importedGameIn({ games, index }: GameFile): Guest | null {
  const record = games[index];
  return 'error' in record ? null : guestOf(record);
}

export function guestOf(record: GameRecord): Guest {
  const { game } = record;
  return {
    game,
    record,
    choices: { opponent: 'friend', strength: null, first: game.first, ...boardOf(game) },
  };
}

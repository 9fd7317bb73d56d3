import type { GameError } from '../game/error.js';
import { readGame, replay } from '../game/game.js';
import { badSetting } from '../game/read.js';
import type { Match, Score } from './match.js';
import { check } from '../game/read.js';

/** The match in any value, or the reason that there is none. Saved games are checked here too. */
export function readMatch(value: unknown): Match | GameError {
  return check('match', value, () => {
    if (typeof value !== 'object' || value === null) {
      throw badSetting('match', value, 'an object with game, undone, score and counts');
    }
    const match = value as Partial<Match>;
    const game = readGame(match.game);
    const next: unknown = match.undone;
    if (!Array.isArray(next)) throw badSetting('undone', next, 'an array of squares');
    const { moves } =
      next.length > 0 ? replay(game, [...game.moves, ...(next as unknown[])]) : game;
    const undone = moves.slice(game.moves.length);
    return { game, undone, score: readScore(match.score), counts: Boolean(match.counts) };
  });
}

function readScore(value: unknown): Score {
  const { x, o, tie } = Object(value) as Score;
  if ([x, o, tie].every((points) => Number.isSafeInteger(points) && points >= 0)) {
    return Object.freeze({ x, o, tie });
  }
  throw badSetting('score', value, 'whole numbers from 0 for x, o and tie');
}

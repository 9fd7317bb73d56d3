// A room's result, as the server and the tag both use it. Releases before protocol 4 spell it as
// `resigned` and `isOut`, and this is the one place that translates.
import { GameError } from '../game/error.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import type { Result } from './protocol.js';

interface EarlierFields {
  readonly resigned: Player | null;
  readonly clock?: { readonly isOut: boolean };
}

export function fromEarlierFields({ resigned, clock }: EarlierFields): Result | null {
  return resigned && { ending: clock?.isOut ? 'time' : 'resigned', winner: opponentOf(resigned) };
}

export function toEarlierFields(result: Result | null): {
  resigned: Player | null;
  isOut: boolean;
} {
  return { resigned: loserOf(result), isOut: result?.ending === 'time' };
}

export function loserOf(result: Result | null): Player | null {
  return result?.winner ? opponentOf(result.winner) : null;
}

/** Throws a `GameError` that says how the game ended, if it has a result. */
export function refuseIfEnded(result: Result | null): void {
  if (!result) return;
  const loser = loserOf(result)?.toUpperCase();
  const causes = {
    resigned: `${loser} has resigned`,
    time: `${loser} has run out of time`,
    agreed: 'a draw has been agreed',
  };
  throw new GameError('game-over', `The game is over: ${causes[result.ending]}.`);
}

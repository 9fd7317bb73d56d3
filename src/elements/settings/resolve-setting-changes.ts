import { GameError } from '../../game/error.js';
import { replay } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import { restart, startFrom, type Match } from '../../machine/match.js';
import type { Changes } from '../../machine/read-settings.js';
import { check } from '../../game/read.js';
import { configure, opener } from '../../machine/game-settings.js';
import type { Context } from '../../machine/types.js';
import type { Restored } from '../table/feature.js';

/** What a batch of changes comes to. */
export interface Plan {
  /** The machine's context, once it has been configured. */
  readonly context: Context;
  /** What to load after that, if anything. */
  readonly match?: Match;
  readonly restored?: Restored;
  readonly errors: readonly GameError[];
}

/**
 * Works out a batch without carrying it out. Whatever order the changes came in, the board is
 * settled first, then any restored game is put on it, and then `moves` wins over both.
 */
export function plan(
  before: Context,
  changes: Changes,
  restore: (game: Game, isNewGame: boolean) => Restored | undefined,
): Plan {
  const context = configure(before, changes);
  const errors = [...context.problems];
  const { position } = context.game;
  const [first, was] = [context, before].map((one) => opener(one, position));
  const isNewGame =
    context.game !== before.game || first !== was || context.setup.first !== before.setup.first;
  let match = isNewGame ? restart({ ...context.game, first }, context.score) : context;
  const wasEmpty = match.game.moves.length === 0;

  const restored = restore(match.game, isNewGame);
  match = restored?.match ?? match;

  if ('moves' in changes) {
    const rules = {
      ...match.game,
      first: context.setup.first === 'alternate' ? match.game.first : first,
    };
    const game = check('moves', changes.moves, () => replay(rules, changes.moves ?? []));
    if (game instanceof GameError) {
      errors.push(game);
    } else if (game.moves.join() !== match.game.moves.join() && !(wasEmpty && !game.moves.length)) {
      // Equal moves keep the redo list, which lets a framework feed `game-change` back in. And no
      // moves on an empty board is no change, so a framework's initial `[]` spares the saved game.
      match = startFrom(game, match.score);
    }
  }
  return { context, match: match === context ? undefined : match, restored, errors };
}

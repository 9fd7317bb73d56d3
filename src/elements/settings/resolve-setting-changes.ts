import { GameError } from '../../game/error.js';
import { replay } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import { restart, startFrom, type Match } from '../../machine/match.js';
import type { Changes } from '../../machine/read-settings.js';
import { check } from '../../game/read.js';
import { configure, firstPlayer } from '../../machine/game-settings.js';
import type { Context } from '../../machine/types.js';

/** A saved match, if there is one, and what to call if the changes that led to it are applied. */
export interface FoundMatch {
  readonly match?: Match;
  readonly accept: () => void;
}

/** The result of a batch of changes. */
export interface ResolvedChanges {
  /** The machine's context, once it has been configured. */
  readonly context: Context;
  /** What to load after that, if anything. */
  readonly match?: Match;
  readonly saved?: FoundMatch;
  readonly errors: readonly GameError[];
}

/**
 * Works out the result of a batch without applying it. Whatever order the changes came in, the board is
 * chosen first, then any saved game is put on it, and then `moves` wins over both.
 */
export function resolveSettingChanges(
  before: Context,
  changes: Changes,
  findSaved: (game: Game, isNewGame: boolean) => FoundMatch | undefined,
): ResolvedChanges {
  const context = configure(before, changes);
  const errors = [...context.problems];
  const { position } = context.game;
  const first = firstPlayer(context, position);
  const isNewGame =
    context.game !== before.game ||
    first !== firstPlayer(before, position) ||
    context.setup.first !== before.setup.first;
  let match = isNewGame ? restart({ ...context.game, first }, context.score) : context;
  const wasEmpty = match.game.moves.length === 0;

  const saved = findSaved(match.game, isNewGame);
  match = saved?.match ?? match;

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
      // moves on an empty board is no change, so a framework's initial `[]` keeps the saved game.
      match = startFrom(game, match.score);
    }
  }
  return { context, match: match === context ? undefined : match, saved, errors };
}

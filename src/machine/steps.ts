import { attempt, failure } from '../game/error.js';
import { isFree, play } from '../game/game.js';
import { locate, squareName } from '../game/squares.js';
import type { Square } from '../game/types.js';
import { NO_SCORE, restart, stepsToUndo, stepThrough } from './match.js';
import { firstPlayer } from './game-settings.js';
import type { Context } from './types.js';

type Update = Partial<Context>;

/** Undoes moves, or redoes them if `steps` is positive. */
export function step(context: Context, steps: number): Update {
  const squares = steps < 0 ? context.game.moves.slice(steps) : context.undone.slice(0, steps);
  return {
    ...stepThrough(context, steps),
    lastChange: { cause: steps < 0 ? 'undo' : 'redo', squares },
  };
}

/** Steps back to a person's last turn. If there is none, it goes back to the match before. */
export function undo(context: Context): Update {
  const { setAside, setup } = context;
  if (!setAside) return step(context, -stepsToUndo(context, setup.computer));
  return { ...setAside, setAside: null, lastChange: { cause: 'restore', squares: [] } };
}

export interface ResetOptions {
  readonly score?: boolean;
  readonly undoable?: boolean;
}

export function newGame(context: Context, options: ResetOptions): Update {
  const { game, undone, score, counts, setup, setAside } = context;
  // A second press must not put the empty board in the place of the game that the first one took.
  const isWorthKeeping = stepsToUndo(context, setup.computer) + undone.length > 0;
  const earlier = setAside ?? (isWorthKeeping ? { game, undone, score, counts } : null);
  return {
    ...restart(
      { ...game, first: firstPlayer(context, game.position, game) },
      options.score ? NO_SCORE : score,
    ),
    setAside: options.undoable ? earlier : null,
    lastChange: { cause: 'reset', squares: [] },
  };
}

export function afterHint(context: Context, square: Square): Update {
  const { game } = context;
  return isFree(game, square)
    ? { hint: { status: 'found', square: squareName(game, locate(game, square)) } }
    : { hint: null, problems: [failure('The computer', playError(context, square))] };
}

/** The rules' refusal of a square that a search came back with. */
export function playError({ game }: Context, square?: Square): unknown {
  return attempt(() => play(game, square as Square));
}

import { NO_SCORE, restart, travel } from './match.js';
import { opener } from './settings.js';
import type { TicTacToeContext } from './types.js';

type Update = Partial<TicTacToeContext>;

/** Undoes moves, or redoes them if `steps` is positive. */
export function step(context: TicTacToeContext, steps: number): Update {
  const squares = steps < 0 ? context.game.moves.slice(steps) : context.undone.slice(0, steps);
  return { ...travel(context, steps), lastChange: { cause: steps < 0 ? 'undo' : 'redo', squares } };
}

export function newGame(context: TicTacToeContext, options: { score?: boolean }): Update {
  const { game, score, setup } = context;
  return {
    ...restart({ ...game, first: opener(setup.first, game) }, options.score ? NO_SCORE : score),
    lastChange: { cause: 'reset', squares: [] },
  };
}

import { emptyGame, play, playerOfMove, takeBack } from '../game/game.js';
import type { Game, Player, Rules } from '../game/types.js';

export interface Score {
  readonly x: number;
  readonly o: number;
  readonly tie: number;
}

/** The side or sides the computer plays; `null` for two people. */
export type Computer = Player | 'both' | null;

/** A run of games between the same players: all that has to be kept to carry on later. */
export interface Match {
  readonly game: Game;
  /** Moves that were undone, next to redo first. */
  readonly undone: readonly string[];
  readonly score: Score;
  /** Whether finishing this game adds to the score. It does not if the game was only loaded. */
  readonly counts: boolean;
}

export const NO_SCORE: Score = Object.freeze({ x: 0, o: 0, tie: 0 });

export function playsFor(computer: Computer, player: Player | null): boolean {
  return player !== null && (computer === player || computer === 'both');
}

/** A match that starts from `game`, which adds nothing to the score even if it is finished. */
export function startFrom(game: Game, score: Score): Match {
  return { game, undone: [], score, counts: false };
}

export function restart(rules: Rules, score: Score): Match {
  return startFrom(emptyGame(rules), score);
}

/** The match after a move has made `game`. */
export function afterMove({ score }: Match, game: Game): Match {
  return { game, undone: [], score: addResult(score, game, 1), counts: true };
}

/** How many moves back the nearest person's turn is, or 0 if there is none. */
export function stepsToUndo({ game }: Match, computer: Computer): number {
  const played = game.moves.length;
  const isPersonsTurn = (steps: number): boolean =>
    steps <= played && !playsFor(computer, playerOfMove(game, played - steps));
  return [1, 2].find(isPersonsTurn) ?? 0;
}

/** How many moves ahead the next person's turn is, going no further than the undone moves. */
export function stepsToRedo({ game, undone }: Match, computer: Computer): number {
  const computerReplies = playsFor(computer, playerOfMove(game, game.moves.length + 1));
  return Math.min(undone.length, computerReplies ? 2 : 1);
}

/**
 * Redoes moves, or undoes them if `steps` is negative. Undoing the last move of a game takes its point
 * off the score, and redoing it adds the point again.
 */
export function stepThrough({ game, undone, score, counts }: Match, steps: number): Match {
  const line = [...game.moves, ...undone];
  const played = game.moves.length + steps;
  const next =
    steps < 0 ? takeBack(game, -steps) : line.slice(game.moves.length, played).reduce(play, game);
  return {
    game: next,
    undone: line.slice(played),
    score: counts ? addResult(addResult(score, game, -1), next, 1) : score,
    counts,
  };
}

function addResult(score: Score, { status, winner }: Game, points: number): Score {
  if (status === 'playing') return score;
  const side = winner ?? 'tie';
  return Object.freeze({ ...score, [side]: score[side] + points });
}

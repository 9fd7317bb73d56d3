// This is fetched when a review first finds a mistake.
import { createGame, findWin, type Game, type Mistake } from 'tic-tac-toe-element/game';
import { boardOf } from '../choices/choices.js';
import { blackIn, lookFor, type LookChoice } from '../choices/looks.js';
import type { Puzzle } from '../links/link.js';

export interface Reviewed {
  readonly game: Game;
  readonly mistakes: readonly Mistake[];
  readonly look: LookChoice;
}

/** The last position in which a side that did not win had a win that can be proved, and let it go. */
export async function missedWin(
  { game, mistakes, look }: Reviewed,
  signal: AbortSignal,
): Promise<Puzzle | null> {
  // A position has X for Black. Where Black matters and was O, the puzzle gives the sides each other's mark.
  const hasColours = game.rule === 'renju' || lookFor(boardOf(game), look) === 'stones';
  const first = hasColours && blackIn(game) === 'o' ? 'x' : game.first;
  for (const { move, kind, line } of [...mistakes].reverse()) {
    const moves = game.moves.slice(0, move);
    if (createGame({ ...game, moves }).currentPlayer === game.winner) continue;
    const start = createGame({ ...game, first, moves });
    // A move that allowed a win may have missed one too, but the review does not say how long that was.
    const { winIn } = await findWin(start, {
      winIn: kind === 'missed-win' ? Math.min(6, line.length) : 4,
      signal,
    });
    if (winIn) return { start, winIn };
  }
  return null;
}

// One slider has both the tag's levels and its strengths: Easy, 1, 2, Medium, 4 to 9, and Hard.
import { msg } from '@lit/localize';
import type { Opponent } from './choices.js';

/** Where each level falls among the strengths, on 15x15. */
export const STEP_OF = { easy: 0, medium: 3, hard: 10 };

/** How strong the computer is, or `null` against a friend. */
export function stepOf({ opponent, strength }: Opponent): number | null {
  return opponent === 'friend' ? null : (strength ?? STEP_OF[opponent]);
}

/** A strength goes with the level that a page from before strengths should fall back on. */
export function opponentAt(step: number): Opponent {
  const opponent = step <= 2 ? 'easy' : step <= 6 ? 'medium' : 'hard';
  return { opponent, strength: step === STEP_OF[opponent] ? null : step };
}

export function stepName(step: number): string {
  if (step === STEP_OF.easy) return msg('Easy');
  if (step === STEP_OF.medium) return msg('Medium');
  return step === STEP_OF.hard ? msg('Hard') : String(step);
}

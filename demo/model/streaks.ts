import type { Player } from 'tic-tac-toe-element';
import { boardName, type Choices } from './choices.js';
import { STEP_OF, stepOf } from './steps.js';
import { opponentKey } from './scores.js';

const LONG_RUN = 3;

/** Wins in a row against one opponent on one board, or losses if the length is below zero. */
export interface Run {
  readonly against: string;
  readonly length: number;
}

export interface Suggestion {
  readonly step: number;
  readonly isStronger: boolean;
}

export const NO_RUN: Run = { against: '', length: 0 };

/** The run with one more result. A long one ends in the step to try next. */
export function afterResult(
  run: Run,
  winner: Player | null,
  choices: Choices,
): Run & { suggestion?: Suggestion } {
  const against = `${boardName(choices)} ${opponentKey(choices)}`;
  const change = winner === 'x' ? 1 : winner === 'o' ? -1 : 0;
  const continues = against === run.against && Math.sign(run.length) === change;
  const length = (continues ? run.length : 0) + change;

  const now = stepOf(choices);
  if (now === null || Math.abs(length) < LONG_RUN) return { against, length };
  const step = now + change;
  if (step < STEP_OF.easy || step > STEP_OF.hard) return { against, length };
  return { against, length: 0, suggestion: { step, isStronger: change > 0 } };
}

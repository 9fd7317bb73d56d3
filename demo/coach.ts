import type { Player } from 'tic-tac-toe-element';
import { strengthOf, type Choices } from './choices.js';
import { opponentKey } from './scores.js';

const RUN = 3;

/** Wins in a row against one opponent on one board, or losses if it is below zero. */
let run = { against: '', length: 0 };

/** Notes a result. After a run of wins or losses, it gives the strength to try next. */
export function suggestAfter(
  winner: Player | null,
  choices: Choices,
): { strength: number; text: string } | undefined {
  const strength = strengthOf(choices);
  const against = `${choices.size} ${opponentKey(choices)}`;
  const step = winner === 'x' ? 1 : winner === 'o' ? -1 : 0;
  const continues = against === run.against && Math.sign(run.length) === step;
  run = { against, length: (continues ? run.length : 0) + step };

  if (!strength || Math.abs(run.length) < RUN || strength + step < 1 || strength + step > 10)
    return undefined;
  run.length = 0;
  const text =
    step > 0
      ? 'Three wins in a row. Ready for a stronger opponent?'
      : 'Three losses in a row. Would you like a gentler opponent?';
  return { strength: strength + step, text };
}

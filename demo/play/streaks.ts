import type { Player } from 'tic-tac-toe-element';
import { boardName, type Choices } from '../choices/choices.js';
import { STEP_OF, stepOf } from '../choices/steps.js';

const LONG_RUN = 3;

/** A game that has ended since the page was opened. */
export interface Result {
  readonly id: string;
  readonly winner: Player | null;
  readonly choices: Choices;
}

export interface Suggestion {
  readonly step: number;
  readonly isStronger: boolean;
}

/** The latest results, newest first. A game that is finished again after Undo is there once. */
export function withResult(results: readonly Result[], result: Result): Result[] {
  return [result, ...results.filter(({ id }) => id !== result.id)].slice(0, LONG_RUN);
}

/** The step to try next, after a long run of wins or losses against one opponent on one board. */
export function suggestionAfter(results: readonly Result[]): Suggestion | null {
  const kinds = results.map(({ winner, choices }) => [winner, boardName(choices), stepOf(choices)]);
  if (results.length < LONG_RUN || new Set(kinds.map(String)).size > 1) return null;
  const [{ winner, choices }] = results;
  const now = stepOf(choices);
  if (now === null || !winner) return null;
  const step = winner === 'x' ? now + 1 : now - 1;
  return step < STEP_OF.easy || step > STEP_OF.hard ? null : { step, isStronger: winner === 'x' };
}

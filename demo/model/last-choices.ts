// Remembers the slider's step and the rule, which are not always on show, so that they come back as
// they were left.
import type { Rule } from 'tic-tac-toe-element/game';
import { keyOf, readStored, store } from './storage.js';
import { saveLedgerOwners } from './scores.js';
import { OPTIONS, recallChoices, RULED_SIZE, storeChoices, type Choices } from './choices.js';
import { STEP_OF, stepOf } from './steps.js';

export function rememberChoices(next: Choices): void {
  saveLedgerOwners();
  for (const choices of [recallChoices(), next]) {
    if (stepOf(choices) !== null) store(keyOf('step'), String(stepOf(choices)));
    if (choices.size === RULED_SIZE) store(keyOf('rule'), choices.rule);
  }
  storeChoices(next);
}

export function lastStep(): number {
  const stored = readStored(keyOf('step')) ?? '';
  return stepOf(recallChoices()) ?? (/^(\d|10)$/.test(stored) ? Number(stored) : STEP_OF.medium);
}

export function lastRule(): Rule {
  return OPTIONS.rule.find((rule) => rule === readStored(keyOf('rule'))) ?? 'free';
}

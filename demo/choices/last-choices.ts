// The visitor's own choices. The slider's step and the rule are not always on show, so each has an
// item of its own, and comes back as it was left.
import type { Rule } from 'tic-tac-toe-element/game';
import { readForTab, readStored, store, storeForTab } from '../browser/storage.js';
import {
  DEFAULT_CHOICES,
  OPTIONS,
  readChoices,
  readOption,
  RULED_SIZE,
  writeChoices,
  type Choices,
} from './choices.js';
import { STEP_OF, stepOf } from './steps.js';

const encode = (choices: Choices): string => String(new URLSearchParams(writeChoices(choices)));

function decode(text: string | null): Choices | undefined {
  try {
    const values = new URLSearchParams(text ?? '');
    return readChoices(values, readOption(values, 'size'));
  } catch {
    return undefined;
  }
}

/** What was last chosen in any tab. */
export function latestChoices(): Choices {
  return decode(readStored('choices')) ?? DEFAULT_CHOICES;
}

/** Two tabs may be on different boards, and a reload keeps each where it was. */
export function recallChoices(): Choices {
  return decode(readForTab('choices')) ?? latestChoices();
}

export function rememberForTab(choices: Choices): void {
  storeForTab('choices', encode(choices));
}

export function rememberChoices(next: Choices): void {
  for (const choices of [latestChoices(), next]) {
    if (stepOf(choices) !== null) store('step', String(stepOf(choices)));
    if (choices.size === RULED_SIZE) store('rule', choices.rule);
  }
  store('choices', encode(next));
  rememberForTab(next);
}

export function lastStep(): number {
  const stored = readStored('step') ?? '';
  return stepOf(latestChoices()) ?? (/^(\d|10)$/.test(stored) ? Number(stored) : STEP_OF.medium);
}

export function lastRule(): Rule {
  return OPTIONS.rule.find((rule) => rule === readStored('rule')) ?? 'free';
}

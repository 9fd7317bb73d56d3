import type { RuleSet } from './rule-set.js';

/** A line that is longer than it need be does not win. */
export const exact: RuleSet = {
  goal: 'Exactly {count} in a row',
  recordName: 'Standard',
  recordNames: /^1$|standard|exact/,
  wins: ({ length }, { inARow }) => length === inARow,
};

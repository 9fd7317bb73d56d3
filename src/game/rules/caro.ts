import type { RuleSet } from './rule-set.js';

/** Exactly five win, unless the opponent's marks stand directly at both ends. */
export const caro: RuleSet = {
  goal: 'Caro',
  recordName: 'Caro',
  recordNames: /^9$|caro/,
  needsFive: true,
  wins: ({ length, isBlocked }) => length === 5 && !isBlocked,
};

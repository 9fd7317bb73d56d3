import type { RuleSet } from './rule-set.js';

/** Any line that is long enough wins. */
export const free: RuleSet = {
  goal: '{count} in a row',
  recordName: 'Freestyle',
  recordNames: /^0$|free|[无無]禁/,
  wins: () => true,
};

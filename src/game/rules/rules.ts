import { caro } from './caro.js';
import { exact } from './exact.js';
import { free } from './free.js';
import { renju } from './renju.js';
import type { RuleSet } from './rule-set.js';

/** Every rule, by the name that the `rule` setting takes. */
export const RULE_SETS = { free, exact, caro, renju };

/** What wins, and what may not be played. */
export type Rule = keyof typeof RULE_SETS;

export const RULES = Object.keys(RULE_SETS) as readonly Rule[];

export function ruleSet(rule?: Rule | null): RuleSet {
  return RULE_SETS[rule ?? 'free'];
}

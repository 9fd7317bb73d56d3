import { msg } from '@lit/localize';
import type { Rule } from 'tic-tac-toe-element/game';

export function ruleName(rule: Rule): string {
  return {
    free: msg('Freestyle'),
    exact: msg('Exactly five'),
    caro: msg('Caro'),
    renju: msg('Renju'),
  }[rule];
}

export function ruleMeaning(rule: Rule): string {
  return {
    free: msg('Five or more in a row win.'),
    exact: msg('Five in a row win, but six or more do not.'),
    caro: msg('Exactly five win, unless both ends are blocked.'),
    renju: msg('Whoever starts may not make two threes or two fours at once, or six in a row.'),
  }[rule];
}

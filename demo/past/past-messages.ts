import { msg, str } from '@lit/localize';
import type { GameRecord } from 'tic-tac-toe-element/game';
import { currentLanguage } from '../language/language.js';
import { sideName, type LookChoice } from '../model/looks.js';
import { gameIn, type PastGame } from '../model/past-games.js';
import { stepName, stepOf } from '../model/steps.js';

export function dateText({ date }: PastGame): string {
  return new Date(date).toLocaleString(currentLanguage(), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

export function opponentText({ opponent, strength, side, names }: PastGame): string {
  if (opponent === 'online') return names[side === 'x' ? 'o' : 'x'] ?? msg('Someone online');
  const step = stepOf({ opponent, strength });
  return step === null ? msg('Someone here') : `${msg('Computer')} · ${stepName(step)}`;
}

export function resultText(past: PastGame, look: LookChoice): string {
  const { result, side, names } = past;
  if (result === 'tie' || !result) return msg('It was a tie.');
  if (side) return result === side ? msg('You won.') : msg('You lost.');
  const winner = names[result] ?? sideName(result, gameIn(past), look);
  return msg(str`${winner} won.`);
}

/** The players' names for links and files, where “You” would be wrong. */
export function namesOf(past: PastGame): GameRecord['names'] {
  const isComputer = past.opponent !== 'online' && past.opponent !== 'friend';
  return isComputer ? { x: null, o: opponentText(past) } : past.names;
}

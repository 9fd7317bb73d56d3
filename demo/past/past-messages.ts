import { msg, str } from '@lit/localize';
import type { GameRecord } from 'tic-tac-toe-element/game';
import { sideName, type LookChoice } from '../choices/looks.js';
import { stepName, stepOf } from '../choices/steps.js';
import { endingText } from '../files/file-view.js';
import { gameOf, type Ending } from '../play/series.js';
import type { PastGame } from './stored-games.js';

type Players = Pick<PastGame, 'opponent' | 'strength'> & Partial<Pick<PastGame, 'side' | 'names'>>;

export function opponentText({ opponent, strength, side, names }: Players): string {
  if (opponent === 'online') return names?.[side === 'x' ? 'o' : 'x'] ?? msg('Someone online');
  const step = stepOf({ opponent, strength });
  return step === null ? msg('Someone here') : `${msg('Computer')} · ${stepName(step)}`;
}

export function resultText(past: PastGame, look: LookChoice): string {
  const { result, side, names } = past;
  if (result === 'tie' || !result) return msg('It was a tie.');
  if (side) return result === side ? msg('You won.') : msg('You lost.');
  const winner = names[result] ?? sideName(result, gameOf(past), look);
  return msg(str`${winner} won.`);
}

/** How a game ended, if its board does not show that. */
export function endingOf(past: PastGame): Ending | undefined {
  if (!gameOf(past).currentPlayer) return undefined;
  return past.ending ?? (past.result === 'tie' ? undefined : 'unknown');
}

export function pastEndingText(past: PastGame, look: LookChoice): string {
  const ending = endingOf(past);
  const loser = past.result === 'x' ? 'o' : 'x';
  return ending ? endingText(ending, past.names[loser] ?? sideName(loser, gameOf(past), look)) : '';
}

/** The players' names for links and files, where “You” would be wrong. */
export function namesOf(past: PastGame): GameRecord['names'] {
  const isComputer = past.opponent !== 'online' && past.opponent !== 'friend';
  return isComputer ? { x: null, o: opponentText(past) } : past.names;
}

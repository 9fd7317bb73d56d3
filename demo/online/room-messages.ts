// What the page says of a room that is not on show.
import { msg, str } from '@lit/localize';
import { colourName, lookFor, type LookChoice } from '../choices/looks.js';
import { ruleName } from '../choices/rule-messages.js';
import { currentLanguage } from '../language/language.js';
import type { Player } from 'tic-tac-toe-element';
import type { KnownRoom } from './rooms.js';

export function roomTitle({ size, rule, names = [] }: KnownRoom): string {
  const board = size.includes('x') ? size.replace('x', '×') : `${size}×${size}`;
  return [board, ...(rule === 'free' ? [] : [ruleName(rule)]), ...names].join(' · ');
}

export function roomStatus(known: KnownRoom, look: LookChoice): string {
  const { turn, first, side, isHost, result, ending } = known;
  const nameOf = (player: Player): string =>
    first && lookFor(known, look) === 'stones'
      ? colourName(player === first)
      : player.toUpperCase();
  if (known.isAsked) return msg('Waiting for your answer');
  if (result === 'tie') return ending ? msg('A draw was agreed.') : msg('It was a tie.');
  const winner = result && nameOf(result);
  if (winner && !side) return msg(str`${winner} won.`);
  if (result === side && result)
    return ending === 'time' ? msg('You won on time.') : msg('You won.');
  if (result) return ending === 'time' ? msg('You lost on time.') : msg('You lost.');
  if (!turn) return '';
  if (turn === 'nobody')
    return isHost ? msg('Waiting for players') : msg('Waiting for your friend');
  const name = nameOf(turn);
  if (!side) return msg(str`${name}’s turn`);
  return turn === side ? msg('Your turn') : msg('Their turn');
}

/** The score, and when the room was first listed. That has its seconds if another row would look the same. */
export function roomDetails(known: KnownRoom, all: readonly KnownRoom[]): string {
  const timeOf = ({ listed }: KnownRoom, timeStyle: 'short' | 'medium' = 'short'): string =>
    listed
      ? new Date(listed).toLocaleString(currentLanguage(), { dateStyle: 'medium', timeStyle })
      : '';
  const hasTwin = all.some(
    (other) =>
      other !== known && roomTitle(other) === roomTitle(known) && timeOf(other) === timeOf(known),
  );
  return [scoreText(known), timeOf(known, hasTwin ? 'medium' : 'short')]
    .filter(Boolean)
    .join(' · ');
}

function scoreText({ score, side }: KnownRoom): string {
  if (!score || score.x + score.o + score.tie === 0) return '';
  if (!side) return `X ${score.x}, O ${score.o}`;
  const lost = side === 'x' ? score.o : score.x;
  return msg(str`Won ${score[side]}, lost ${lost}, tied ${score.tie}`);
}

/** Why a room wants the visitor's attention, if it does. */
export function waitingText({
  side,
  turn,
  isAsked,
  isUnseen,
  result,
  ending,
}: KnownRoom): string | undefined {
  if (!side) return undefined;
  if (isAsked) return msg('Waiting for your answer');
  if (turn === side) return msg('Your turn online');
  if (!isUnseen) return undefined;
  return ending === 'time' && result !== side
    ? msg('You lost on time online')
    : msg('Game over online');
}

/** The room that most wants attention. A game that goes on comes before one that has ended. */
export function mostUrgent(rooms: readonly KnownRoom[]): KnownRoom | undefined {
  const waiting = rooms.filter(waitingText);
  return waiting.find(({ result }) => !result) ?? waiting[0];
}

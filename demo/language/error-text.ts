import { msg, str } from '@lit/localize';
import { currentLanguage } from './language.js';

/** The package's errors have a code, and are in English. In another language, the page says what kind it is. */
export function errorText(error: Error): string {
  if (!('code' in error) || currentLanguage() === 'en') return error.message;
  const { code, message } = error;
  const move = /^Move (\d+)/.exec(message)?.[1];
  if (move) return moveErrorText(move, code, message);
  if ('reason' in error && error.reason === 'no-rule')
    return msg('Choose the rule that it was played under.');
  if (message.includes('looks like a picture'))
    return msg('It is a picture, and not a record of moves.');
  if (/^The format is not known|GM is|kind of game/.test(message))
    return msg('It is not a record that this page can read.');
  if (/too large|too many/.test(message)) return msg('It is too large.');
  if (message.includes('cut short')) return msg('Its end is missing.');
  if (message.includes('The position cannot'))
    return msg('Its diagram is not a position that can be played.');
  return code === 'failed'
    ? msg('Something went wrong, and the game is as it was.')
    : msg('It is damaged.');
}

function moveErrorText(move: string, code: unknown, message: string): string {
  if (code === 'off-board' || message.includes('is off the'))
    return msg(str`Move ${move} is off the board.`);
  if (code === 'occupied' || message.includes('is taken'))
    return msg(str`Move ${move} is on a square that is taken.`);
  if (code === 'game-over' || message.includes('after the win'))
    return msg(str`Move ${move} comes after the end of the game.`);
  return msg(str`Move ${move} cannot be played.`);
}

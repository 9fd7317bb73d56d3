import { isRecord } from '../../game/error.js';
import { badSetting } from '../../game/options.js';
import { LONGEST_TEXT } from '../../game/text.js';

/** Every text the game shows or speaks. A word in braces stands for a value. */
export const ENGLISH = {
  turn: '{name}’s turn',
  thinking: '{name} is thinking…',
  win: '{name} wins',
  tie: 'It’s a tie',
  goal: '{count} in a row',
  computer: 'Computer',
  ties: 'Ties',
  newGame: 'New game',
  undo: 'Undo',
  redo: 'Redo',
  hint: 'Hint',
  playAgain: 'Play again',
  close: 'Close',
  gameOver: 'Game over',
  board: 'Tic-tac-toe, {columns} by {rows}',
  emptySquare: '{square}, empty',
  markedSquare: '{square}, {mark}',
  winningSquare: '{square}, {mark}, winning line',
  played: '{name} played {square}.',
};

export type Messages = Readonly<typeof ENGLISH>;

/** Fills the braces in one pass, so a player who is called `{square}` stays so called. */
export function format(message: string, values: Record<string, string | number>): string {
  return message.replace(/\{(\w+)\}/g, (braces, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : braces,
  );
}

export function readMessages(value: unknown): Partial<Messages> {
  if (!isRecord(value)) {
    throw badSetting('messages', value, 'an object like { win: "{name} wins" }');
  }
  const texts = Object.entries(value).filter(([, text]) => text != null);
  for (const [key, text] of texts) {
    if (!Object.hasOwn(ENGLISH, key)) {
      throw badSetting('A key of messages', key, `one of ${Object.keys(ENGLISH).join(', ')}`);
    }
    if (typeof text !== 'string') throw badSetting(`messages.${key}`, text, 'text');
    if (text.length > LONGEST_TEXT) {
      throw badSetting(`messages.${key}`, text, `text of up to ${LONGEST_TEXT} characters`);
    }
  }
  return Object.freeze(Object.fromEntries(texts));
}

import { isRecord } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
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
  you: 'You',
  player: 'Player {mark}',
  score: 'Score',
  lastSquare: '{label}, last move',
  hintedSquare: '{label}, hint',
  numberedSquare: '{label}, move {number}',
  taken: '{square} is taken.',
  wait: 'Please wait.',
  confirm: 'Press {square} again to play there.',
  canRestore: 'Undo brings the last game back.',
  restored: 'The last game is back.',
  noMoves: 'No moves yet.',
  keys: 'L finds the last move, H a hint, S the score.',
  review: 'Review',
  reviewing: 'Looking through the game…',
  moves: 'Moves',
  previous: 'Back',
  next: 'Next',
  tryAgain: 'Try again from here',
  mistakeSquare: '{label}, mistake',
  betterSquare: '{label}, better move',
  missedWin: '{square} missed a win.',
  allowedWin: '{square} let {name} win at once.',
  allowedFork: '{square} let {name} make two threats at once.',
  allowedAttack: '{square} let {name} force a win.',
  wouldWin: '{better} would have won.',
  wouldTie: '{better} would have held the tie.',
  wouldResist: '{better} was safer.',
  winningLine: 'The way to win: {line}.',
  noMistakes: 'Nobody made a mistake.',
  noneFound: 'No mistake was found.',
  keysNoHint: 'L finds the last move, S the score.',
  showWin: 'Show the win',
  pause: 'Pause',
  lostFrom: 'From {square} on, {name} could no longer save the game.',
  goalExact: 'Exactly {count} in a row',
  goalCaro: 'Caro',
  goalRenju: 'Renju',
  tooLong: 'That line is too long: it takes exactly {count}.',
  blockedLine: 'That line is blocked at both ends, so it does not win.',
  overline: 'six or more in a row',
  doubleFour: 'two fours at once',
  doubleThree: 'two open threes at once',
  forbiddenSquare: '{label}, forbidden: {foul}',
  forbidden: '{square} is forbidden: it makes {foul}.',
  fouled: '{name} lost by making {foul}.',
};

export type AllMessages = Readonly<typeof ENGLISH>;

type RequiredKey =
  | 'turn'
  | 'thinking'
  | 'win'
  | 'tie'
  | 'goal'
  | 'computer'
  | 'ties'
  | 'newGame'
  | 'undo'
  | 'redo'
  | 'hint'
  | 'playAgain'
  | 'close'
  | 'gameOver'
  | 'board'
  | 'emptySquare'
  | 'markedSquare'
  | 'winningSquare'
  | 'played';

/** The texts as a page gives them. No key is ever added to the required ones, so a full set stays full. */
export type Messages = Pick<AllMessages, RequiredKey> & Partial<AllMessages>;

export function readMessages<Texts extends AllMessages>(
  value: unknown,
  english: Texts,
): Partial<Texts> {
  if (!isRecord(value)) {
    throw badSetting('messages', value, 'an object like { win: "{name} wins" }');
  }
  const texts = Object.entries(value).filter(([, text]) => text != null);
  for (const [key, text] of texts) {
    if (!Object.hasOwn(english, key)) {
      throw badSetting('A key of messages', key, `one of ${Object.keys(english).join(', ')}`);
    }
    if (typeof text !== 'string') throw badSetting(`messages.${key}`, text, 'text');
    if (text.length > LONGEST_TEXT) {
      throw badSetting(`messages.${key}`, text, `text of up to ${LONGEST_TEXT} characters`);
    }
  }
  return Object.freeze(Object.fromEntries(texts)) as Partial<Texts>;
}

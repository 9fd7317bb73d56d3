import { BOARD_TEXTS, type BoardTexts } from '../board/board-texts.js';

const CORE_TEXTS = {
  turn: '{name}’s turn',
  win: '{name} wins',
  tie: 'It’s a tie',
  goal: '{count} in a row',
  ties: 'Ties',
  newGame: 'New game',
  undo: 'Undo',
  redo: 'Redo',
  playAgain: 'Play again',
  review: 'Review',
  close: 'Close',
  gameOver: 'Game over',
  played: '{name} played {square}.',
  player: 'Player {mark}',
  you: 'You',
  score: 'Score',
  taken: '{square} is taken.',
  wait: 'Please wait.',
  canRestore: 'Undo brings the last game back.',
  restored: 'The last game is back.',
  noMoves: 'No moves yet.',
  keysNoHint: 'L finds the last move, S the score.',
};

/** Every text that the game shows or speaks. Each feature adds its own keys. */
export interface AllMessages extends Readonly<typeof CORE_TEXTS>, BoardTexts {}

/** The English texts. Those of the features join them when the tag is put together. */
export const ENGLISH = { ...CORE_TEXTS, ...BOARD_TEXTS } as AllMessages;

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

import * as en from './en.js';
import { GOALS, type RuleMessages } from './rule-messages.js';

/** Every message that the game shows or speaks. */
export interface AllMessages extends Readonly<typeof en.game & typeof en.squares & RuleMessages> {}

export const ENGLISH: AllMessages = { ...en.game, ...en.squares, ...GOALS };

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

/** The messages as a page gives them. No key is ever added to the required ones, so a full set stays full. */
export type Messages = Pick<AllMessages, RequiredKey> & Partial<AllMessages>;

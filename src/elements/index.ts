import './register.js';

export { GameError } from '../game/error.js';
export type {
  Foul,
  Game,
  GameErrorCode,
  Level,
  Mistake,
  MoveList,
  Player,
  Point,
  Rule,
  Square,
} from '../game/index.js';
export type { Computer, Engine, First, MoveSource, Score } from '../machine/index.js';
export { TicTacToe } from './tic-tac-toe.js';
export { TicTacToeCell } from './cell/cell.js';
export {
  BeforeMoveEvent,
  CellClickEvent,
  GameChangeEvent,
  GameErrorEvent,
  ModalEvent,
  PlayerMoveEvent,
  PlayerWinEvent,
  TieEvent,
  type GameReviewEvent,
  type CompletePlayerMoveEvent,
  type TicTacToeEventMap,
} from './events/events.js';
export type { AllMessages as CompleteMessages, Messages } from './locales/messages.js';
export type { Confirm } from './settings/shared-settings.js';
export { TicTacToeModal } from './modal/modal.js';

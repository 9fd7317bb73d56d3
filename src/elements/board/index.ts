import './register.js';

export { CellClickEvent, GameErrorEvent } from '../events/events.js';
export type { BoardMessages } from '../picture/picture.js';
export { TicTacToeBoard, type TicTacToeBoardEventMap } from './tic-tac-toe-board.js';

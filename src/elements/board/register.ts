import { define } from '../theme/define.js';
import { TicTacToeCell } from '../cell/cell.js';
import { TicTacToeBoard } from './tic-tac-toe-board.js';

define('tic-tac-toe-cell', TicTacToeCell);
define('tic-tac-toe-board', TicTacToeBoard);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-board': TicTacToeBoard;
  }
}

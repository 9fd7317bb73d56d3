import { TicTacToe } from './tic-tac-toe.js';
import { TicTacToeCell } from './cell/cell.js';
import { TicTacToeModal } from './modal/modal.js';
import { define } from './theme/define.js';

// The game comes last, so that it never draws a child that is not yet defined.
define('tic-tac-toe-cell', TicTacToeCell);
define('tic-tac-toe-modal', TicTacToeModal);
define('tic-tac-toe', TicTacToe);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe': TicTacToe;
    'tic-tac-toe-cell': TicTacToeCell;
    'tic-tac-toe-modal': TicTacToeModal;
  }
}

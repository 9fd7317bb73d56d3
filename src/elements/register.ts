import { features } from './features/index.js';
import { addFeatures, TicTacToe } from './tic-tac-toe.js';
import { TicTacToeModal } from './modal/modal.js';
import { TicTacToeCell } from './cell/cell.js';
import { define } from './theme/define.js';

/** Naming the list's type is what brings each feature's settings and methods into the tag's. */
export type AllFeatures = typeof features;

addFeatures(features);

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

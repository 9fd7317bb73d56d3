import { TicTacToeCell } from './cell/cell.js';
import { TicTacToeModal } from './modal/modal.js';
import { TicTacToe } from './tic-tac-toe.js';

// The board comes last, so that it never draws a child that is not yet defined.
const ELEMENTS = {
  'tic-tac-toe-cell': TicTacToeCell,
  'tic-tac-toe-modal': TicTacToeModal,
  'tic-tac-toe': TicTacToe,
};

for (const [tag, element] of Object.entries(ELEMENTS)) {
  // A page may load the script twice; the first copy keeps the tags.
  if (!customElements.get(tag)) customElements.define(tag, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe': TicTacToe;
    'tic-tac-toe-cell': TicTacToeCell;
    'tic-tac-toe-modal': TicTacToeModal;
  }
}

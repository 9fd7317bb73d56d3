import 'tic-tac-toe-element/board';
import { define } from 'tic-tac-toe-element/kit';
import { TicTacToePuzzle } from './tic-tac-toe-puzzle.js';

define('tic-tac-toe-puzzle', TicTacToePuzzle);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-puzzle': TicTacToePuzzle;
  }
}

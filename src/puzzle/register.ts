import '../elements/board/register.js';
import { define } from '../elements/theme/define.js';
import { TicTacToePuzzle } from './tic-tac-toe-puzzle.js';

define('tic-tac-toe-puzzle', TicTacToePuzzle);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-puzzle': TicTacToePuzzle;
  }
}

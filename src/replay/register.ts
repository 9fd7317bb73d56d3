import 'tic-tac-toe-element/board';
import { define } from 'tic-tac-toe-element/kit';
import { TicTacToeReplay } from './tic-tac-toe-replay.js';

define('tic-tac-toe-replay', TicTacToeReplay);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-replay': TicTacToeReplay;
  }
}

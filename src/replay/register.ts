import '../elements/board/register.js';
import { define } from '../elements/theme/define.js';
import { TicTacToeReplay } from './tic-tac-toe-replay.js';

define('tic-tac-toe-replay', TicTacToeReplay);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-replay': TicTacToeReplay;
  }
}

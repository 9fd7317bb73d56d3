import '../elements/register.js';
import { define } from '../elements/theme/define.js';
import { TicTacToeLive } from './tic-tac-toe-live.js';

define('tic-tac-toe-live', TicTacToeLive);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-live': TicTacToeLive;
  }
}

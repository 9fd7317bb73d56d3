import '../elements/board/register.js';
import { define } from '../elements/theme/define.js';
import { TicTacToeAnalysis } from './tic-tac-toe-analysis.js';

define('tic-tac-toe-analysis', TicTacToeAnalysis);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-analysis': TicTacToeAnalysis;
  }
}

import '../elements/register.js';
import { features } from '../elements/features/index.js';
import { define } from '../elements/theme/define.js';
import { addFeatures, TicTacToeLive } from './tic-tac-toe-live.js';

addFeatures(features);
define('tic-tac-toe-live', TicTacToeLive);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-live': TicTacToeLive;
  }
}

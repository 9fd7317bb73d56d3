import '../elements/register.js';
import { TicTacToeLive } from './tic-tac-toe-live.js';

// A page may load the script twice; the first copy keeps the tag.
if (!customElements.get('tic-tac-toe-live'))
  customElements.define('tic-tac-toe-live', TicTacToeLive);

declare global {
  interface HTMLElementTagNameMap {
    'tic-tac-toe-live': TicTacToeLive;
  }
}

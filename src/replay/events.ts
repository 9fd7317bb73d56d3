import type { GameErrorEvent } from '../elements/events/events.js';

/** Another move is on show. */
export class MoveChangeEvent extends CustomEvent<{ readonly move: number }> {
  constructor(move: number) {
    super('move-change', { detail: { move }, bubbles: true, composed: true });
  }
}

export interface TicTacToeReplayEventMap extends HTMLElementEventMap {
  'move-change': MoveChangeEvent;
  'game-error': GameErrorEvent;
}

import type { GameErrorEvent } from '../elements/events/events.js';

/** The solver has won in time, or no longer can. `moves` are the game's. */
export class PuzzleEvent extends CustomEvent<{ readonly moves: readonly string[] }> {
  constructor(type: 'puzzle-solved' | 'puzzle-failed', moves: readonly string[]) {
    super(type, { detail: { moves }, bubbles: true, composed: true });
  }
}

export interface TicTacToePuzzleEventMap extends HTMLElementEventMap {
  'puzzle-solved': PuzzleEvent;
  'puzzle-failed': PuzzleEvent;
  'game-error': GameErrorEvent;
}

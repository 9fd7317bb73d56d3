import type { GameErrorEvent } from '../elements/events/events.js';

export type PuzzleEventType = 'puzzle-solved' | 'puzzle-failed' | 'puzzle-revealed';

/** The solver has won in time, or no longer can, or is being shown a solution. `moves` are the game's. */
export class PuzzleEvent extends CustomEvent<{ readonly moves: readonly string[] }> {
  constructor(type: PuzzleEventType, moves: readonly string[]) {
    super(type, { detail: { moves }, bubbles: true, composed: true });
  }
}

export interface TicTacToePuzzleEventMap extends HTMLElementEventMap {
  'puzzle-solved': PuzzleEvent;
  'puzzle-failed': PuzzleEvent;
  'puzzle-revealed': PuzzleEvent;
  'game-error': GameErrorEvent;
}

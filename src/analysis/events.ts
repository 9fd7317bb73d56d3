import type { GameTree } from '../game/index.js';
import type { TicTacToeReplayEventMap } from '../replay/events.js';

/** The tree has been edited, or another of the file's games has been picked. */
export class TreeChangeEvent extends CustomEvent<{ readonly tree: GameTree }> {
  constructor(tree: GameTree) {
    super('tree-change', { detail: { tree }, bubbles: true, composed: true });
  }
}

export interface TicTacToeAnalysisEventMap extends TicTacToeReplayEventMap {
  'tree-change': TreeChangeEvent;
}

import type { ReadingView } from '../elements/tree/reading-view.js';
import type { Game, GameTree, Player } from '../game/index.js';
import type { AnalysisSnapshot } from './analysis-machine.js';
import type { AnalysisEvent } from './context.js';
import type { AllAnalysisMessages } from './messages.js';

/** All that the tag's templates need, when there is a game to show. */
export interface AnalysisView extends ReadingView {
  readonly snapshot: AnalysisSnapshot;
  readonly tree: GameTree;
  /** The position on show. */
  readonly game: Game;
  readonly messages: AllAnalysisMessages;
  readonly names: Readonly<Record<Player, string>>;
  readonly hasEngine: boolean;
  readonly send: (event: AnalysisEvent) => void;
}

export type { Computer, Match, Score } from './match.js';
export { baseMachine } from './chart.js';
export { ticTacToeMachine } from './tic-tac-toe-machine.js';
export type {
  Change,
  CompleteMoved,
  Context as CompleteContext,
  Engine,
  First,
  Hint,
  Moved,
  MoveSource,
  SearchRequest,
  Setup,
  TicTacToeContext,
  TicTacToeInput,
  TicTacToeMachineEvent,
} from './types.js';
export { UseMachine, type UseMachineConfig } from './use-machine.js';

import './register.js';

export { MoveChangeEvent, type TicTacToeReplayEventMap } from './events.js';
export type { ReplayMessages } from './replay-view.js';
export { TicTacToeReplay } from './tic-tac-toe-replay.js';

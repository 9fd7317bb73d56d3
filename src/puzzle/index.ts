import './register.js';

export { PuzzleEvent, type TicTacToePuzzleEventMap } from './events.js';
export type { PuzzleMessages } from './sentences.js';
export { TicTacToePuzzle } from './tic-tac-toe-puzzle.js';

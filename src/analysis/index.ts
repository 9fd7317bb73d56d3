import './register.js';

export { TreeChangeEvent, type TicTacToeAnalysisEventMap } from './events.js';
export type { AnalysisMessages } from './messages.js';
export { TicTacToeAnalysis } from './tic-tac-toe-analysis.js';

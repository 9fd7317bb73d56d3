export { analyse, type AnalyseOptions } from './analysis/analyse.js';
export type { AnalysedMove } from './analysis/analysed-move.js';
export { chooseMove, type ChooseMoveOptions } from './computer/choose-move.js';
export {
  findDefence,
  findWin,
  type Defence,
  type ProofOptions,
  type Win,
} from './computer/forced-wins.js';
export type { Level } from './computer/options.js';
export { review, type Mistake, type ReviewOptions } from './computer/review.js';
export { GameError, type GameErrorCode, type GameErrorReason } from './error.js';
export { forbidden } from './forbidden.js';
export { createGame, play } from './game.js';
export type { Foul, Game, GameOptions, MoveList, Player, Point, Rule, Square } from './types.js';
export { readRecord, readRecords } from './records/read-record.js';
export type { GameRecord, RecordOptions } from './records/record.js';
export { writeRecord, type WriteOptions } from './records/write-record.js';
export { readTree, type TreeOptions } from './tree/read-tree.js';
export type { GameTree, TreeNode } from './tree/tree.js';
export { writeTree } from './tree/write-tree.js';

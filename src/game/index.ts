export { chooseMove, type ChooseMoveOptions } from './computer/choose-move.js';
export type { Level } from './computer/options.js';
export { review, type Mistake, type ReviewOptions } from './computer/review.js';
export { GameError, type GameErrorCode } from './error.js';
export { createGame, play } from './game.js';
export type { Game, GameOptions, MoveList, Player, Point, Square } from './types.js';
export { readRecord } from './records/read-record.js';
export type { RecordOptions } from './records/record.js';
export { writeRecord } from './records/sgf.js';

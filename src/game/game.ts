import { attempt, GameError, quote } from './error.js';
import { foulOn, lineOf, standingLine, winningRuns } from './lines.js';
import { splitMoves, type ListedMove } from './move-list.js';
import { readRules, rulesOf } from './options.js';
import { badSetting, readOptions } from './read.js';
import { blackOf, startingMarks } from './set-up.js';
import { locate, squareName } from './squares.js';
import type { Foul, Game, GameOptions, Player, Point, Rules, Square } from './types.js';

const { freeze } = Object;

export function opponentOf(player: Player): Player {
  return player === 'x' ? 'o' : 'x';
}

/** Who makes the move at `index`, counted from 0. */
export function playerOfMove({ first }: Rules, index: number): Player {
  return index % 2 === 0 ? first : opponentOf(first);
}

/** A new game, with `moves` already played. Throws a `GameError` for a bad option or move. */
export function createGame(options?: GameOptions): Game {
  const given = readOptions(options);
  if ('board' in given && given.moves == null && given.position == null) {
    throw badSetting('options', options, 'moves, since a board does not say who played when');
  }
  return replay(readRules(given), given.moves ?? []);
}

/** Refuses what is plainly not a game. It is quick enough for every move. */
export function assertGame(value: unknown): asserts value is Game {
  const { board, moves, rows, plays, status } = Object(value) as Partial<Game>;
  if (Array.isArray(moves) && Array.isArray(board) && board.length === rows && plays && status)
    return;
  throw badSetting('game', value, 'a game from createGame() or play()');
}

/** A frozen game that equals `value`. Throws unless the moves of `value` lead to its other fields. */
export function readGame(value: unknown): Game {
  assertGame(value);
  const game = createGame(value);
  const facts = ({ board, status, currentPlayer, winner, line, foul }: Game): string =>
    JSON.stringify([board, status, currentPlayer, winner, line, foul]);
  if (facts(game) !== facts(value)) throw badSetting('game', value, 'one that its moves lead to');
  return Object.isFrozen(value) && Object.isFrozen(value.moves) ? value : game;
}

/** The game that a list of moves leads to. It marks one board, and makes no `Game` until the end. */
export function replay(rules: Rules, moves: unknown): Game {
  const board = startingMarks(rules);
  const played: string[] = [];
  let last: Point | undefined;
  for (const [index, move] of splitMoves(moves).entries()) {
    const player = playerOfMove(rules, index);
    const { line, foul } = endingOf(rules, board, last);
    const point = attempt(() => locate(rules, move.square));
    if (
      line ||
      foul ||
      point instanceof GameError ||
      board[point.row][point.col] ||
      !fits(rules, move, player)
    ) {
      const { code, message } = refusalOf(gameOf(rules, board, played, last), move);
      throw new GameError(code, `Move ${index + 1} in moves: ${message}`);
    }
    board[point.row][point.col] = player;
    played.push(squareName(rules, (last = point)));
  }
  return gameOf(rules, board, played, last);
}

/** The side that a move's label names. */
export function playerOfLabel(rules: Rules, label: Required<ListedMove>['label']): Player {
  return label === 'black'
    ? blackOf(rules)
    : label === 'white'
      ? opponentOf(blackOf(rules))
      : label;
}

/** Whether a move's label, if it has one, is that of the side on move. */
function fits(rules: Rules, { label }: ListedMove, player: Player): boolean {
  return !label || player === playerOfLabel(rules, label);
}

function refusalOf(game: Game, move: ListedMove): GameError {
  const { currentPlayer } = game;
  if (!move.label || !currentPlayer || fits(game, move, currentPlayer))
    return attempt(() => play(game, move.square as Square)) as GameError;
  const capitalise = (name: string): string => name[0].toUpperCase() + name.slice(1);
  return new GameError(
    'not-your-turn',
    `${quote(move.square)} is labelled ${capitalise(move.label)}, but it is ${capitalise(currentPlayer)}’s turn.`,
  );
}

/** Whether a value names an empty square. */
export function isFree(game: Game, square: unknown): boolean {
  const point = attempt(() => locate(game, square));
  return !(point instanceof GameError) && !game.board[point.row][point.col];
}

/** The game after the side on move marks `square`. Throws a `GameError` if it cannot. */
export function play(game: Game, square: Square): Game {
  assertGame(game);
  const player = game.currentPlayer;
  if (!player) throw gameOver(game, `${quote(square)} cannot be played`);

  const point = locate(game, square);
  const name = squareName(game, point);
  const owner = game.board[point.row][point.col];
  if (owner) {
    const shown = typeof square === 'string' ? quote(name) : `${quote(square)} (${name})`;
    throw new GameError(
      'occupied',
      `${shown} is already taken by ${owner.toUpperCase()}: choose an empty square.`,
    );
  }

  // Untouched rows are shared with the previous game, so a view can skip them by identity.
  const board = [...game.board];
  const row = [...board[point.row]];
  row[point.col] = player;
  board[point.row] = row;
  return gameOf(game, board, [...game.moves, name], point);
}

/** The game that `moves` have made of a board. Nothing was won before the mark at `last`, or if there is none, by any move. */
export function gameOf(given: Rules, board: Game['board'], moves: string[], last?: Point): Game {
  const rules = rulesOf(given);
  for (const row of board) if (!Object.isFrozen(row)) freeze(row);
  const { line = [], foul, winner = null } = endingOf(rules, board, last);
  const next = playerOfMove(rules, moves.length);
  const status = winner ? 'won' : board.some((row) => row.includes(null)) ? 'playing' : 'tie';
  const marks = (player: Player): number => (moves.length + Number(player === rules.first)) >> 1;
  return freeze({
    ...rules,
    board: freeze(board),
    moves: freeze(moves),
    plays: freeze({ x: marks('x'), o: marks('o') }),
    currentPlayer: status === 'playing' ? next : null,
    status,
    winner,
    line: freeze(line),
    ...(foul && { foul }),
  });
}

/** How the mark at `last` ends the game, if it does: by a line, or by being a foul. With no mark, how the position does. */
export function endingOf(
  rules: Rules,
  board: Game['board'],
  last?: Point,
): { line?: string[]; foul?: Foul; winner?: Player } {
  const game = { ...rules, board };
  if (!last) return rules.position ? standingLine(game) : {};
  const mover = board[last.row][last.col] as Player;
  const runs = winningRuns(game, last);
  if (runs.length > 0) return { line: lineOf(rules, runs), winner: mover };
  const foul = mover === blackOf(rules) && foulOn(game, last);
  return foul ? { foul, winner: opponentOf(mover) } : {};
}

/** The game before its last `count` moves. Rows that they did not touch are shared, as in `play`. */
export function takeBack(game: Game, count: number): Game {
  const moves = game.moves.slice(0, game.moves.length - count);
  const board = [...game.board];
  for (const square of game.moves.slice(moves.length)) {
    const { row, col } = locate(game, square);
    board[row] = board[row].map((mark, at) => (at === col ? null : mark));
  }
  return gameOf(game, board, moves);
}

export function gameOver({ winner }: Game, refusal: string): GameError {
  const result = winner ? `${winner.toUpperCase()} has won` : 'it is a tie';
  return new GameError('game-over', `${refusal}: the game is over, and ${result}.`);
}

export function emptyGame(rules: Rules): Game {
  return gameOf(rules, startingMarks(rules), []);
}

/** Whether two sets of rules have the same size, run length, rule and position, whoever starts. */
export function isSameBoard(a: Rules, b: Rules): boolean {
  const isSameRule = (a.rule ?? 'free') === (b.rule ?? 'free') && a.position === b.position;
  return a.columns === b.columns && a.rows === b.rows && a.inARow === b.inARow && isSameRule;
}

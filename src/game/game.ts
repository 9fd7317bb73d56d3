import { attempt, GameError, quote } from './error.js';
import { lineOf, winningRuns } from './lines.js';
import { splitMoves } from './move-list.js';
import { badSetting, readOptions, readRules } from './options.js';
import { locate, squareName } from './squares.js';
import type { Game, GameOptions, Player, Rules, Square } from './types.js';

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
  if ('board' in given && given.moves == null) {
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

/** A game that can be trusted and kept: its moves lead to it, and nobody can change it. */
export function readGame(value: unknown): Game {
  assertGame(value);
  const game = createGame(value);
  const facts = ({ board, status, currentPlayer, winner, line }: Game): string =>
    JSON.stringify([board, status, currentPlayer, winner, line]);
  if (facts(game) !== facts(value)) throw badSetting('game', value, 'one that its moves lead to');
  return Object.isFrozen(value) && Object.isFrozen(value.moves) ? value : game;
}

/** The game that a list of moves leads to from the empty board. */
export function replay(rules: Rules, moves: unknown): Game {
  let game = emptyGame(rules);
  for (const [index, { square, label }] of splitMoves(moves).entries()) {
    const next = attempt(() => {
      if (!label || !game.currentPlayer || label === game.currentPlayer)
        return play(game, square as Square);
      const [said, due] = [label, game.currentPlayer].map((player) => player.toUpperCase());
      throw new GameError(
        'not-your-turn',
        `${quote(square)} is labelled ${said}, but it is ${due}’s turn.`,
      );
    });
    if (next instanceof GameError) {
      throw new GameError(next.code, `Move ${index + 1} in moves: ${next.message}`);
    }
    game = next;
  }
  return game;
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
  board[point.row] = freeze(row);
  const moves = [...game.moves, name];
  const { columns, rows, inARow, first } = game;
  const line = lineOf(game, winningRuns({ board, inARow }, point));
  const isFull = moves.length === columns * rows;
  const status = line.length > 0 ? 'won' : isFull ? 'tie' : 'playing';

  return freeze({
    columns,
    rows,
    inARow,
    first,
    board: freeze(board),
    moves: freeze(moves),
    plays: freeze({ ...game.plays, [player]: game.plays[player] + 1 }),
    currentPlayer: status === 'playing' ? opponentOf(player) : null,
    status,
    winner: status === 'won' ? player : null,
    line: freeze(line),
  });
}

/** The game before its last `count` moves. Rows that they did not touch are shared, as in `play`. */
export function takeBack(game: Game, count: number): Game {
  const moves = game.moves.slice(0, game.moves.length - count);
  const board = [...game.board];
  for (const square of game.moves.slice(moves.length)) {
    const { row, col } = locate(game, square);
    board[row] = freeze(board[row].map((mark, at) => (at === col ? null : mark)));
  }
  const marks = (player: Player): number => (moves.length + Number(player === game.first)) >> 1;
  return freeze({
    ...rulesOf(game),
    board: freeze(board),
    moves: freeze(moves),
    plays: freeze({ x: marks('x'), o: marks('o') }),
    currentPlayer: playerOfMove(game, moves.length),
    status: 'playing',
    winner: null,
    line: freeze([]),
  });
}

function rulesOf({ columns, rows, inARow, first }: Rules): Rules {
  return { columns, rows, inARow, first };
}

export function gameOver({ winner }: Game, refusal: string): GameError {
  const result = winner ? `${winner.toUpperCase()} has won` : 'it is a tie';
  return new GameError('game-over', `${refusal}: the game is over, and ${result}.`);
}

export function emptyGame({ columns, rows, inARow, first }: Rules): Game {
  const emptyRow = (): readonly null[] => freeze(Array<null>(columns).fill(null));
  return freeze({
    columns,
    rows,
    inARow,
    first,
    board: freeze(Array.from({ length: rows }, emptyRow)),
    moves: freeze([]),
    plays: freeze({ x: 0, o: 0 }),
    currentPlayer: first,
    status: 'playing',
    winner: null,
    line: freeze([]),
  });
}

/** Whether two sets of rules have the same size and run length, whoever starts. */
export function isSameBoard(a: Rules, b: Rules): boolean {
  return a.columns === b.columns && a.rows === b.rows && a.inARow === b.inARow;
}
